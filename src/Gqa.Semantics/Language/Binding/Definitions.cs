using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>Where a name is defined.</summary>
internal sealed record Origin(SourceFile Source, TextRange Range)
{
    public int Line => Source.Locate(Range.Start).Line;
}

/// <summary>A name for a term. The body is null when the definition has a mistake.</summary>
internal sealed record TermDefinition(string Name, Origin Origin, IReadOnlyList<Parameter> Parameters, Template? Body)
{
    /// <summary>Whether it comes from <c>gen</c> or from a binding of an import, so that a <c>def</c> may follow.</summary>
    public bool IsOpen { get; init; }
}

/// <summary>One comparison of a <c>where</c> clause, between numbers or between angles.</summary>
internal sealed record Condition(Template Left, TokenKind Operator, Template Right, string Text)
{
    public bool Holds(object[] arguments)
    {
        object left = Left.Evaluate(arguments), right = Right.Evaluate(arguments);
        return Operator switch
        {
            TokenKind.Equal => left.Equals(right),
            TokenKind.NotEqual => !left.Equals(right),
            TokenKind.Less => (Number)left < (Number)right,
            TokenKind.LessOrEqual => (Number)left <= (Number)right,
            TokenKind.Greater => (Number)left > (Number)right,
            _ => (Number)left >= (Number)right,
        };
    }
}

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

/// <summary>A named equation or inequality. Each definition is one instance, and its name includes the name spaces of its imports.</summary>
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
    public int WidthAt(Width width, object[] arguments) =>
        Builtins.AsCount(width.At(unknown => (Number)arguments[Parameters.TakeWhile(parameter => parameter.Name != unknown.Name).Count()]));

    /// <summary>Both sides for these values of the parameters, or null when <c>where</c> excludes them. See <see cref="Template.Evaluate"/>.</summary>
    public (Diagram Left, Diagram Right)? Instantiate(object[] arguments) =>
        Conditions.All(condition => condition.Holds(arguments)) ? ((Diagram)Left.Evaluate(arguments), (Diagram)Right.Evaluate(arguments)) : null;
}

/// <summary>A rule as a step cites it. The arguments are null when they are left to be inferred.</summary>
internal sealed record RuleUse(RuleDefinition Rule, bool Reversed, object[]? Arguments);

/// <summary>One step of a <c>rewrite</c>, which stands at its <c>=</c> or <c>&lt;=</c>. The reason is the text after <c>by</c>, or empty.</summary>
internal sealed record Step(Origin Origin, Diagram From, Diagram To, bool IsInequality, Tactic Tactic, IReadOnlyList<RuleUse> Rules, IReadOnlyList<string> Flags, string Reason)
{
    /// <summary>That of its <c>rewrite</c>; null for a step that no file states.</summary>
    public Provenance? Provenance { get; init; }
}

/// <summary>A theory file that has been read without a mistake.</summary>
/// <param name="Source">The file.</param>
/// <param name="Lets">The file's own <c>let</c> statements, in order.</param>
/// <param name="Rules">Every rule, in order of definition, imported ones included. The built-in axioms are left out.</param>
internal sealed record TheoryModule(SourceFile Source, IReadOnlyList<TermDefinition> Lets, IReadOnlyList<RuleDefinition> Rules);
