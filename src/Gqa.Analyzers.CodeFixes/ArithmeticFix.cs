using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Turns a division of integers into an exact one, and <c>^</c> into a power.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ArithmeticFix : TextEditFix
{
    private const string Kind = "Use real arithmetic";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Descriptors.IntegerArithmetic.Id];

    private protected override async Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (document is not Document code || await code.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
            return [];
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        SyntaxNode node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        if (diagnostic.Fix() is not { } real || node is not BinaryExpressionSyntax binary)
            return [];

        string type = real == nameof(Number) ? Names.OfNumber(model, binary.SpanStart) : real;
        if (binary.IsKind(SyntaxKind.DivideExpression))
            return [new Remedy(Kind, $"Divide as {real}", document.Id, Cast(FirstFactor(binary), type, model))];
        TextChange[] changes = Raise(binary, type, model);
        return changes.Length == 0 ? [] : [new Remedy(Kind, "Raise to the power", document.Id, changes)];
    }

    /// <summary>The cast goes inside a sign, because <c>(Number)-1</c> is a subtraction.</summary>
    private static ExpressionSyntax FirstFactor(ExpressionSyntax product) => product switch
    {
        BinaryExpressionSyntax binary when binary.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression =>
            FirstFactor(binary.Left),
        PrefixUnaryExpressionSyntax signed when signed.Kind() is SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression =>
            FirstFactor(signed.Operand),
        _ => product,
    };

    private static TextChange[] Cast(ExpressionSyntax operand, string type, SemanticModel model, string before = "")
    {
        // These convert to int and to uint alike, so C# cannot choose a conversion to Number.
        bool isAmbiguous = model.GetTypeInfo(operand).Type?.SpecialType
            is SpecialType.System_Byte or SpecialType.System_UInt16 or SpecialType.System_Char;
        string cast = isAmbiguous ? $"{before}({type})(int)" : $"{before}({type})";
        return operand is BinaryExpressionSyntax or PrefixUnaryExpressionSyntax or SwitchExpressionSyntax
            ? [Edits.Insert(operand.SpanStart, cast + "("), Edits.Insert(operand.Span.End, ")")]
            : [Edits.Insert(operand.SpanStart, cast)];
    }

    private static TextChange[] Raise(BinaryExpressionSyntax xor, string type, SemanticModel model)
    {
        bool isPlainSquare = xor is { Left: IdentifierNameSyntax, Right: LiteralExpressionSyntax { Token.Value: 2 } };
        if (isPlainSquare && xor.Parent is not ExpressionSyntax)
            return [Edits.Replace(xor.Left.Span.End, xor.Span.End, $" * {xor.Left}")];
        List<WrittenPower> powers = [.. WrittenPower.AllIn(xor)];
        return powers.TrueForAll(power => IsInt(power.Exponent, model)) ? [.. powers.SelectMany(power => Raise(power, type, model))] : [];
    }

    private static TextChange[] Raise(WrittenPower power, string type, SemanticModel model)
    {
        TextChange call = Edits.Replace(power.Base.Span.End, power.Exponent.Span.End, $").Pow({WrittenPower.Bare(power.Exponent)})");
        return [.. Cast(power.Base, type, model, before: "("), call];
    }

    /// <summary><c>Pow</c> takes an <c>int</c>, which a fraction or a further power is not.</summary>
    private static bool IsInt(ExpressionSyntax exponent, SemanticModel model) =>
        model.GetTypeInfo(exponent).Type?.SpecialType == SpecialType.System_Int32
        && !exponent.DescendantTokens().Any(token => IsCaret(token) || token.IsKind(SyntaxKind.SlashToken))
        && !IsCaret(exponent.GetLastToken().GetNextToken());

    private static bool IsCaret(SyntaxToken token) => token.IsKind(SyntaxKind.CaretToken);
}
