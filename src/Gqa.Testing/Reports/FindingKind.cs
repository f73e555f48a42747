using System.Diagnostics;

namespace Gqa.Testing.Reports;

/// <summary>What a report calls a law, a derivation or a step. A law has the kind of its verdict.</summary>
internal enum FindingKind
{
    Undefined,
    Assumed,
    Proved,
    Tested,
    Undecided,
    Refuted,
    Valid,
    Invalid,
}

internal static class FindingKinds
{
    public static FindingKind Kind(this Verdict verdict) => verdict switch
    {
        Verdict.Undefined => FindingKind.Undefined,
        Verdict.Assumed => FindingKind.Assumed,
        Verdict.Proved => FindingKind.Proved,
        Verdict.Tested => FindingKind.Tested,
        Verdict.Undecided => FindingKind.Undecided,
        Verdict.Refuted => FindingKind.Refuted,
        _ => throw new UnreachableException(),
    };

    public static FindingKind Kind(this StepResult step) => step switch
    {
        { IsValid: true } => FindingKind.Valid,
        { IsUndecided: true } => FindingKind.Undecided,
        _ => FindingKind.Invalid,
    };

    /// <summary>The word in every report, which is also a JSON value, a SARIF rule and a CSS class.</summary>
    public static string Word(this FindingKind kind) => kind.ToString().ToLowerInvariant();

    public static string Word(this Verdict verdict) => verdict.Kind().Word();
}
