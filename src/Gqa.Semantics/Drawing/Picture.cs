using Gqa.Files;
using Gqa.Language;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Drawing;

/// <summary>
/// Diagrams, laws or derivations, laid out in the notation of the paper. A picture is immutable, and the same on every machine.
/// A diagram past <see cref="Limits.DrawingSize"/> or <see cref="Limits.DrawingArea"/> is refused
/// with a <see cref="LimitExceededException"/>.
/// </summary>
public sealed class Picture
{
    private const double BlockGap = 16;

    private readonly string title;

    private Picture(string title, IReadOnlyList<Figure> blocks)
    {
        this.title = title;
        Blocks = blocks;
    }

    internal IReadOnlyList<Figure> Blocks { get; }

    /// <summary>Draws a diagram.</summary>
    public static Picture Of(Diagram diagram, CancellationToken cancellation = default) =>
        Draw(Syntax.DiagramPrinter.Start(diagram), () => [Statements.Draw(diagram)], cancellation);

    /// <summary>
    /// Draws the abbreviations, rules and derivations in the text of a theory, as <c>gqa draw</c> does. It does not check them.
    /// </summary>
    /// <param name="text">The theory. Its imports are looked for in the current folder.</param>
    /// <param name="names">The statements to draw; by default, all that the text itself has.</param>
    /// <param name="captions">Whether each statement has its name above it.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidTextException">The text has mistakes.</exception>
    /// <exception cref="ArgumentException">A name is unknown, or there is nothing to draw.</exception>
    public static Picture OfTheory(
        string text, IEnumerable<string>? names = null, bool captions = true, CancellationToken cancellation = default) =>
        Of(TextFiles.ReadTheory(new SourceFile("<text>", text), cancellation), [.. names ?? []], captions, cancellation);

    /// <summary>Draws a <c>.gqa</c> or <c>.chyp</c> file; see <see cref="OfTheory"/>.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Picture OfFile(
        string path, IEnumerable<string>? names = null, bool captions = true, CancellationToken cancellation = default) =>
        Of(TextFiles.ReadTheory(TextFiles.Read(path), cancellation), [.. names ?? []], captions, cancellation);

    /// <summary>An SVG document, which can also stand in an HTML page.</summary>
    public string ToSvg() => SvgWriter.Write(Figure.Column(BlockGap, centred: false, Blocks), title);

    /// <summary>TikZ for <c>\input</c> in a document that has <c>\usepackage{tikz}</c>.</summary>
    public string ToTikz() => TikzWriter.Write(Blocks);

    internal static Picture Of(TheoryModule theory, IReadOnlyList<string> names, bool captions, CancellationToken cancellation)
    {
        List<Drawable> chosen = Drawable.Choose(theory, names, captions);
        string title = NumberText.Shorten(string.Join(", ", chosen.Select(each => each.Name)));
        return new Picture(title, [.. chosen.SelectMany(each => Draw(each.Name, each.Draw, cancellation).Blocks)]);
    }

    /// <summary>Makes the blocks under one budget of work. The title is what a screen reader says.</summary>
    internal static Picture Draw(string title, Func<IReadOnlyList<Figure>> blocks, CancellationToken cancellation)
    {
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        try
        {
            return new Picture(title, blocks());
        }
        catch (Exception passed) when (passed is LimitExceededException or OverflowException)
        {
            // What overflows is the polynomial that gives the width of a bundle.
            Limit limit = passed is LimitExceededException exceeded ? exceeded.Limit : Limits.Width;
            string remedy = $"'{NumberText.Shorten(title)}' is too large to draw. Draw it in parts, or fold parts into boxes with 'def'.";
            throw new LimitExceededException(limit, remedy);
        }
    }
}
