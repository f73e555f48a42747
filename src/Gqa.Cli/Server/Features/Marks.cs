using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Features;

internal static class Marks
{
    /// <summary>The verdict after each rule that passes, as an inlay hint.</summary>
    public static InlayHint[] In(TheoryAnalysis theory, TextRange range) =>
    [
        .. from rule in theory.Check.Rules
           where theory.Reading.States(rule)
           let end = theory.Reading.PassageOf(rule).Extent.End
           where range.Touches(end)
           let outcome = theory.Check.Known(rule)
           where outcome is { Passes: true }
           select new InlayHint(theory.Source.PositionOf(end), outcome.Kind.Word(), Diagnostics.Shown(outcome.Describe(rule.Name))),
    ];
}
