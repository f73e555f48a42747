using System.Runtime.CompilerServices;

namespace Gqa.Testing.Repairing;

/// <summary>The mend that ends a refutation in the reports. It is looked for once, however many reports are written.</summary>
internal static class QuickMend
{
    private static readonly Limit Budget = new("a quick repair", 300_000, "steps");
    private static readonly ConditionalWeakTable<LawResult, StrongBox<Mend?>> Known = [];

    /// <summary>A report runs no lambda of the user's, so a law built in C# has none.</summary>
    public static Mend? Of(LawResult result) => result is { Verdict: Verdict.Refuted, Law.Rule: not null }
        ? Known.GetValue(result, refuted => new StrongBox<Mend?>(Mender.Find(refuted, Budget, CancellationToken.None))).Value
        : null;
}
