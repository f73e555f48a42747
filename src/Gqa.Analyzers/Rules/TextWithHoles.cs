using Gqa.Analyzers.Values;
using Gqa.Language;

namespace Gqa.Analyzers.Rules;

/// <summary>Interpolated diagram text. The parser reads it with a stand-in for each hole, and a <c>nat</c> for each unknown.</summary>
internal sealed class TextWithHoles
{
    private const int LargestValueTried = 8;

    private readonly TextPiece[] pieces;

    private TextWithHoles(TextValue text) =>
        (pieces, Unknowns) = (text.Pieces, [.. text.Pieces.Where(HasWidths).SelectMany(UnknownsOf).Distinct()]);

    public IReadOnlyList<Unknown> Unknowns { get; }

    /// <summary>Null unless each hole is sure to print as one whole operand.</summary>
    public static TextWithHoles? From(TextValue? text) =>
        text is not null && Enumerable.Range(0, text.Pieces.Length).All(i => IsUnderstood(text.Pieces, i)) ? new TextWithHoles(text) : null;

    /// <summary>The widths of the text, or else its first mistake.</summary>
    public (DiagramValue? Diagram, TextError? Mistake) Read(CancellationToken cancellation)
    {
        Dictionary<string, Unknown> names = Enumerable.Range(0, Unknowns.Count).ToDictionary(i => NameOf(Unknowns[i], i), i => Unknowns[i]);
        var renamed = new Substitution(unknown => Width.Of(unknown with { Name = names.First(name => name.Value == unknown).Key }));
        (Template? read, TextError? mistake) = Read(renamed, [.. names.Keys.Select(name => new Parameter(name, Sort.Nat))], cancellation);
        if (read is null || mistake is not null)
            return (null, mistake);

        // The stand-ins have other generators than the real diagrams.
        return (new DiagramValue(Restored(read.Shape.Inputs), Restored(read.Shape.Outputs), NeedsOf(read)), null);

        Width Restored(Width width) => width.Substitute(each => Width.Of(names[each.Name]));
    }

    /// <summary>
    /// Whether the mistake is there whatever the unknowns are: it is one of spelling, or of widths that keep their distance.
    /// </summary>
    public bool IsMistakenThroughout(TextError mistake, CancellationToken cancellation)
    {
        if (Unknowns.Count == 0)
            return true;
        TextError? small = ReadAt(i => 2 + i, cancellation), large = ReadAt(i => 37 + (11 * i * i) + (5 * i), cancellation);
        if (small?.Id != mistake.Id || large?.Id != mistake.Id)
            return false;
        if (mistake.Id != ErrorIds.WidthMismatch)
            return mistake.Id == ErrorIds.InvalidText;
        return RemedyOf(small) == RemedyOf(large) && RemedyOf(small) == RemedyOf(mistake);
    }

    /// <summary>Whether at most one small value of the one unknown makes the widths fit.</summary>
    public bool FitsForOneValue(CancellationToken cancellation) =>
        Enumerable.Range(0, LargestValueTried + 1).Count(value => ReadAt(_ => value, cancellation) is null) <= 1;

    /// <summary>The remedy names the difference of the two widths, and follows the sentence that names them.</summary>
    private static string RemedyOf(TextError mismatch) =>
        mismatch.Message.Substring(mismatch.Message.IndexOf(". ", StringComparison.Ordinal) + 1);

    private static bool HasWidths(TextPiece piece) => piece.Kind is Hole.Integer or Hole.Diagram;

    private static IEnumerable<Unknown> UnknownsOf(TextPiece piece) => piece.Value?.Unknowns ?? [];

    private static bool IsUnderstood(TextPiece[] pieces, int i) => pieces[i] switch
    {
        (Hole.None, _) or (Hole.Integer, IntValue { Width.IsConstant: true }) => true,
        (Hole.Integer, IntValue) => StandsBetween(pieces, i, "([,+-*/ ", ")],+-*/ "),
        (Hole.Number, _) => StandsBetween(pieces, i, "([,", ")],") && IsInsideCallOnNumbers(pieces, i),

        // A diagram may print with a semicolon, which binds looser than all else.
        (Hole.Diagram, DiagramValue { Inputs: not null, Outputs: not null }) => StandsBetween(pieces, i, "(,;", "),;"),
        _ => false,
    };

    private static bool StandsBetween(TextPiece[] pieces, int i, string before, string after)
    {
        string left = i == 0 ? "(" : Words(pieces[i - 1], before), right = i == pieces.Length - 1 ? ")" : Words(pieces[i + 1], after);
        bool opens = left.Length == 0 ? i == 1 && pieces[0].Kind == Hole.None : before.Contains(left[left.Length - 1]);
        bool closes = right.Length == 0 ? i == pieces.Length - 2 && pieces[i + 1].Kind == Hole.None : after.Contains(right[0]);
        return opens && closes;

        static string Words(TextPiece piece, string allowed) => piece switch
        {
            (Hole.None, ConstantValue { Value: string words }) => allowed.Contains(' ') ? words : words.Trim(),
            _ => "",
        };
    }

    /// <summary>Elsewhere a number could be a width or an angle, for which no stand-in will do.</summary>
    private static bool IsInsideCallOnNumbers(TextPiece[] pieces, int i)
    {
        string before = string.Concat(pieces.Take(i).Select(piece => piece.Kind == Hole.None ? Print(piece, default) : "1"));
        string call = before.Substring(0, Math.Max(0, before.LastIndexOf('('))).TrimEnd();
        bool isFirst = before.TrimEnd().EndsWith("(", StringComparison.Ordinal);
        return EndsIn("gaussian", "const", "matrix", "score", "sqrt") || (isFirst && EndsIn("scalar"));

        bool EndsIn(params string[] names) => names.Any(name => call.EndsWith(name, StringComparison.Ordinal));
    }

    /// <summary>The variable's own name where the parser can take it, so that messages use it.</summary>
    private string NameOf(Unknown unknown, int index)
    {
        bool isUnique = Unknowns.Count(other => other.Name == unknown.Name) == 1;
        bool isLetter = unknown.Name is [>= 'a' and <= 'z'] && isUnique;
        string spelt = new([.. unknown.Name.Select(letter => letter < 128 && char.IsLetterOrDigit(letter) ? letter : '_')]);
        return isLetter ? unknown.Name : FormattableString.Invariant($"{spelt.TrimStart([.. "_0123456789"])}_{index}");
    }

    private Needs NeedsOf(Template read) =>
        pieces.Any(piece => piece.Kind is Hole.Diagram or Hole.Number) ? default : Needs.Of(read.Shape.Usage, null);

    private TextError? ReadAt(Func<int, int> valueAt, CancellationToken cancellation) =>
        Read(new Substitution(unknown => valueAt(Unknowns.ToList().IndexOf(unknown))), [], cancellation).Mistake;

    private (Template? Read, TextError? Mistake) Read(Substitution values, Parameter[] parameters, CancellationToken cancellation)
    {
        var errors = new ErrorList();
        var source = new SourceFile("<text>", string.Concat(pieces.Select(piece => Print(piece, values))));
        Template? read = TheoryReader.ReadExpression(source, Sort.Diagram, parameters, errors, cancellation);
        return (read, errors.Count == 0 ? null : errors.Sorted()[0]);
    }

    private static string? Print(TextPiece piece, Substitution values) => piece switch
    {
        (Hole.Integer, IntValue { Width.IsConstant: true } known) => known.Width.ToString(),
        (Hole.Integer, IntValue integer) => $"({values.Apply(integer.Width)})",
        (Hole.Diagram, DiagramValue box) => $"(thick(discard, {values.Apply(box.Inputs)}) * thick(zero, {values.Apply(box.Outputs)}))",
        (Hole.Number, _) => "1",
        _ => (piece.Value as ConstantValue)?.Value as string,
    };
}
