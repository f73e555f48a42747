using System.Collections.Immutable;
using System.Globalization;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>Mistakes in text, with the ids that the command line gives them and what their fixes need.</summary>
internal static class TextDiagnostics
{
    private const string Written = nameof(Written);

    /// <summary>A mistake whose only fix is its spelling.</summary>
    public static Diagnostic At(this TextError error, Location location, bool canFix, string? message)
    {
        string? spelling = canFix && error.Id == ErrorIds.InvalidText ? error.Suggestion : null;
        return RuleOf(error).At(location, message ?? error.Message, spelling);
    }

    /// <summary>A mistake in a diagram or a theory.</summary>
    /// <param name="error">The mistake.</param>
    /// <param name="location">Where to mark it.</param>
    /// <param name="inFile">Where a range of the text lies in that file, or null where it cannot be edited.</param>
    public static Diagnostic At(this TextError error, Location location, Func<TextRange, TextRange?> inFile)
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        if (error is { Id: ErrorIds.InvalidText, Suggestion: { } spelling } && inFile(error.Range) is not null)
            properties = properties.Add(nameof(Descriptors.Fix), spelling);
        if (Widening.Of(error, inFile) is { } widening)
            properties = properties.Add(nameof(Widening), widening.Encode());
        return Diagnostic.Create(RuleOf(error), location, properties, error.Message);
    }

    /// <summary>The fix of a width in text, if it lies in the diagnostic's file.</summary>
    public static Widening? TextWidening(this Diagnostic diagnostic) =>
        diagnostic.WhereWritten() is null ? Widening.Decode(diagnostic.Properties.GetValueOrDefault(nameof(Widening))) : null;

    /// <summary>A mistake in a constant field, as the member that parses the field sees it.</summary>
    public static Diagnostic SeenFrom(this Diagnostic mistake, Location use) =>
        Move(mistake, use, [mistake.Location], mistake.Properties.Add(Written, null));

    /// <summary>The place in a constant field, for a mistake that is marked where the field is used.</summary>
    public static Location? WhereWritten(this Diagnostic mistake) =>
        mistake.Properties.ContainsKey(Written) && mistake.AdditionalLocations is [var place] ? place : null;

    public static Diagnostic MovedToWhereWritten(this Diagnostic mistake) =>
        Move(mistake, mistake.AdditionalLocations[0], [], mistake.Properties.Remove(Written));

    private static DiagnosticDescriptor RuleOf(TextError error) => Descriptors.All.First(rule => rule.Id == error.Id);

    private static Diagnostic Move(Diagnostic mistake, Location place, Location[] others, ImmutableDictionary<string, string?> notes) =>
        Diagnostic.Create(mistake.Descriptor, place, others, notes, mistake.GetMessage(CultureInfo.InvariantCulture));
}
