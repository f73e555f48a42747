using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The forms that are derived from other diagrams: sums, transposes, repetitions and the like.
internal sealed partial class Frame
{
    private Fact? DeriveFrom(DiagramValue self, Call call) => (call.Name, call.Operands) switch
    {
        (WellKnownMemberNames.AdditionOperatorName or WellKnownMemberNames.SubtractionOperatorName, [_, var right]) =>
            Derived(FormKind.Add, Sum(self, DiagramValue.From(right), call.Site, "inputs", "outputs")),
        (WellKnownMemberNames.UnaryNegationOperatorName, [_]) => Derived(FormKind.Negate, self),
        (nameof(Diagram.Transpose) or nameof(Diagram.PseudoInverse), [_]) => If(
            ClassMustHold.Linear(self.Needs, $"The operand of {call.Name}"),
            call.Site,
            Derived(FormKind.Transpose, self.Mirror() with { Needs = self.Needs })),
        (nameof(Diagram.Repeat), [_, _]) => RepeatInSequence(self, call),
        (nameof(Diagram.Unscored), [_]) => Derived(FormKind.Unscored, self),
        _ => null,
    };

    /// <summary>Adds what the form itself uses to what its operands do.</summary>
    private static Fact Derived(FormKind kind, Fact result) =>
        result is DiagramValue form ? form with { Needs = form.Needs | Needs.Of(DerivedForm.OwnUsage(kind), kind.ToString()) } : result;

    private Fact RepeatInSequence(DiagramValue step, Call call)
    {
        const string NotSquare = "A repeated diagram needs as many outputs as inputs, but this is {0} -> {1}.";
        bool fits = Require(new SizesMustMatch(step.Inputs, step.Outputs, NotSquare), call.Site) && TryCount(call, 0, out _);
        return fits ? new DiagramValue(step.Inputs ?? step.Outputs, step.Outputs ?? step.Inputs, step.Needs) : Broken.Instance;
    }

    private Fact GaussianOfDiagrams(DiagramValue mean, DiagramValue covariance, Call call)
    {
        const string Spread = "The outputs of the mean are {0}, but the ";
        bool fits = Require(new SizesMustMatch(mean.Inputs, 0, "The inputs of the mean are {0}, not {1}."), call.Site)
            && Require(new SizesMustMatch(mean.Outputs, covariance.Inputs, Spread + "inputs of the covariance are {1}."), call.Site)
            && Require(new SizesMustMatch(mean.Outputs, covariance.Outputs, Spread + "outputs of the covariance are {1}."), call.Site)
            && Require(new ClassMustHold(mean.Needs, Features.Offset, "The mean must be affine"), call.SiteOf(0))
            && Require(ClassMustHold.Linear(covariance.Needs, "The covariance"), call.SiteOf(1));
        var source = new DiagramValue(0, mean.Outputs ?? covariance.Outputs, mean.Needs | covariance.Needs);
        return fits ? Derived(FormKind.Gaussian, source) : Broken.Instance;
    }
}
