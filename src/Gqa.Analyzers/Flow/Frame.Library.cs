using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Text;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// What the members of Gqa compute and demand.
internal sealed partial class Frame
{
    private static Value Tensor(Value? above, Value? below)
    {
        DiagramValue top = DiagramValue.From(above), bottom = DiagramValue.From(below);
        return above is Broken || below is Broken
            ? Broken.Value
            : new DiagramValue(Widths.Sum(top.Inputs, bottom.Inputs), Widths.Sum(top.Outputs, bottom.Outputs), top.Needs | bottom.Needs);
    }

    private static Width? LengthOf(Value? list) => list is ListValue written ? written.Items.Length : (Width?)null;

    private Value Then(Value? first, Value? second, IOperation site)
    {
        DiagramValue left = DiagramValue.From(first), right = DiagramValue.From(second);
        body.RestrictsUnknowns |= left.Outputs is null || right.Inputs is null;
        return first is Broken || second is Broken || (left.Outputs != right.Inputs && !Require(new WidthsMustMatch(left.Outputs, right.Inputs), site))
            ? Broken.Value
            : new DiagramValue(left.Inputs, right.Outputs, left.Needs | right.Needs);
    }

    /// <summary>The value of a call, or null for a member that has no special meaning.</summary>
    private Value? CallLibrary(Call call)
    {
        if (call.IsOnBroken)
            return null;
        DiagramValue self = DiagramValue.From(call.Receiver);
        return (call.Member.ContainingType.Name, call.Member.Name, call.Arguments) switch
        {
            (nameof(Diagram), nameof(Diagram.Inputs), []) => IntValue.Of(self.Inputs),
            (nameof(Diagram), nameof(Diagram.Outputs), []) => IntValue.Of(self.Outputs),
            (nameof(Diagram), nameof(Diagram.Then), [var next]) => Then(self, next, call.Site),
            (nameof(Diagram), nameof(Diagram.Tensor), [var below]) => Tensor(self, below),
            (nameof(Diagram), nameof(Diagram.Thick), [_]) => TryCount(call, 0, out Width? n) ? new DiagramValue(Widths.Product(self.Inputs, n), Widths.Product(self.Outputs, n), self.Needs) : Broken.Value,
            (nameof(Diagram), nameof(Diagram.Mirror), []) => new DiagramValue(self.Outputs, self.Inputs, self.Needs.Turned(Orientation.Mirror)),
            (nameof(Diagram), nameof(Diagram.Dual), []) => If(new DualMustExist(self.Needs), call.Site, self with { Needs = self.Needs.Turned(Orientation.Dual) }),
            (nameof(Diagram), nameof(Diagram.Parse), [_]) => Parse(call.SiteOf(0), Sort.Diagram),
            (nameof(Number), nameof(Number.Parse), [_]) => Parse(call.SiteOf(0), Sort.Number),
            (nameof(Angle), nameof(Angle.Parse), [_]) => Parse(call.SiteOf(0), Sort.Angle),
            ("Theory", "Parse", [_, ..]) => Parse(call.SiteOf(0), null),
            (nameof(ExactMatrix), nameof(ExactMatrix.FromRows), [ListValue rows]) => Matrix(rows, call.SiteOf(0)) is Broken ? Broken.Value : rows,
            (nameof(Diagrams), _, _) => Construct(call),
            ("ModelExtensions", "Interpret", [ModelValue model, DiagramValue diagram, ..]) => If(ModelMustInterpret.For(model.Model, diagram.Needs), call.SiteOf(1), null),
            ("ModelExtensions", "With", [ModelValue model, ..]) => model,
            ("Law", _, _) => StateLaw(call),
            _ => null,
        };
    }

    private Value? Construct(Call call) => (call.Member.Name, call.Arguments) switch
    {
        (nameof(Diagrams.Wires), [_]) => TryCount(call, 0, out Width? n) ? new DiagramValue(n, n) : Broken.Value,
        (nameof(Diagrams.SwapBundles), [_, _]) => TryCount(call, 0, out Width? m) && TryCount(call, 1, out Width? n) ? new DiagramValue(Widths.Sum(m, n), Widths.Sum(m, n)) : Broken.Value,
        (nameof(Diagrams.Permute), [ListValue sources]) => Permute(sources, call.SiteOf(0)),
        (nameof(Diagrams.Const), [var values]) => new DiagramValue(0, LengthOf(values), values is ListValue { Items.Length: > 0 } ? Needs.Of(Usage.Const, null) : default),
        (nameof(Diagrams.Matrix), [ListValue rows]) => Matrix(rows, call.SiteOf(0)),
        (nameof(Diagrams.Rotate), [_]) => new DiagramValue(2, 2, Needs.Of(Usage.Matrix, null)),
        (nameof(Diagrams.Gaussian), [var mean, var variance]) => If(
            new CallMustSucceed(() => Diagrams.Gaussian(0, (variance as NumberValue)?.Number ?? 0)),
            call.SiteOf(1),
            new DiagramValue(0, 1, Needs.Of(mean is NumberValue { Number.IsZero: false } ? Usage.Gaussian : Usage.CentredGaussian, null))),
        (nameof(Diagrams.Score), [var cost]) => If(
            new CallMustSucceed(() => Diagrams.Score((cost as NumberValue)?.Number ?? 0)), call.SiteOf(0), new DiagramValue(0, 0, Needs.Of(Usage.Score, nameof(Diagrams.Score)))),
        _ => null,
    };

    private Value? If(Demand demand, IOperation site, Value? result) => Require(demand, site) ? result : Broken.Value;

    private bool TryCount(Call call, int argument, out Width? count)
    {
        count = (call.Arguments[argument] as IntValue)?.Width;
        if (count is not { } known)
            return true;
        state.NoteCount(known);
        return Require(new WidthMustBePossible(known), call.SiteOf(argument));
    }

    private Value? Permute(ListValue sources, IOperation site)
    {
        int[] known = [.. sources.Items.OfType<IntValue>().Where(source => source.Width.IsConstant).Select(source => (int)source.Width.Constant)];
        var wires = new DiagramValue(sources.Items.Length, sources.Items.Length);
        return known.Length == sources.Items.Length ? If(new CallMustSucceed(() => Diagrams.Permute(known)), site, wires) : wires;
    }

    private Value? Matrix(ListValue rows, IOperation site)
    {
        Number[][] zeros = [.. rows.Items.OfType<ListValue>().Select(row => new Number[row.Items.Length])];
        Width? columns = rows.Items.Length == 0 ? 0 : zeros.Length == 0 ? null : zeros[0].Length;
        var matrix = new DiagramValue(columns, rows.Items.Length, zeros is [{ Length: > 0 }, ..] ? Needs.Of(Usage.Matrix, null) : default);
        return zeros.Length == rows.Items.Length ? If(new CallMustSucceed(() => ExactMatrix.FromRows(zeros)), site, matrix) : matrix;
    }

    private Value? Parse(IOperation argument, Sort? sort)
    {
        if (argument.ConstantValue.Value is not string text)
            return null;
        TextMustParse reading = body.Inference.Read(text, sort, body.Cancellation);
        if (reading.Errors.Count == 0)
            return reading.Value;

        // An editor shows at once only the diagnostics that lie in the member at hand, so a constant field is marked where it is used.
        SyntaxNode? declared = ((argument as ILocalReferenceOperation)?.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(body.Cancellation) as VariableDeclaratorSyntax)?.Initializer?.Value;
        var map = new LiteralMap(declared ?? argument.Syntax, text);
        foreach (TextError error in reading.Errors)
        {
            (Location location, bool exact) = map.Locate(error.Range);
            Report(TextMustParse.Report(error, location, exact), despiteGuards: argument is ILiteralOperation);
        }

        return reading.Value;
    }
}
