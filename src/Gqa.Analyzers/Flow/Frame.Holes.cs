using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Diagram text that is no C# constant: a variable, or an interpolated string with widths, numbers and diagrams in its holes.
internal sealed partial class Frame
{
    private Fact? Interpolate(IInterpolatedStringOperation text)
    {
        var pieces = new List<TextPiece>();
        foreach (IInterpolatedStringContentOperation part in text.Parts)
        {
            pieces.AddRange(part switch
            {
                IInterpolatedStringTextOperation words => [new TextPiece(Hole.None, Evaluate(words.Text))],
                IInterpolationOperation { FormatString: null, Alignment: null } hole => Splice(Fill(hole)),
                IInterpolationOperation hole => [Fill(hole)],
                _ => [new TextPiece(Hole.Other, Opaque(part, Operands(part)))],
            });
        }

        return TextValue.Of(pieces);
    }

    private static TextPiece[] Splice(TextPiece hole) => (hole.Value as TextValue)?.Pieces ?? [hole];

    private static Fact? Concatenate(Fact? left, Fact? right, IOperation sum)
    {
        bool isOfText = sum.Type?.SpecialType == SpecialType.System_String;
        (TextValue? start, TextValue? end) = isOfText ? (TextValue.From(left), TextValue.From(right)) : default;
        return start is null || end is null ? null : TextValue.Of([.. start.Pieces, .. end.Pieces]);
    }

    private TextPiece Fill(IInterpolationOperation hole)
    {
        IOperation expression = Unconverted(hole.Expression);
        Fact? value = Evaluate(expression);
        ITypeSymbol? type = expression.Type;
        bool isNumber = type?.SpecialType is SpecialType.System_Double or SpecialType.System_Decimal or SpecialType.System_Int64;
        Hole kind = type switch
        {
            _ when hole.FormatString is not null || hole.Alignment is not null => Hole.Other,
            _ when type.IsInt() => Hole.Integer,
            _ when library.IsDiagram(type) => Hole.Diagram,
            _ when isNumber || library.IsNumber(type) => Hole.Number,
            _ => value is ConstantValue { Value: string } ? Hole.None : Hole.Other,
        };
        state = state.Releasing(kind == Hole.Other && type is { TypeKind: TypeKind.Class } ? value : null);
        return new TextPiece(kind, kind is Hole.Integer or Hole.Diagram ? Name(expression.Syntax.ToString(), type, value) : value);
    }

    /// <summary>The diagram that the text stands for, or null if the text is a constant or is not understood.</summary>
    private Fact? ParseComputed(IOperation argument, Fact? value)
    {
        TextValue? text = TextValue.From(value);
        body.IsPartial |= !argument.ConstantValue.HasValue;
        if (argument.ConstantValue.HasValue || TextWithHoles.From((TextValue?)Resolve(text)) is not { } template)
            return null;
        (DiagramValue? diagram, TextError? mistake) = template.Read(body.Cancellation);
        if (mistake is null || argument.Syntax.IsUnfinished())
            return diagram;

        Diagnostic error = mistake.At(argument.Syntax.GetLocation(), canFix: false, message: null);
        Failure failure = FailureHere(error, mistake.Message) with { IsInText = true, Site = argument };
        if (template.IsMistakenThroughout(mistake, body.Cancellation))
        {
            body.Failures.Add(failure);
            return Broken.Instance;
        }

        if (template.Unknowns is [var only] && IsUnguarded(only) && template.FitsForOneValue(body.Cancellation))
            body.Failures.Add(failure.Doubted(Doubts.OneValueAtMost(only.Name)));
        return null;
    }
}
