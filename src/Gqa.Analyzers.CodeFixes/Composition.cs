using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>A sequential composition in any of its spellings: <c>&gt;&gt;</c>, <c>&gt;&gt;=</c> or <c>Then</c>.</summary>
internal sealed class Composition(SemanticModel model, SyntaxNode? node)
{
    /// <summary>The composition of an operator, or of the name <c>Then</c>.</summary>
    public static Composition At(SyntaxToken token, SemanticModel model) =>
        new(model, token.Parent is IdentifierNameSyntax then ? then.Parent?.Parent : token.Parent);

    /// <summary>The edits that stack a diagram on the right side, or none if this spelling does not allow it.</summary>
    public TextChange[] WidenRight(string padding, bool above) => node switch
    {
        BinaryExpressionSyntax binary => Stack(binary.Right, padding, above),
        AssignmentExpressionSyntax compound => Stack(compound.Right, padding, above),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var next] } => Stack(next.Expression, padding, above),
        _ => [],
    };

    /// <summary>The edits that stack a diagram on the left side, or none if this spelling does not allow it.</summary>
    public TextChange[] WidenLeft(string padding, bool above) => node switch
    {
        BinaryExpressionSyntax binary => Stack(binary.Left, padding, above),
        AssignmentExpressionSyntax compound when CanBeWrittenTwice(compound.Left) => SpellOut(compound, padding, above),
        InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax then } when !above =>
            [Insert(then.SpanStart, $".Tensor({padding})")],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then } when !above =>
            Surround(then.Expression, "", $".Tensor({padding})"),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then } when HasOwnReceiver(then) =>
            Surround(then.Expression, $"{padding}.Tensor(", ")"),
        _ => [],
    };

    /// <summary>The edits that call a method on one side, or none if this spelling does not allow it.</summary>
    public TextChange[] CallOn(bool right, string call) => (node, right) switch
    {
        (BinaryExpressionSyntax binary, _) => Call(right ? binary.Right : binary.Left, call),
        (AssignmentExpressionSyntax compound, true) => Call(compound.Right, call),
        (InvocationExpressionSyntax { ArgumentList.Arguments: [var next] }, true) => Call(next.Expression, call),
        (InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then }, false) => Surround(then.Expression, "", call),
        _ => [],
    };

    private static TextChange[] Call(ExpressionSyntax receiver, string call) =>
        IsPrimary(receiver) ? [Insert(receiver.Span.End, call)] : Surround(receiver, "(", ")" + call);

    private static bool IsPrimary(ExpressionSyntax expression) => expression
        is IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
        or ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax;

    /// <summary>Whether the target is free of side effects.</summary>
    private static bool CanBeWrittenTwice(ExpressionSyntax target) =>
        target.DescendantNodesAndSelf().All(part => part is IdentifierNameSyntax or MemberAccessExpressionSyntax or ThisExpressionSyntax);

    /// <summary>After <c>?.</c> the receiver is no expression of its own.</summary>
    private static bool HasOwnReceiver(MemberAccessExpressionSyntax then) =>
        then.GetFirstToken().Parent is not (MemberBindingExpressionSyntax or BracketedArgumentListSyntax);

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    private static TextChange[] Surround(SyntaxNode operand, string before, string after) =>
        [Insert(operand.SpanStart, before), Insert(operand.Span.End, after)];

    private TextChange[] SpellOut(AssignmentExpressionSyntax compound, string padding, bool above)
    {
        string left = above ? $"{padding} * {compound.Left}" : $"{compound.Left} * {padding}";
        TextChange[] brackets = IsFactor(compound.Right) ? [] : Surround(compound.Right, "(", ")");
        return [new TextChange(compound.OperatorToken.Span, $"= {left} >>"), .. brackets];
    }

    private TextChange[] Stack(ExpressionSyntax operand, string padding, bool above)
    {
        (string open, string close) = IsFactor(operand) ? ("", "") : ("(", ")");
        return above ? Surround(operand, $"{padding} * {open}", close) : Surround(operand, open, $"{close} * {padding}");
    }

    /// <summary>Whether the expression keeps its meaning next to a <c>*</c>.</summary>
    private bool IsFactor(ExpressionSyntax expression) => expression switch
    {
        BinaryExpressionSyntax product when product.IsKind(SyntaxKind.MultiplyExpression) =>
            model.GetSymbolInfo(product).Symbol?.ContainingType.Name == nameof(Diagram),
        _ => IsPrimary(expression),
    };
}
