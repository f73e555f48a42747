using Gqa.Syntax;

namespace Gqa.Language;

internal enum RuleKind
{
    /// <summary>From <c>rule</c>.</summary>
    Stated,

    /// <summary>One of the built-in axioms, from <c>import gqa</c>.</summary>
    Axiom,

    /// <summary>The <c>a_def</c> of a <c>def</c>.</summary>
    Definition,

    /// <summary>From <c>rewrite</c>; it has steps.</summary>
    Derived,
}

/// <summary>
/// A named equation or inequality. Each definition is one instance, and its name includes the name spaces of its imports.
/// </summary>
internal sealed class RuleDefinition(string name, Origin origin, RuleKind kind, Template left, Template right)
{
    public string Name { get; } = name;

    public Origin Origin { get; } = origin;

    public RuleKind Kind { get; } = kind;

    public Template Left { get; } = left;

    public Template Right { get; } = right;

    public bool IsInequality { get; init; }

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>The lists of <c>where</c> that <c>or</c> joins. There is at least one.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; init; } = [Alternative.Always];

    /// <summary>Those of all alternatives.</summary>
    public IEnumerable<Hypothesis> Hypotheses => Alternatives.SelectMany(alternative => alternative.Hypotheses);

    public bool HasWhere => !Alternatives[0].IsEmpty;

    /// <summary>The models named by <c>in</c>, or null without it.</summary>
    public ModelKinds? NamedModels { get; init; }

    public IReadOnlyList<Step> Steps { get; init; } = [];

    public Provenance Provenance { get; init; } = new("", []);

    /// <summary>What its sides and its hypotheses use.</summary>
    public Usage Usage => Hypotheses
        .Aggregate(Left.Shape.Using(Right.Shape), (shape, hypothesis) => shape.Using(hypothesis.Left.Shape).Using(hypothesis.Right.Shape))
        .UsageWith(Parameters);

    /// <summary>Whether it, or one of its hypotheses, is an inequality.</summary>
    public bool NeedsOrder => IsInequality || Hypotheses.Any(hypothesis => hypothesis.IsInequality);

    /// <summary>The models in which it is checked; none when it is about uninterpreted boxes.</summary>
    public ModelKinds Models => NamedModels ?? ModelInfo.Interpreting(Usage, NeedsOrder);

    /// <summary>The value of a width, once the nats among the arguments are set.</summary>
    public int WidthAt(Width width, Value[] arguments) => Builtins.AsCount(width.At(unknown => arguments[IndexOf(unknown)].Number));

    /// <summary>Both sides for these values of the parameters, or null unless <c>where</c> admits them without a hypothesis.</summary>
    public (Diagram Left, Diagram Right)? Instantiate(Value[] arguments) =>
        Alternatives.Any(each => each.Hypotheses.Count == 0 && each.ConditionsHold(arguments)) ? SidesAt(arguments) : null;

    /// <summary>Both sides, whatever the conditions say. See <see cref="Template.Evaluate"/>.</summary>
    public (Diagram Left, Diagram Right) SidesAt(Value[] arguments) =>
        (Left.Evaluate(arguments).Diagram, Right.Evaluate(arguments).Diagram);

    private int IndexOf(WidthUnknown unknown) => Parameters.TakeWhile(parameter => parameter.Name != unknown.Name).Count();
}
