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

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The models named by <c>in</c>, or null without it.</summary>
    public ModelKinds? NamedModels { get; init; }

    public IReadOnlyList<Step> Steps { get; init; } = [];

    public Provenance Provenance { get; init; } = new("", []);

    public Usage Usage => Left.Shape.Using(Right.Shape).UsageWith(Parameters);

    /// <summary>The models in which it is checked; none when it is about uninterpreted boxes.</summary>
    public ModelKinds Models => NamedModels ?? ModelInfo.Interpreting(Usage, IsInequality);

    /// <summary>The value of a width, once the nats among the arguments are set.</summary>
    public int WidthAt(Width width, Value[] arguments) => Builtins.AsCount(width.At(unknown => arguments[IndexOf(unknown)].Number));

    /// <summary>Both sides for these values of the parameters, or null when <c>where</c> excludes them.</summary>
    public (Diagram Left, Diagram Right)? Instantiate(Value[] arguments) =>
        Conditions.All(condition => condition.Holds(arguments)) ? SidesAt(arguments) : null;

    /// <summary>Both sides, whatever the conditions say. See <see cref="Template.Evaluate"/>.</summary>
    public (Diagram Left, Diagram Right) SidesAt(Value[] arguments) =>
        (Left.Evaluate(arguments).Diagram, Right.Evaluate(arguments).Diagram);

    private int IndexOf(WidthUnknown unknown) => Parameters.TakeWhile(parameter => parameter.Name != unknown.Name).Count();
}
