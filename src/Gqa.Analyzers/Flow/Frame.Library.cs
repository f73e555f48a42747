using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// What the members of Gqa compute and demand.
internal sealed partial class Frame
{
    private Fact? Compose(ISymbol diagramOperator, Fact? left, Fact? right, IOperation site) => diagramOperator.Name switch
    {
        WellKnownMemberNames.RightShiftOperatorName => Then(left, right, site),
        WellKnownMemberNames.MultiplyOperatorName => Tensor(left, right),
        _ => null,
    };

    private static Fact Tensor(Fact? above, Fact? below)
    {
        if (above is Broken || below is Broken)
            return Broken.Instance;
        DiagramValue top = DiagramValue.From(above), bottom = DiagramValue.From(below);
        return new DiagramValue(Widths.Sum(top.Inputs, bottom.Inputs), Widths.Sum(top.Outputs, bottom.Outputs), top.Needs | bottom.Needs);
    }

    private Fact Then(Fact? first, Fact? second, IOperation site)
    {
        DiagramValue left = DiagramValue.From(first), right = DiagramValue.From(second);
        body.RestrictsUnknowns |= left.Outputs is null || right.Inputs is null;
        if (first is Broken || second is Broken)
            return Broken.Instance;
        bool mayFit = left.Outputs == right.Inputs || Require(new WidthsMustMatch(left.Outputs, right.Inputs), site);
        return mayFit ? new DiagramValue(left.Inputs, right.Outputs, left.Needs | right.Needs) : Broken.Instance;
    }

    /// <summary>The value of a call, or null for a member that has no special meaning.</summary>
    private Fact? CallLibrary(Call call)
    {
        if (call.IsOnBroken)
            return null;
        return (call.Member.ContainingType.Name, call.Member.Name, call.Arguments) switch
        {
            (nameof(Diagram), nameof(Diagram.Parse), [_]) => Parse(call.SiteOf(0), Sort.Diagram),
            (nameof(Number), nameof(Number.Parse), [_]) => Parse(call.SiteOf(0), Sort.Number),
            (nameof(Angle), nameof(Angle.Parse), [_]) => Parse(call.SiteOf(0), Sort.Angle),
            ("Theory", "Parse", [_, ..]) => Parse(call.SiteOf(0), null),
            (nameof(Diagram), _, _) => CallDiagram(DiagramValue.From(call.Receiver), call),
            (nameof(Diagrams), _, _) => Construct(call),
            (nameof(ExactMatrix), nameof(ExactMatrix.FromRows), [ListValue rows]) =>
                Matrix(rows, call.SiteOf(0)) is Broken ? Broken.Instance : rows,
            ("ModelExtensions", "Interpret", [ModelValue model, DiagramValue diagram, ..]) =>
                If(ModelMustInterpret.For(model.Model, diagram.Needs), call.SiteOf(1), null),
            ("ModelExtensions", "With", [ModelValue model, ..]) => model,
            ("Law", _, _) => StateLaw(call),
            _ => null,
        };
    }

    private Fact? CallDiagram(DiagramValue self, Call call) => (call.Member.Name, call.Arguments) switch
    {
        (nameof(Diagram.Inputs), []) => IntValue.Of(self.Inputs),
        (nameof(Diagram.Outputs), []) => IntValue.Of(self.Outputs),
        (nameof(Diagram.Then), [var next]) => Then(self, next, call.Site),
        (nameof(Diagram.Tensor), [var below]) => Tensor(self, below),
        (nameof(Diagram.Thick), [_]) => TryCount(call, 0, out Width? copies) ? self.Thick(copies) : Broken.Instance,
        (nameof(Diagram.Mirror), []) => self.Mirror(),
        (nameof(Diagram.Dual), []) => If(new DualMustExist(self.Needs), call.Site, self.Dual()),
        _ => null,
    };

    /// <summary>Reads an argument that is a number of wires, and says whether it may be a possible one.</summary>
    private bool TryCount(Call call, int argument, out Width? count)
    {
        count = (call.Arguments[argument] as IntValue)?.Width;
        if (count is not { } known)
            return true;
        state.NoteCount(known);
        return Require(new WidthMustBePossible(known), call.SiteOf(argument));
    }
}
