using System.Text;
using Gqa.Drawing;
using Gqa.Language;
using Gqa.Syntax;
using static Gqa.Drawing.Markup;

namespace Gqa.Testing.Reports.Html;

/// <summary>The diagrams of one page. One that passes a limit is given as text, with the name of the limit.</summary>
internal sealed class HtmlPictures(CancellationToken cancellation)
{
    private const int LongestText = 2_000;

    private long spent;

    /// <summary>Very long text is cut short.</summary>
    public static string Cut(string text) => text.Length <= LongestText ? text : text[..LongestText] + " …";

    public static string Code(string text) => $"<code>{Escape(Cut(text))}</code>";

    /// <summary>A side of a rule as it was written.</summary>
    public static string TextOf(RuleDefinition rule, Template side) => side.Range == default ? TextOf(side.ConstantDiagram!) : rule.Origin.Source[side.Range];

    public static string TextOf(Diagram diagram)
    {
        var text = new StringBuilder();
        foreach (string piece in DiagramPrinter.Pieces(diagram).TakeWhile(_ => text.Length <= LongestText))
            text.Append(piece);
        return text.ToString();
    }

    public string Of(Diagram diagram) => Side(() => Statements.Draw(diagram), TextOf(diagram));

    public string Of(RuleDefinition rule, Template side) => Side(() => Statements.Draw(side, rule.Parameters), TextOf(rule, side));

    private string Side(Func<Figure> draw, string text)
    {
        try
        {
            Limits.ReportPictures.Check(spent);
            string svg = SvgWriter.WriteInline(Picture.Draw(text, () => [draw()], cancellation).Blocks[0], Cut(text));
            spent += svg.Length;
            return $"<div class=\"side\">{svg}</div>";
        }
        catch (LimitExceededException limit)
        {
            return $"<div class=\"side\">{Code(text)}<small>Not drawn: it passes {Escape(limit.Limit.ToString())}.</small></div>";
        }
    }
}
