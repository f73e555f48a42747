using Gqa.Language;
using Gqa.Testing.Theories;

namespace Gqa.Testing.Repairing;

/// <summary>Mends the false rules of one file in their places, and leaves the rest of it as it is written.</summary>
/// <param name="module">The file.</param>
/// <param name="check">Checks a text in the file's place.</param>
internal sealed class FileMender(TheoryModule module, Func<string, TheoryResult> check)
{
    private readonly Skeleton skeleton = Skeleton.Of(module.Source);
    private readonly OrderedDictionary<RuleDefinition, Mend> mended = [];
    private readonly OrderedDictionary<RuleDefinition, string> leftOut = [];

    public RepairedTheory Repair(TheoryResult result, CancellationToken cancellation)
    {
        Mend?[] mends = Workers.Map(result.Laws, MendOf, result.Options.Threads, progress: null);
        foreach ((LawResult law, Mend? mend) in result.Laws.Zip(mends))
        {
            if (mend is not null)
                mended[law.Law.Rule!] = mend;
            else if (law.Verdict == Verdict.Refuted)
                leftOut[law.Law.Rule!] = $"{law.Law.Name} is refuted, and no mend was found.";
        }

        LeaveOutDependents();
        LeaveOutBrokenDerivations();
        return new RepairedTheory(Write(), [.. mended.Values], [.. leftOut.Keys.Select(rule => rule.Name)]);

        Mend? MendOf(LawResult law) => IsOwn(law.Law.Rule!) ? Mender.Find(law, Mender.FullBudget, cancellation) : null;
    }

    private static IEnumerable<RuleDefinition> CitedBy(RuleDefinition rule) => rule.Steps.SelectMany(step => step.Rules).Select(use => use.Rule);

    private bool IsOwn(RuleDefinition rule) => rule.Origin.Source == module.Source;

    private void LeaveOutDependents()
    {
        foreach (RuleDefinition rule in module.Rules)
        {
            if (CitedBy(rule).FirstOrDefault(leftOut.ContainsKey) is { } cited)
                leftOut.TryAdd(rule, $"{rule.Name} cites {cited.Name}, which is left out.");
        }
    }

    /// <summary>A derivation that cites a mended rule stays if its steps are valid under that too.</summary>
    private void LeaveOutBrokenDerivations()
    {
        RuleDefinition[] citing = [.. module.Rules.Where(rule => !leftOut.ContainsKey(rule) && CitedBy(rule).Any(mended.ContainsKey))];
        if (citing.Length == 0)
            return;
        HashSet<string> valid = ValidDerivations();
        foreach (RuleDefinition rule in citing.Where(rule => !valid.Contains(rule.Name)))
            leftOut[rule] = $"{rule.Name} does not follow from the mended rules.";
        LeaveOutDependents();
    }

    private HashSet<string> ValidDerivations()
    {
        try
        {
            return [.. check(Write()).Derivations.Where(derivation => derivation.IsValid).Select(derivation => derivation.Name)];
        }
        catch (InvalidTextException)
        {
            // A step gives a rule an argument outside its narrowed class.
            return [];
        }
    }

    private string Write()
    {
        IEnumerable<(TextRange, string)> rules =
            from each in mended
            select Replace(each.Key, $"# Mended. {each.Value.Change}\n{skeleton.Reworded(each.Key, each.Value.Text)}");
        IEnumerable<(TextRange, string)> comments = leftOut.Where(each => IsOwn(each.Key)).Select(each => AsComment(each.Key, each.Value));
        string imported = string.Concat(leftOut.Where(each => !IsOwn(each.Key)).Select(each => Imported(each.Key)));
        return (imported + skeleton.Edited(rules.Concat(comments))).ReplaceLineEndings("\n").TrimEnd() + "\n";

        static string Imported(RuleDefinition rule) => $"# {rule.Name} is imported, and does not hold. Repair the file that states it.\n";
    }

    private (TextRange, string) AsComment(RuleDefinition rule, string reason)
    {
        TextRange range = skeleton.Defining(rule).Range;
        string comment = $"# {reason}\n{module.Source.Verbatim(range)}".ReplaceLineEndings("\n# ");
        bool endsItsLine = range.End == module.Source.Text.Length || SourceFile.IsLineBreak(module.Source.Text[range.End]);
        return Replace(rule, endsItsLine ? comment : comment + "\n");
    }

    private (TextRange, string) Replace(RuleDefinition rule, string text)
    {
        TextRange range = skeleton.Defining(rule).Range;
        bool startsItsLine = module.Source.Locate(range.Start).Column == 1;
        return (range, startsItsLine ? text : "\n" + text);
    }
}
