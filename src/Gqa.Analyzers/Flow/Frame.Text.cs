using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Constant text that is handed to a parser.
internal sealed partial class Frame
{
    private Fact? Parse(IOperation argument, Sort? sort)
    {
        if (argument.ConstantValue.Value is not string text)
            return null;
        TextMustParse reading = body.Inference.Read(text, sort, body.Cancellation);
        if (reading.Errors.Count == 0)
            return reading.Value;

        // An editor shows at once only the diagnostics that lie in the member at hand, so a constant field is marked where it is used.
        var map = new LiteralMap(InitializerOfLocal(argument) ?? argument.Syntax, text);
        foreach (TextError error in reading.Errors)
        {
            (Location location, bool exact) = map.Locate(error.Range);
            Report(error.At(location, exact), despiteGuards: argument is ILiteralOperation);
        }

        return reading.Value;
    }

    private ExpressionSyntax? InitializerOfLocal(IOperation use)
    {
        SyntaxReference? declaration = (use as ILocalReferenceOperation)?.Local.DeclaringSyntaxReferences.FirstOrDefault();
        return (declaration?.GetSyntax(body.Cancellation) as VariableDeclaratorSyntax)?.Initializer?.Value;
    }
}
