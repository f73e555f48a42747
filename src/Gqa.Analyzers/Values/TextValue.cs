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

    public override Fact? Under(Substitution values) => new TextValue([.. Pieces.Select(piece => piece with { Value = piece.Value?.Under(values) })]);

    public bool Equals(TextValue? other) => other is not null && Pieces.SequenceEqual(other.Pieces);

    public override int GetHashCode() => Pieces.Length;
}
