using Gqa.Language;

namespace Gqa.Testing;

/// <summary>One of the paper's axioms.</summary>
public sealed class Axiom
{
    internal Axiom(AxiomEntry entry, RuleDefinition rule)
    {
        Label = entry.Label;
        Group = entry.Group;
        Fragment = rule.Usage.Fragment;
        Law = Law.Of(rule);
    }

    /// <summary>Its name after <c>import gqa</c>.</summary>
    public string Name => Law.Name;

    /// <summary>Its label in the paper.</summary>
    public string Label { get; }

    /// <summary>The block in which the paper presents it.</summary>
    public AxiomGroup Group { get; }

    /// <summary>The smallest fragment that has its generators.</summary>
    public Fragment Fragment { get; }

    /// <summary>What it says.</summary>
    public Law Law { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>The axioms of Graphical Quadratic Algebra, and the check of a model against them.</summary>
public static class Axioms
{
    // The diagrams take these for granted, but a model has to earn them.
    private const string MonoidalLaws = """
        rule sequence_unit(m : nat, n : nat, f : m -> n) : id(m) ; f ; id(n) = f
        rule sequence_assoc(m : nat, n : nat, f : 1 -> m + 1, g : m + 1 -> n, h : n -> 1) : (f ; g) ; h = f ; (g ; h)
        rule tensor_unit(m : nat, n : nat, f : m -> n) : id0 * f * id0 = f
        rule tensor_assoc(f : 1 -> 0, g : 1 -> 1, h : 0 -> 1) : (f * g) * h = f * (g * h)
        rule tensor_identity(m : nat, n : nat) : id(m) * id(n) = id(m + n)
        rule interchange(f : 1 -> 2, g : 2 -> 1, h : 0 -> 1, k : 1 -> 1) : (f ; g) * (h ; k) = f * h ; g * k
        rule swap_natural(m : nat, n : nat, f : m -> n) : f * id ; swap(n, 1) = swap(m, 1) ; id * f
        rule swap_inverse(m : nat, n : nat) : swap(m, n) ; swap(n, m) = id(m + n)
        rule swap_hexagon(n : nat) : swap(1, n + 1) = sw * id(n) ; id * swap(1, n)
        """;

    private static readonly Lazy<Theory> MonoidalTheory = new(() => Theory.Parse(MonoidalLaws, "monoidal"));

    /// <summary>The 37 axioms, in the order of <c>gqa axioms</c>.</summary>
    public static IReadOnlyList<Axiom> All { get; } =
        [.. AxiomTable.Entries.Zip(TheoryReader.AxiomRules, (entry, rule) => new Axiom(entry, rule))];

    /// <summary>The laws of symmetric monoidal categories.</summary>
    public static IReadOnlyList<Law> Monoidal => MonoidalTheory.Value.Laws;

    /// <summary>
    /// Checks <see cref="All"/> and <see cref="Monoidal"/> in a model of your own. It is a functor out of the diagrams
    /// exactly when they hold; <see cref="TheoryResult.Failures"/> lists those that it breaks.
    /// </summary>
    public static TheoryResult Check<T>(IModel<T> model, CheckOptions? options = null, CancellationToken cancellation = default)
        where T : IEquatable<T>
    {
        IEnumerable<Law> laws = All.Select(axiom => axiom.Law).Concat(Monoidal);
        return new TheoryResult(options ?? new CheckOptions(), [.. laws.Select(law => law.Check(model, options, cancellation))], []);
    }
}
