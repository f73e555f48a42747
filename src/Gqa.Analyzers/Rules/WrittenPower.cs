using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Rules;

/// <summary>
/// The operands of <c>^</c> as a mathematician reads them. C# reads <c>2 * s^2 + 1</c> as <c>(2 * s) ^ (2 + 1)</c>, but the base that is
/// meant is <c>s</c>, and the exponent 2.
/// </summary>
internal sealed record WrittenPower(ExpressionSyntax Base, ExpressionSyntax Exponent)
{
    /// <summary>Whether an operand is in hexadecimal or binary.</summary>
    public bool LooksLikeBits => IsMask(Base) || IsMask(Exponent);

    /// <summary>As in <c>s^2</c>, <c>s^-1</c>, <c>s^(1/2)</c> or <c>2^n</c>. With 0 or 1, a bit is more likely flipped.</summary>
    public bool HasTellingLiteral => IsTelling(Base) || IsTelling(Exponent);

    /// <summary>The powers in an expression, but not those in its arguments and indices.</summary>
    public static IEnumerable<WrittenPower> AllIn(ExpressionSyntax expression) => expression
        .DescendantNodesAndSelf(node => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax)
        .OfType<BinaryExpressionSyntax>()
        .Where(binary => binary.IsKind(SyntaxKind.ExclusiveOrExpression))
        .Select(xor => new WrittenPower(Last(xor.Left), First(xor.Right)));

    public static ExpressionSyntax Bare(ExpressionSyntax operand) =>
        operand is ParenthesizedExpressionSyntax group ? Bare(group.Expression) : operand;

    private static ExpressionSyntax First(ExpressionSyntax operand) =>
        operand is BinaryExpressionSyntax binary ? First(binary.Left) : operand;

    private static ExpressionSyntax Last(ExpressionSyntax operand) => operand switch
    {
        BinaryExpressionSyntax binary => Last(binary.Right),
        PrefixUnaryExpressionSyntax negated when negated.IsKind(SyntaxKind.UnaryMinusExpression) => Last(negated.Operand),
        _ => operand,
    };

    private static bool IsMask(ExpressionSyntax operand) =>
        Bare(operand) is LiteralExpressionSyntax { Token.Text: ['0', 'x' or 'X' or 'b' or 'B', ..] };

    private static bool IsTelling(ExpressionSyntax operand) => Bare(operand) switch
    {
        LiteralExpressionSyntax literal => literal.Token.ValueText is not ("0" or "1"),
        PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax } negated => negated.IsKind(SyntaxKind.UnaryMinusExpression),
        BinaryExpressionSyntax { Left: LiteralExpressionSyntax } fraction => fraction.IsKind(SyntaxKind.DivideExpression),
        _ => false,
    };
}
