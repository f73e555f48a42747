using System.Globalization;
using System.Text;

namespace Gqa.Drawing;

/// <summary>Turns formulas into TeX in which no name can act as a command.</summary>
internal static class TexText
{
    public const string CharacterMacro = @"\gqachar";

    /// <summary>
    /// Defines <see cref="CharacterMacro"/>, whose arguments are a code and its character. It prints the character
    /// if the engine or the font encoding has it, and else the code, in the room of one letter.
    /// </summary>
    public const string CharacterDefinition = """
        \providecommand\gqachar[2]{{\edef\have{\encodingdefault}\edef\plain{OT1}%
          \ifnum0\ifdefined\Umathchar\iffontchar\font"#1 1\fi\else\ifx\have\plain\else\ifcsname u8:\detokenize{#2}\endcsname1\fi\fi\fi>0
            #2\else\resizebox{0.7em}{1.2ex}{\upshape#1}\fi}}%

        """;

    // The letters beyond ASCII that LaTeX's default encoding can build.
    private const string Accented = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝćčěłńňőřśšůűźżžœĆČĚŁŃŇŐŘŚŠŮŰŹŻŽŒ";

    public static string Of(Formula formula) => formula.Runs is [{ Tex: null, Italic: false } only]
        ? Escape(only.Text)
        : $"${string.Concat(formula.Runs.Select(InMathMode))}$";

    private static string InMathMode(Run run) => run switch
    {
        { Tex: { } tex } => tex,
        { Italic: true } => Name(run.Text),
        _ => $@"\mbox{{{Escape(run.Text)}}}",
    };

    private static string Name(string name) => name switch
    {
        _ when Greek.Macro(name) is { } macro => $"{{{macro}}}",
        _ when !name.All(char.IsAsciiLetterOrDigit) => $@"\textit{{{Escape(name)}}}",
        { Length: > 1 } => $@"\mathit{{{name}}}",
        _ => name,
    };

    private static string Escape(string text) => string.Concat(Markup.Printable(text).Select(Escape));

    private static string Escape(Rune rune) => rune.Value switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{rune}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => @"\texttt{\char34}",
        '-' or '`' or '\'' => $"{rune}{{}}",
        '\n' or '\t' => " ",
        '…' => @"\ldots{}",
        '−' => "$-$",
        '·' => @"$\cdot$",
        '²' => "$^2$",
        '↦' => @"$\mapsto$",
        '∞' => @"$\infty$",
        '∅' => @"$\emptyset$",
        'ℝ' => @"$\mathbf{R}$",
        _ when rune.IsAscii || Accented.Contains(rune.ToString(), StringComparison.Ordinal) => rune.ToString(),
        _ when Greek.Macro(rune.ToString()) is { } macro => $"${macro}$",
        _ => $"{CharacterMacro}{{{rune.Value.ToString("X4", CultureInfo.InvariantCulture)}}}{{{rune}}}",
    };
}
