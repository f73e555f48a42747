using System.Diagnostics;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Deciding;

/// <summary>A law without variables is its one instance, so evaluating that decides it.</summary>
internal static class ClosedLaws
{
    public static Answer Decide(Inquiry inquiry) => inquiry.Law.IsClosed
        ? Answer.From(inquiry.Trial.Run((_, _) => throw new UnreachableException("A closed law has no variables.")))
        : Answer.None;
}
