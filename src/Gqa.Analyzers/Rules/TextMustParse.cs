using Gqa.Analyzers.Text;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA005, and the other rules in text: what the parser makes of a constant string.</summary>
internal sealed record TextMustParse(Value? Value, IReadOnlyList<TextError> Errors)
{
    /// <summary>Reads an expression of a sort, or with no sort a theory.</summary>
    public static TextMustParse Read(string text, Sort? sort, CancellationToken cancellation)
    {
        var source = new SourceFile("<text>", text);
        if (sort is null)
            return new(null, TheoryFiles.Check(source, cancellation));
        var errors = new ErrorList();
        Template? read = TheoryReader.ReadExpression(source, sort.Value, [], errors, cancellation);
        return errors.Count > 0 ? new(Broken.Value, errors.Sorted()) : new(
            read?.Constant switch
            {
                Diagram diagram => DiagramValue.Of(diagram, diagram.Fragment == Fragment.Causal ? null : source.Quote(read.Widest)),
                Number number when sort == Sort.Number => new NumberValue(number),
                _ => null,
            },
            []);
    }

    /// <summary>A mistake in text, with the id that the command line gives it.</summary>
    public static Diagnostic Report(TextError error, Location location, bool canFix, string? message = null) =>
        Descriptors.All.First(rule => rule.Id == error.Id).At(location, message ?? error.Message, canFix && error.Id == ErrorIds.InvalidText ? error.Suggestion : null);
}
