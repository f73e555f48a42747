using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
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
        foreach (TextError error in reading.Errors)
        {
            Failure failure = FailureHere(WrittenText.Mark(error, argument, body.Cancellation), null) with { IsInText = true };
            Report(failure, despiteGuards: argument is ILiteralOperation);
        }

        return reading.Value;
    }
}
