using Gqa.Analyzers.Values;
using Gqa.Language;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA005, and the other rules in text: what the parser makes of a constant string.</summary>
internal sealed record TextMustParse(Fact? Value, IReadOnlyList<TextError> Errors)
{
    /// <summary>Reads an expression of a sort, or with no sort a theory.</summary>
    public static TextMustParse Read(string text, Sort? sort, CancellationToken cancellation)
    {
        var source = new SourceFile("<text>", text);
        if (sort is null)
            return new(null, TheoriesMustParse.Check(source, cancellation));
        var errors = new ErrorList();
        Template? read = TheoryReader.ReadExpression(source, sort.Value, [], errors, cancellation);
        return errors.Count > 0 ? new(Broken.Instance, errors.Sorted()) : new(ValueOf(read, sort.Value, source), []);
    }

    private static Fact? ValueOf(Template? read, Sort sort, SourceFile source) => read?.Constant switch
    {
        { AsDiagram: { } diagram } => DiagramValue.Of(diagram, diagram.Fragment == Fragment.Causal ? null : source.Quote(read.Widest)),
        { AsNumber: { } number } when sort == Sort.Number => new NumberValue(number),
        _ => null,
    };
}
