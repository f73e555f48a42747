using Gqa.Cli.Server.Reading;
using Gqa.Language;
using Gqa.Testing.Theories;

namespace Gqa.Cli.Server.Verdicts;

/// <summary>Where the outcome of a rule is kept. The versions of a document in which the rule says the same share one.</summary>
internal sealed class Slot
{
    /// <summary>Set before <see cref="Outcome"/>, and sooner for a derivation.</summary>
    public LawOutcome? Law { get; set; }

    public RuleOutcome? Outcome { get; set; }
}

/// <summary>
/// Carries the verdicts of one document from version to version. A rule keeps its slot only if it says the same once every name is
/// resolved, which <see cref="RuleContents"/> decides. That walk is skipped where no text that the rule can depend on has changed.
/// </summary>
internal sealed class VerdictCache
{
    // A rule that is broken for a few keystrokes, or whose edit is undone, finds its verdict again. Older versions are let go.
    private const int VersionsKept = 16;

    private static readonly HashSet<string> AxiomNames = [.. AxiomTable.Entries.Select(axiom => axiom.Name)];

    private readonly Dictionary<(string Name, string Text), Entry> entries = [];
    private readonly Lock gate = new();
    private string[] definitions = [], hiddenAxioms = [];
    private int version;

    /// <summary>A slot for each rule that is checked. It is empty if the rule is new.</summary>
    public Dictionary<RuleDefinition, Slot> Match(TheoryReading reading, CancellationToken cancellation)
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            version++;
            string[] current = DefinitionsOf(reading);
            definitions = current.SequenceEqual(definitions) ? definitions : current;
            string[] hidden = [.. reading.Rules.Select(rule => rule.Name).Where(AxiomNames.Contains)];
            hiddenAxioms = hidden.SequenceEqual(hiddenAxioms) ? hiddenAxioms : hidden;
            var contents = new RuleContents(cancellation);
            var slots = new Dictionary<RuleDefinition, Slot>(reading.Rules.Count);
            foreach (RuleDefinition rule in reading.Rules.Where(rule => rule.Kind != RuleKind.Definition))
                slots[rule] = SlotOf(rule, reading, slots, contents);
            foreach (KeyValuePair<(string, string), Entry> old in entries.Where(entry => version - entry.Value.Version > VersionsKept))
                entries.Remove(old.Key);
            return slots;
        }
    }

    /// <summary>All text that can give a term its meaning. A <c>def</c> reaches backwards, so it matters how many were read.</summary>
    private static string[] DefinitionsOf(TheoryReading reading) =>
    [
        .. reading.Contents.Passages.Where(passage => passage.DefinesTerms).Select(passage => reading.Source.Verbatim(passage.Extent)),
        .. reading.Imports.Found.SelectMany(file => new[] { file.Path, file.Text }),
        .. reading.Rules.Where(rule => rule.Kind == RuleKind.Definition).Select(rule => rule.Name),
    ];

    private static IEnumerable<RuleDefinition> CitedBy(RuleDefinition rule) =>
        rule.Steps.SelectMany(step => step.Rules).Select(use => use.Rule);

    /// <summary>The objection to a step may quote a rule that it cites, or give its lines, and is stale once those differ.</summary>
    private static bool MayQuoteOldText(Entry earlier, RuleDefinition rule)
    {
        bool mayFail = rule.Steps.Count > 0 && earlier.Slot.Outcome is not { Passes: true };
        return mayFail && !(Lines(earlier.Rule).SequenceEqual(Lines(rule)) && Sides(earlier.Rule).SequenceEqual(Sides(rule)));

        static IEnumerable<int> Lines(RuleDefinition citing) =>
            CitedBy(citing).SelectMany(cited => cited.Steps).Select(step => step.Origin.Line);

        static IEnumerable<string> Sides(RuleDefinition citing) =>
            CitedBy(citing).SelectMany(cited => new[] { cited.Left.Range, cited.Right.Range }.Select(cited.Origin.Source.Verbatim));
    }

    /// <summary>Advice names no axiom that a rule hides, and a mistake among the definitions keeps a mend from being found.</summary>
    private static bool MayAdviseOtherwise(Entry earlier, Surroundings now) => earlier.Slot.Outcome is not { Passes: true }
        && (earlier.Surroundings.HiddenAxioms != now.HiddenAxioms || (earlier.Surroundings.HasMistakes && !now.HasMistakes));

    private Slot SlotOf(RuleDefinition rule, TheoryReading reading, Dictionary<RuleDefinition, Slot> above, RuleContents contents)
    {
        Passage passage = reading.PassageOf(rule);
        (string, string) key = (rule.Name, reading.Source.Verbatim(passage.Extent));
        Slot?[] cited = rule.Steps.Count == 0 ? [] : [.. CitedBy(rule).Select(above.GetValueOrDefault)];
        var setting = new Setting(definitions, passage.DefinitionsBefore, reading.States(rule) ? null : rule.Origin, cited);
        var now = new Surroundings(hiddenAxioms, reading.Mistakes.Count > 0);
        Entry? kept = entries.TryGetValue(key, out Entry? earlier) && IsSame(earlier) ? earlier : null;
        return (entries[key] = new Entry(rule, setting, kept?.Slot ?? new Slot(), kept?.Surroundings ?? now, version)).Slot;

        bool IsSame(Entry other) => (other.Setting.IsSameAs(setting) || contents.Of(other.Rule) == contents.Of(rule))
            && !MayQuoteOldText(other, rule) && !MayAdviseOtherwise(other, now);
    }

    private sealed record Entry(RuleDefinition Rule, Setting Setting, Slot Slot, Surroundings Surroundings, int Version);

    /// <summary>What the advice on a failure depends on, as it was when the slot was made. No verdict depends on it.</summary>
    /// <param name="HiddenAxioms">One array for as long as they stay the same.</param>
    /// <param name="HasMistakes">Whether the theory has any.</param>
    private readonly record struct Surroundings(string[] HiddenAxioms, bool HasMistakes);

    /// <summary>What a rule depends on besides the text of its statement.</summary>
    /// <param name="Definitions">One array for as long as they stay the same.</param>
    /// <param name="DefinitionsBefore">How many of them it sees.</param>
    /// <param name="Imported">Where an imported rule is stated. Two of one name may come from one import, by mistake.</param>
    /// <param name="Cited">The slots of the rules that its steps cite; null for an axiom or a definition.</param>
    private readonly record struct Setting(string[] Definitions, int DefinitionsBefore, Origin? Imported, Slot?[] Cited)
    {
        public bool IsSameAs(Setting other) =>
            Definitions == other.Definitions
            && DefinitionsBefore == other.DefinitionsBefore
            && (Imported?.Source.Path, Imported?.Range) == (other.Imported?.Source.Path, other.Imported?.Range)
            && Cited.SequenceEqual(other.Cited);
    }
}
