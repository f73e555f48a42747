namespace Gqa.Drawing;

/// <summary>
/// Lets a page colour the pictures that stand in it. Black and white dots mean different things, so they keep their fill.
/// </summary>
internal static class SvgTheme
{
    /// <summary>Rules that take each colour from a variable of the page, if it sets one.</summary>
    public const string Css = $$"""
        .gqa .paper { fill: var(--gqa-paper, #{{Palette.Paper}}); }
        .gqa :is(.wire, .line, .empty, .node) { stroke: var(--gqa-ink, #{{Palette.Ink}}); }
        .gqa [data-plain] { fill: var(--gqa-box, #{{Palette.Paper}}); }
        .gqa .ink { fill: var(--gqa-ink, #{{Palette.Ink}}); }
        .gqa .note { fill: var(--gqa-note, #{{Palette.Note}}); }
        .gqa .denial { fill: var(--gqa-denial, #{{Palette.Failure}}); }
        """;

    /// <summary>The attribute by which <see cref="Css"/> finds a label. One on a coloured fill has none.</summary>
    public static string Hook(Label label) => label switch
    {
        { IsOnColour: true } => "",
        { Colour: Palette.Note } => " class=\"note\"",
        { Colour: Palette.Failure } => " class=\"denial\"",
        _ => " class=\"ink\"",
    };

    public static string Hook(Patch patch) => patch.IsPlain ? " data-plain=\"\"" : "";
}
