using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Analyzers.Values;

/// <summary>What is certain about the value of an expression. Null stands for a value that comes from outside, and may be any.</summary>
internal abstract record Fact
{
    /// <summary>The facts that this one is made of.</summary>
    public virtual IEnumerable<Fact?> Parts => [];

    /// <summary>The unknowns in its widths, and in those of its parts.</summary>
    public virtual IEnumerable<Unknown> Unknowns => Parts.SelectMany(part => part?.Unknowns ?? []);

    /// <summary>Whether code that gets hold of it can change a collection or a cell.</summary>
    public virtual bool SharesState => Parts.Any(static part => part is { SharesState: true });

    /// <summary>What is certain of a value that is one of these two.</summary>
    public static Fact? Join(Fact? a, Fact? b) => Zip(a, b, static (x, y) => x == y ? x : null);

    /// <summary>Lays two facts over each other, and mixes each width of one with its counterpart in the other.</summary>
    public static Fact? Zip(Fact? a, Fact? b, Func<Width?, Width?, Width?> mix) => (a, b) switch
    {
        _ when Equals(a, b) => a,
        (Broken, _) or (_, Broken) => Broken.Instance,
        (Unset, _) or (_, Unset) => a is Unset ? b : a,
        (IntValue x, IntValue y) => IntValue.OrLost(mix(x.Width, y.Width)),
        (DiagramValue x, DiagramValue y) => new DiagramValue(mix(x.Inputs, y.Inputs), mix(x.Outputs, y.Outputs), x.Needs & y.Needs),
        (GridValue x, GridValue y) => new GridValue(mix(x.Rows, y.Rows), mix(x.Columns, y.Columns)),
        (LawValue x, LawValue y) => new LawValue(x.Needs & y.Needs, x.IsInequality && y.IsInequality),
        (ListValue x, ListValue y) when x.Items.Length == y.Items.Length =>
            new ListValue([.. x.Items.Zip(y.Items, (first, second) => Zip(first, second, mix))]),
        (CollectionValue x, CollectionValue y) => new SequenceValue(mix(x.Count, y.Count), CollectionValue.CommonItem(x, y)),
        (ObjectValue x, ObjectValue y) when x.HasTypeOf(y) => x.Zip(y, mix),
        ({ SharesState: true }, _) or (_, { SharesState: true }) => AnyShared.Instance,
        (Inspection, _) or (_, Inspection) => Inspection.Instance,
        _ => null,
    };

    /// <summary>The same fact with values put in for its unknowns.</summary>
    public virtual Fact? Under(Substitution values) => this;

    public IEnumerable<Fact> SelfAndParts() => Parts.OfType<Fact>().SelectMany(part => part.SelfAndParts()).Prepend(this);
}

/// <summary>The result of a mistake. It silences whatever is built on it, so that one mistake gives one diagnostic.</summary>
internal sealed record Broken : Fact
{
    public static Broken Instance { get; } = new();
}

/// <summary>
/// A value that follows from known ones in a way that is not worked out, such as <c>Fits(d)</c>. It may be the same on every run,
/// so the code that it guards may be dead.
/// </summary>
internal sealed record Inspection : Fact
{
    public static Inspection Instance { get; } = new();
}

/// <summary>
/// An element of a new array that is still null. To use it throws in any case, so what holds of the others may be said of it.
/// </summary>
internal sealed record Unset : Fact
{
    public static Unset Instance { get; } = new();
}

/// <summary>An <c>int</c>. A polynomial gives it up to overflow, that is, modulo 2³².</summary>
internal sealed record IntValue(Width Width) : Fact
{
    public override IEnumerable<Unknown> Unknowns => Unknown.In(Width);

    /// <summary>The result of arithmetic on known values, which is not free even when it is too large to follow.</summary>
    public static Fact OrLost(Width? width) => width is { } known ? new IntValue(known) : Inspection.Instance;

    public static int? ConstantOf(Fact? value) => value is IntValue { Width: { IsConstant: true } width } ? (int)width.Constant : null;

    public override Fact? Under(Substitution values) => OrLost(values.Apply(Width));
}

internal sealed record BoolValue(bool IsTrue) : Fact;

/// <summary>A comparison of integers that can go either way: whether the gap is zero or, as an inequality, positive.</summary>
internal sealed record IntTest(Width Gap, bool IsEquation, bool IsNegated = false) : Fact
{
    public override IEnumerable<Unknown> Unknowns => Unknown.In(Gap);

    public override Fact? Under(Substitution values) => values.Apply(Gap) is { } gap ? this with { Gap = gap } : Inspection.Instance;
}

/// <summary>Any other C# constant: a string, a real number, a member of an enum, or null.</summary>
internal sealed record ConstantValue(object? Value) : Fact
{
    public static ConstantValue Null { get; } = new(default(object));
}

internal sealed record NumberValue(Number Number) : Fact;

internal sealed record ModelValue(ModelInfo Model) : Fact;

internal sealed record LawValue(Needs Needs, bool IsInequality) : Fact
{
    public override Fact? Under(Substitution values) => this with { Needs = values.Apply(Needs) };
}

/// <summary>A <c>Lazy</c>, or a generator of test values, with what holds of each value that it gives.</summary>
internal sealed record SupplierValue(Fact? Value) : Fact
{
    public override IEnumerable<Fact?> Parts => [Value];

    public override Fact? Under(Substitution values) => new SupplierValue(Value?.Under(values));
}

/// <summary>A fact about one object, which equals no other however alike they are.</summary>
internal abstract record Individual : Fact
{
    public virtual bool Equals(Individual? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
