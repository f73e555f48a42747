using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// What the members of Gqa compute and demand.
internal sealed partial class Frame
{
    private Fact? Compose(string operation, Fact? left, Fact? right, IOperation site) => operation switch
    {
        WellKnownMemberNames.RightShiftOperatorName or nameof(Diagram.Then) => Then(left, right, site),
        WellKnownMemberNames.MultiplyOperatorName or nameof(Diagram.Tensor) => Tensor(left, right),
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
        bool mayFit = left.Outputs == right.Inputs ? NoteSuccess(site) : Require(new WidthsMustMatch(left.Outputs, right.Inputs), site);
        return mayFit ? new DiagramValue(left.Inputs, right.Outputs, left.Needs | right.Needs) : Broken.Instance;
    }

    private Fact? UseLibrary(Call call)
    {
        if (call.Traits.Constant is { } constant)
            return constant;
        if (call.IsOnBroken || !CheckArguments(call))
            return Broken.Instance;
        if (Array.Exists(call.Arguments, static argument => argument is Reference or ListValue))
            call = call with { Arguments = Array.ConvertAll(call.Arguments, state.Frozen) };
        return CallLibrary(call) ?? Opaque(call);
    }

    /// <summary>The value of a call, or null for a member that has no special meaning.</summary>
    private Fact? CallLibrary(Call call) => (call.Traits.TypeName, call.Name, call.Arguments) switch
    {
        (nameof(Diagram), nameof(Diagram.Parse), [var text]) => ParseComputed(call.SiteOf(0), text) ?? Parse(call.SiteOf(0), Sort.Diagram),
        (nameof(Number), nameof(Number.Parse), [_]) => Parse(call.SiteOf(0), Sort.Number),
        (nameof(Angle), nameof(Angle.Parse), [_]) => Parse(call.SiteOf(0), Sort.Angle),
        ("Theory" or "Law", "Parse", [_, ..]) => Parse(call.SiteOf(0), null),
        (nameof(Number), WellKnownMemberNames.UnaryNegationOperatorName, [NumberValue value]) => new NumberValue(-value.Number),
        (nameof(Diagram), _, _) => CallDiagram(DiagramValue.From(call.Operands.FirstOrDefault()), call),
        (nameof(Diagrams), _, _) => Construct(call),
        (nameof(ExactMatrix), _, _) => CallMatrix(call),
        ("ModelExtensions", "Interpret", [ModelValue model, DiagramValue diagram, ..]) =>
            If(ModelMustInterpret.For(model.Model, diagram.Needs), call.SiteOf(1), MeaningOf(diagram)),
        ("ModelExtensions", "With", [ModelValue model, ..]) => KeepModel(model, call),
        ("Law", _, _) => StateLaw(call),
        ("Gens", _, _) => Generator(call),
        ("Functors", _, [DiagramValue meaning]) => MeaningOf(meaning),
        _ when library.HasWidths(call.Member.ContainingType) => CallMeaning(call),
        _ => null,
    };

    private ModelValue KeepModel(ModelValue model, Call call)
    {
        Opaque(call);
        return model;
    }

    private Fact? CallDiagram(DiagramValue self, Call call) => (call.Name, call.Operands) switch
    {
        (nameof(Diagram.Inputs), _) => Measure(self.Inputs, call.Receiver),
        (nameof(Diagram.Outputs), _) => Measure(self.Outputs, call.Receiver),
        (nameof(Diagram.Thick), [_, _]) => TryCount(call, 0, out Width? copies) ? self.Thick(copies) : Broken.Instance,
        (nameof(Diagram.Mirror), [_]) => self.Mirror(),
        (nameof(Diagram.Dual), [_]) => If(new DualMustExist(self.Needs), call.Site, self.Dual()),
        (var name, [var left, var right]) when Compose(name, left, right, call.Site) is { } composed => composed,
        _ => DeriveFrom(self, call),
    };

    /// <summary>A width that has been lost is not free, unlike that of a diagram from outside.</summary>
    private static Fact? Measure(Width? width, Fact? whole) => width is null && whole is null ? null : IntValue.OrLost(width);

    /// <summary>Most numbers of wires are small constants, or the widths of other diagrams.</summary>
    private static bool IsPlainCount(Width width) => width is { IsConstant: true, Constant: >= 0 and <= ListValue.MostItems }
        or { Constant: 0, Terms: [([Unknown { Quantity: Quantity.Inputs or Quantity.Outputs }], 1)] };

    /// <summary>Reads an argument that is a number of wires, and says whether it may be a possible one.</summary>
    private bool TryCount(Call call, int argument, out Width? count)
    {
        count = (call.Arguments[argument] as IntValue)?.Width;
        if (count is not { } known || IsPlainCount(known))
            return body.Retrial is null || NoteSuccess(call.SiteOf(argument));
        bool isPossible = Require(new WidthMustBePossible(known), call.SiteOf(argument));
        if (Widths.IsBare(known) && !IsCount((Unknown)known.Terms[0].Unknowns[0]))
            state = state with { Assumptions = state.Assumptions.With((Unknown)known.Terms[0].Unknowns[0], Interval.Counts) };
        return isPossible;
    }
}
