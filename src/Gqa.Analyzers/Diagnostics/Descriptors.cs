using System.Collections.Immutable;
using System.Globalization;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>The rules. Each message is written where the mistake is found, since the parser words its own.</summary>
internal static class Descriptors
{
    private const string Category = "Gqa";

    public static readonly DiagnosticDescriptor WidthMismatch = new(
        ErrorIds.WidthMismatch, "The widths of a sequential composition differ", "{0}", Category, DiagnosticSeverity.Error, true,
        "The left side of a sequential composition must have as many outputs as the right side has inputs.",
        HelpLinks.To(ErrorIds.WidthMismatch));

    public static readonly DiagnosticDescriptor ArityContradicted = new(
        ErrorIds.ArityContradicted, "A diagram contradicts its [Arity]", "{0}", Category, DiagnosticSeverity.Error, true,
        "A diagram that is returned, assigned or passed must have the inputs and outputs that [Arity] declares.",
        HelpLinks.To(ErrorIds.ArityContradicted));

    public static readonly DiagnosticDescriptor LawArity = new(
        ErrorIds.LawArity, "The sides of a law differ in arity", "{0}", Category, DiagnosticSeverity.Error, true,
        "Both sides of a law must have the same inputs and the same outputs.",
        HelpLinks.To(ErrorIds.LawArity));

    public static readonly DiagnosticDescriptor OutsideModel = new(
        ErrorIds.OutsideModel, "A model lacks a generator of the diagram", "{0}", Category, DiagnosticSeverity.Error, true,
        "Gauss interprets causal diagrams only, GaussEx extended ones too, and neither has an order.",
        HelpLinks.To(ErrorIds.OutsideModel));

    public static readonly DiagnosticDescriptor InvalidText = new(
        ErrorIds.InvalidText, "Diagram text has a mistake", "{0}", Category, DiagnosticSeverity.Error, true,
        "Constant diagram text and theory files are read by the parser that reads them at run time.",
        HelpLinks.To(ErrorIds.InvalidText));

    public static readonly DiagnosticDescriptor ImpossibleArgument = new(
        ErrorIds.ImpossibleArgument, "A constant argument is impossible", "{0}", Category, DiagnosticSeverity.Error, true,
        "No diagram has a negative width, a permutation that misses a wire, or a ragged matrix.",
        HelpLinks.To(ErrorIds.ImpossibleArgument));

    public static readonly DiagnosticDescriptor DroppedLaw = new(
        "GQA007", "A law or its verdict is dropped", "{0}", Category, DiagnosticSeverity.Warning, true,
        "Making or checking a law throws nothing when it is false. Assert it, or use the verdict.",
        HelpLinks.To("GQA007"));

    public static readonly DiagnosticDescriptor IntegerArithmetic = new(
        "GQA008", "Integer arithmetic is used as real", "{0}", Category, DiagnosticSeverity.Warning, true,
        "Between integers, / drops the remainder and ^ is exclusive or, before the result becomes a Number.",
        HelpLinks.To("GQA008"));

    public static readonly DiagnosticDescriptor DoubtfulWidths = new(
        "GQA009", "Widths may not fit", "{0}", Category, DiagnosticSeverity.Warning, true,
        "The widths fit for only one value of an integer, on only some branches, or only if a guard keeps the code from running.",
        HelpLinks.To("GQA009"));

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        WidthMismatch, ArityContradicted, LawArity, OutsideModel, InvalidText, ImpossibleArgument,
        DroppedLaw, IntegerArithmetic, DoubtfulWidths,
    ];

    public static Diagnostic At(
        this DiagnosticDescriptor rule, Location location, string message, string? fix = null, Location? related = null)
    {
        Location[] others = related is null ? [] : [related];
        ImmutableDictionary<string, string?>? properties = fix is null ? null : NoProperties.Add(nameof(Fix), fix);
        return Diagnostic.Create(rule, location, others, properties, message);
    }

    public static Diagnostic WithoutFix(this Diagnostic diagnostic, Location? related) =>
        diagnostic.Descriptor.At(diagnostic.Location, diagnostic.GetMessage(CultureInfo.InvariantCulture), related: related);

    /// <summary>
    /// What a code fix needs: the surplus of outputs (GQA001), new arguments for the attribute (GQA002), the right spelling
    /// (GQA005), or the type to calculate in (GQA008).
    /// </summary>
    public static string? Fix(this Diagnostic diagnostic) => diagnostic.Properties.GetValueOrDefault(nameof(Fix));

    private static ImmutableDictionary<string, string?> NoProperties => ImmutableDictionary<string, string?>.Empty;
}
