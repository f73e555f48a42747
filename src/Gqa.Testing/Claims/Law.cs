using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Claims;

namespace Gqa.Testing;

/// <summary>An equation or inequality between diagrams, for all values of its variables. Immutable.</summary>
/// <example><c>Law.ForAll(k => Law.Equal(Scalar(k) >> Coscalar(k), Id).Where(k != 0)).Assert();</c></example>
public sealed partial class Law
{
    private Law(Instantiation instantiate, bool isClosed) => (Instantiate, IsClosed) = (instantiate, isClosed);

    private Law(Law other) : this(other.Instantiate, other.IsClosed)
    {
        Name = other.Name;
        Rule = other.Rule;
        Models = other.Models;
        Suppose = other.Suppose;
    }

    /// <summary>The name in reports.</summary>
    public string Name { get; private init; } = "law";

    /// <summary>The file that states it, or null for a law written in C#.</summary>
    public string? File => Rule?.Origin.Source.Path;

    /// <summary>The line of its name, or 0 for a law written in C#.</summary>
    public int Line => Rule?.Origin.Line ?? 0;

    internal Instantiation Instantiate { get; private init; }

    /// <summary>Null for a law in C#, which builds its sides and its hypotheses in one go.</summary>
    internal Supposition? Suppose { get; private init; }

    /// <summary>Whether it has no variables.</summary>
    internal bool IsClosed { get; }

    internal RuleDefinition? Rule { get; private init; }

    /// <summary>The built-in models that may interpret it.</summary>
    internal ModelKinds Models { get; private init; } = ModelKinds.All;

    /// <summary>The law that two diagrams mean the same.</summary>
    /// <exception cref="ArgumentException">Their arities differ.</exception>
    public static Law Equal(Diagram left, Diagram right) => Closed(new Claim(left, right, IsInequality: false));

    /// <summary>
    /// The law <c>left &lt;= right</c>: inclusion in AffRel, and in QuadRel that the left side costs at least as much everywhere.
    /// </summary>
    /// <exception cref="ArgumentException">Their arities differ.</exception>
    public static Law Below(Diagram left, Diagram right) => Closed(new Claim(left, right, IsInequality: true));

    /// <summary>This law when the condition is true, and otherwise a law that claims nothing. Use it inside <c>ForAll</c>.</summary>
    public Law Where(bool condition) => condition ? this : new Law(this) { Instantiate = _ => null, Suppose = null };

    /// <summary>This law under a name.</summary>
    public Law Named(string name) => new(this) { Name = name };

    /// <summary>
    /// This law in these models only. Without it, a law is checked in each model that interprets it.
    /// With it, checking throws <see cref="OutsideModelException"/> if one of them does not.
    /// </summary>
    public Law In(ModelKinds models)
    {
        if ((models & ModelKinds.All) == ModelKinds.None)
            throw new ArgumentException("Name at least one model.", nameof(models));
        return new Law(this) { Models = models, Instantiate = Scoped };

        Claim? Scoped(Func<Variable, object> valueOf) => Instantiate(valueOf) is { } claim ? claim with { Models = models } : null;
    }

    /// <summary>The name, which test runners show for a row of test data.</summary>
    public override string ToString() => Name;

    internal static Law Of(RuleDefinition rule) => new(valueOf => RuleInstantiation.Build(rule, valueOf), rule.Parameters.Count == 0)
    {
        Name = rule.Name,
        Rule = rule,
        Suppose = valueOf => RuleInstantiation.Suppose(rule, valueOf),
        Models = rule.Models,
    };

    private static Law Closed(Claim claim)
    {
        if (claim.Left.Inputs == claim.Right.Inputs && claim.Left.Outputs == claim.Right.Outputs)
            return new Law(_ => claim, isClosed: true);
        string problem = $"The left side, {Describe(claim.Left)}, but the right side, {Describe(claim.Right)}.";
        throw new ArgumentException($"{problem} Give both sides the same inputs and outputs.");

        static string Describe(Diagram side) => $"\"{DiagramPrinter.Start(side)}\", is {Shape.Of(side)}";
    }
}
