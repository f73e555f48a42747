using System.Globalization;
using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers.Flow;

/// <summary>A check of the library that fails at some point of a run.</summary>
/// <param name="Error">The diagnostic, if the failure is certain.</param>
/// <param name="Problem">What is wrong, without a remedy. Null if that makes sense only where it is written.</param>
/// <param name="Frame">The function whose code it is in.</param>
/// <param name="Route">How the run got there.</param>
/// <param name="Shelters">See <see cref="Body.Shelters"/>.</param>
internal sealed record Failure(Diagnostic Error, string? Problem, Frame Frame, Route Route, int Shelters)
{
    /// <summary>Why it is not certain, with the remedy. Null when it is.</summary>
    public string? Doubt { get; init; }

    /// <summary>What the fix of the warning needs.</summary>
    public string? Fix { get; init; }

    /// <summary>The problem where it arose, without the calls that led there.</summary>
    public string? Cause { get; init; }

    /// <summary>Where it arose, once it has been moved to a call.</summary>
    public Location? Origin { get; init; }

    /// <summary>Whether the parser finds it, in text.</summary>
    public bool IsInText { get; init; }

    /// <summary>The operation that makes the demand, or the call that it is blamed on.</summary>
    public IOperation? Site { get; init; }

    /// <summary>For a failure in a function that went to unknown code, <see cref="Body.Gates"/> at that moment.</summary>
    public int? GatesWhenHanded { get; init; }

    public Location Location => Error.Location;

    public string Message => Error.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>Whether it is worth a warning when it is not certain.</summary>
    public bool IsOfWidths { get; init; } = Error.Id is ErrorIds.WidthMismatch or ErrorIds.ImpossibleArgument;

    /// <summary>One diagnostic for each place: an error if any run fails there for certain, and otherwise a warning.</summary>
    public static List<Diagnostic> Diagnose(IEnumerable<Failure> failures, Compilation compilation) =>
        [.. failures.GroupBy(failure => failure.Location).SelectMany(place => DiagnoseOnePlace(place, compilation))];

    public Failure Doubted(string doubt) => Doubt is null ? this with { Doubt = doubt } : this;

    /// <summary>A later test may decide whether a function that was handed over runs, and a later handler may catch its failure.</summary>
    public Failure AfterGates(int gates) => gates > GatesWhenHanded && IsOfWidths ? Doubted(Doubts.Handed) : this;

    private static IEnumerable<Diagnostic> DiagnoseOnePlace(IEnumerable<Failure> failures, Compilation compilation)
    {
        // Text can have several mistakes that are all marked on one name.
        List<Failure> certain = [.. failures.Where(failure => failure.Doubt is null)];
        if (certain.Count > 0)
            return certain.GroupBy(failure => failure.Problem is null ? failure.Message : "").Select(same => same.First().Error);
        return failures.Where(failure => failure.IsWorthWarning(compilation)).Take(1).Select(failure => failure.Warning());
    }

    /// <summary>Whoever turns the error off around a failure means it, and wants no warning in its place.</summary>
    private bool IsWorthWarning(Compilation compilation)
    {
        bool standsForError = Doubt is Doubts.Caught or Doubts.Guarded or Doubts.Handed;
        if (standsForError && CompilationWithAnalyzers.GetEffectiveDiagnostics([Error], compilation).All(error => error.IsSuppressed))
            return false;
        return IsOfWidths || (Doubt == Doubts.Caught && Error.Id == ErrorIds.LawArity);
    }

    private Diagnostic Warning() => Descriptors.DoubtfulWidths.At(Location, $"{Problem ?? Message} {Doubt}", Fix);
}
