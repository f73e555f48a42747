using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>How SARIF describes one kind of result.</summary>
internal sealed record SarifRule(string Id, string Summary, string Description, string Help)
{
    public static IReadOnlyList<SarifRule> OfVerdicts { get; } =
    [
        ForKind(FindingKind.Refuted, "A law has a counterexample.",
            "The two sides of the law differ at the values in the message, which were evaluated twice.",
            "Correct the law, exclude those values with 'where', or name with 'in' the models in which it holds."),
        ForKind(FindingKind.Undecided, "A law or a derivation could not be decided.",
            "It is neither known to hold nor known to fail. The message gives the reason.",
            "Check that some values meet its conditions and keep both sides defined. If it passed a limit, split it into smaller laws."),
        ForKind(FindingKind.Tested, "A law has no proof, and one is required.",
            "No sampled case fails, but the prover does not cover the law, and the check ran with --require-proof.",
            "State it for fixed widths and diagrams, or check it without --require-proof."),
        ForKind(FindingKind.Invalid, "A step of a derivation does not follow from its reason.",
            "The reason after 'by' does not turn the term before the step into the term after it, or it cites a rule that fails.",
            "Correct the term or the reason. The message says what the rule gives, and whether the step is true."),
    ];

    public static IReadOnlyList<SarifRule> OfErrors { get; } =
    [
        ForError(ErrorIds.WidthMismatch, "The widths of a composition do not fit.",
            "Give the left part as many outputs as the right has inputs."),
        ForError(ErrorIds.ArityContradicted, "A diagram contradicts its stated arity.",
            "Correct the arity or the diagram."),
        ForError(ErrorIds.LawArity, "The sides of a law differ in arity.",
            "Give both sides the same numbers of inputs and outputs."),
        ForError(ErrorIds.OutsideModel, "A diagram is outside its model.",
            "Choose a model that interprets all of its generators."),
        ForError(ErrorIds.InvalidText, "The text cannot be read.",
            "Correct the text as the message says."),
        ForError(ErrorIds.ImpossibleArgument, "An argument is impossible.",
            "Give a value in the range that the message names."),
        ForError(RunError.Unchecked, "The laws could not be checked.",
            "Remove the cause that the message names, and check again."),
    ];

    private static SarifRule ForKind(FindingKind kind, string summary, string description, string remedy) =>
        new(kind.Word(), summary, description, $"{description} {remedy}");

    private static SarifRule ForError(string id, string summary, string remedy) =>
        new(id, summary, $"{summary} No law has a verdict until that is mended.", remedy);
}
