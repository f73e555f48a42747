namespace Gqa.Language;

/// <summary>A constant or an argument: a number, an angle, a diagram or a row. The default is an unset argument.</summary>
internal readonly struct Value : IEquatable<Value>
{
    // One reference keeps a value as small as a pointer, and gives it the identity that IsSameAs compares.
    private readonly object? content;

    private Value(object content) => this.content = content;

    /// <summary>The number, where the binder has checked that this is one. Likewise <see cref="Diagram"/> and <see cref="Row"/>.</summary>
    public Number Number => (Number)content!;

    public Diagram Diagram => (Diagram)content!;

    public Number[] Row => (Number[])content!;

    /// <summary>The number, or null for any other value. Likewise the other three.</summary>
    public Number? AsNumber => content as Number?;

    public Angle? AsAngle => content as Angle?;

    public Diagram? AsDiagram => content as Diagram;

    public Number[]? AsRow => content as Number[];

    public static implicit operator Value(Number number) => new(number);

    public static implicit operator Value(Angle angle) => new(angle);

    public static implicit operator Value(Diagram diagram) => new(diagram);

    public static Value OfRow(Number[] row) => new(row);

    /// <summary>A number in the place of an angle is a multiple of π; see <see cref="Sort.PiMultiple"/>.</summary>
    public Angle ToAngle() => content is Angle angle ? angle : Angle.PiTimes(Number);

    /// <summary>Whether both come from one evaluation, and are not merely equal.</summary>
    public bool IsSameAs(Value other) => ReferenceEquals(content, other.content);

    public bool Equals(Value other) => Equals(content, other.content);

    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    public override int GetHashCode() => content?.GetHashCode() ?? 0;

    public override string ToString() => content?.ToString() ?? "";
}
