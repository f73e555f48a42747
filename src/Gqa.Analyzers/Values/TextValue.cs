namespace Gqa.Analyzers.Values;

/// <summary>What a piece of an interpolated string prints.</summary>
internal enum Hole
{
    /// <summary>A known string.</summary>
    None,
    Integer,
    Number,
    Diagram,
    Other,
}

internal readonly record struct TextPiece(Hole Kind, Fact? Value);

/// <summary>An interpolated string.</summary>
internal sealed record TextValue(TextPiece[] Pieces) : Fact
{
    public override IEnumerable<Fact?> Parts => Pieces.Select(piece => piece.Value);

    /// <summary>The text, as a constant if it has no holes.</summary>
    public static Fact Of(IReadOnlyList<TextPiece> pieces)
    {
        const int LongestFollowed = 10_000;
        if (pieces.Any(piece => piece.Kind != Hole.None))
            return pieces.Count <= LongestFollowed ? new TextValue([.. pieces]) : Inspection.Instance;
        string text = string.Concat(pieces.Select(piece => (piece.Value as ConstantValue)?.Value));
        return text.Length <= LongestFollowed ? new ConstantValue(text) : Inspection.Instance;
    }

    public static TextValue? From(Fact? value) =>
        value is ConstantValue { Value: string } ? new TextValue([new TextPiece(Hole.None, value)]) : value as TextValue;

    public override Fact? Under(Substitution values) =>
        new TextValue([.. Pieces.Select(piece => piece with { Value = piece.Value?.Under(values) })]);

    public bool Equals(TextValue? other) => other is not null && Pieces.SequenceEqual(other.Pieces);

    public override int GetHashCode() => Pieces.Length;
}
