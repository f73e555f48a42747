using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>A rule that a search may use.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="IsCertain">Whether every instance may be used. Otherwise one without boxes is first tried in QuadRel.</param>
internal sealed record GivenRule(RuleDefinition Rule, bool IsCertain)
{
    /// <summary>The rule at these arguments, or null when it says nothing there that a step could use.</summary>
    public Equation? At(Value[] arguments, Unfolder unfolder) => Aside(() =>
    {
        var use = new RuleUse(Rule, Reversed: false, arguments);
        if (RuleInstance.Create(use, arguments).Instance is not { } instance || !MayUse(instance))
            return null;
        Equation equation = unfolder.EquationOf(instance.Left, instance.Right, new Warrant.Cited(use), Rule.IsInequality);
        return equation.Forward.From.Mesh.Equals(equation.Forward.To.Mesh) ? null : equation;
    });

    /// <summary>
    /// Computes what searches share, on a budget of its own, so that it costs none of them for being the first to ask.
    /// The result is null past a limit.
    /// </summary>
    public static T? Aside<T>(Func<T?> compute)
        where T : class
    {
        try
        {
            using var work = Work.Begin(Limits.MatchingWork);
            return compute();
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return null;
        }
    }

    private bool MayUse(RuleInstance instance)
    {
        if (instance.HasBoxInArguments && new BoxedInstance(instance).TakesDualOfBox())
            return false;
        if (IsCertain || instance.Left.Usage.HasBox || instance.Right.Usage.HasBox)
            return true;
        QuadRel left = QuadRel.Of(instance.Left), right = QuadRel.Of(instance.Right);
        return Rule.IsInequality ? left.IsBelow(right) : left.Equals(right);
    }
}
