namespace Gqa.Language;

internal enum NodeKind : byte
{
    Number, Name,
    Sequence, Add, Subtract, Multiply, Divide, Negate, Power, Root,

    /// <summary><c>(a)</c></summary>
    Group,

    /// <summary><c>name(a, b, …)</c></summary>
    Call,

    /// <summary><c>name[a, b, …]</c></summary>
    Index,

    /// <summary><c>[a, b, …]</c></summary>
    Row,
}

/// <summary>
/// An operation on the last <paramref name="Count"/> operands.
/// Its range is the operator or name; <paramref name="End"/> is past its closing bracket.
/// </summary>
internal readonly record struct Node(NodeKind Kind, TextRange Range, int Count, int End);

/// <summary>A number, angle or diagram in postfix order, so that nothing recurses on its depth.</summary>
internal sealed record Expression(List<Node> Nodes, TextRange Range);

/// <summary><c>name</c>, <c>name : Sort</c> or <c>name : [Sort] Inputs -> Outputs</c>.</summary>
internal sealed record ParameterSyntax(TextRange Name, TextRange? Sort, Expression? Inputs, Expression? Outputs);

internal sealed record ComparisonSyntax(Expression Left, Token Operator, Expression Right);

/// <summary><c>[-]name[(arguments)]</c></summary>
internal sealed record RuleUseSyntax(TextRange Name, bool Reversed, IReadOnlyList<Expression>? Arguments);

internal enum Tactic
{
    /// <summary>No reason, or <c>refl</c>: the same wiring.</summary>
    Reflexivity,

    /// <summary>One application of a rule.</summary>
    Rule,

    /// <summary>Rules applied to both sides for as long as they match.</summary>
    Simplify,

    /// <summary>The same affine relation once the normals are cut off.</summary>
    Affine,
}

/// <summary>The flags of <c>simp</c>.</summary>
[Flags]
internal enum SimplifyFlags
{
    None = 0,

    /// <summary><c>+nodefs</c>: definitions stay folded.</summary>
    NoDefinitions = 1,

    /// <summary><c>+nobound</c>: the number of rewrites has no limit of its own.</summary>
    NoBound = 2,
}

/// <summary><c>= Term by Tactic(Rules, +Flags)</c></summary>
internal sealed record StepSyntax(
    Token Relation, Expression Term, Tactic Tactic, IReadOnlyList<RuleUseSyntax> Rules, SimplifyFlags Flags, TextRange? Reason);

internal abstract record Statement(TextRange Name)
{
    /// <summary>From its keyword to its last token.</summary>
    public TextRange Extent { get; init; }
}

internal sealed record LetStatement(TextRange Name, IReadOnlyList<ParameterSyntax> Parameters, Expression Body) : Statement(Name);

internal sealed record GenStatement(TextRange Name, Expression Inputs, Expression Outputs, IReadOnlyList<string> Colours) : Statement(Name);

internal sealed record DefStatement(TextRange Name, Expression Body, IReadOnlyList<string> Colours) : Statement(Name);

internal sealed record RuleStatement(
    TextRange Name,
    IReadOnlyList<ParameterSyntax> Parameters,
    ComparisonSyntax Claim,
    IReadOnlyList<IReadOnlyList<ComparisonSyntax>> Alternatives,
    IReadOnlyList<TextRange> Models) : Statement(Name);

internal sealed record RewriteStatement(TextRange Name, Expression Start, IReadOnlyList<StepSyntax> Steps) : Statement(Name);

internal sealed record ImportStatement(TextRange Name, TextRange? Alias, IReadOnlyList<(TextRange Name, Expression Term)> Bindings)
    : Statement(Name);

internal sealed record ShowStatement(TextRange Name) : Statement(Name);

/// <summary>A statement with a syntax error. Its name still counts as defined, so that one mistake gives one error.</summary>
internal sealed record BrokenStatement(TextRange Name, Keyword Keyword) : Statement(Name);
