using System.Diagnostics;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Deciding;

/// <summary>A law without variables is its one instance, so evaluating that decides it.</summary>
internal static class ClosedLaws
{
    public static Answer Decide(Inquiry inquiry)
    {
        if (!inquiry.Law.IsClosed)
            return Answer.None;
        Instance only = inquiry.Trial.Run((_, _) => throw new UnreachableException("A closed law has no variables."));
        bool holds = only.Outcome == Outcome.Holds;
        return holds ? new Answer.Proved(new Evaluation(inquiry.Trial, only.Claim!)) : Answer.From(only);
    }
}
