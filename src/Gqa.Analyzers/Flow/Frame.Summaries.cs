using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// When the summary of a member can stand in for running it, and what it then gives.
internal sealed partial class Frame
{
    private Summary? SummaryOf(Call call, MemberCode code) => IsChartedCall(call, code) ? body.Inference.SummaryOf(code) : null;

    private bool IsChartedCall(Call call, MemberCode code) =>
        IsCharted && code.IsAboutDiagrams && scan.Members.Contains(call.Member) && !CodeFinder.IsOverridable(call.Member);

    private bool Suffices(Summary summary, Call call)
    {
        bool usesAll = true;
        for (int i = 0; i < call.Formals.Length; i++)
        {
            if (call.Formals[i].RefKind != RefKind.None)
                return false;
            usesAll &= IsSummarised(call.Arguments[i], call.Formals[i].Type);
        }

        if (summary.IsComplete)
            return usesAll;
        if (call.Operands.Length == 0)
            return summary.Result is DiagramValue;
        bool hasWidths = summary.Result is DiagramValue diagram && diagram.Unknowns.All(unknown => unknown.Slot != Unknown.NoSlot)
            && diagram is { Inputs: not null, Outputs: not null };
        return hasWidths && call.Operands.All(operand => operand is not FunctionValue && !HoldsCollection(operand) && !IsTelling(operand));
    }

    /// <summary>Whether a summary makes use of all that is known of an argument.</summary>
    private bool IsSummarised(Fact? argument, ITypeSymbol type) => argument switch
    {
        null or Inspection or Broken or NumberValue { Number.Sign: >= 0 } => true,
        IntValue => IsInteger(type),
        DiagramValue => library.HasWidths(type),
        _ => false,
    };

    private Fact? Apply(Summary summary, Call call)
    {
        var arguments = Substitution.OfCall(call.Arguments);
        foreach (Demand demand in summary.Demands)
        {
            Demand made = demand.Under(arguments);
            if (!Check(demand.IsWarned ? made with { IsWarned = true } : made, call.Site, call.Member))
                return Broken.Instance;
        }

        NoteSuccess(call.Site);
        Note(summary.UnseenChanges);
        Fact? result = summary.Result?.Under(arguments);
        return result is null && call.Arguments.Any(IsTelling) ? Inspection.Instance : result;
    }
}
