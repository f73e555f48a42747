using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Strategy;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Repairing;

/// <summary>A rule that failed, and the one way by which a change to it becomes a <see cref="Mend"/>: printed, read and proved.</summary>
internal sealed class Workshop(LawResult failed, RuleDefinition rule, RuleText text)
{
    // Only a proof counts, so sampling is needed just to turn a false candidate away early.
    private const int FewCases = 20;

    private readonly RuleReader reader = new(rule);

    public LawResult Failed => failed;

    public RuleDefinition Rule => rule;

    public RuleText Text => text;

    public static LawResult Check(Law law, CheckOptions options, IEnumerable<Judge>? judges = null) =>
        LawChecker.Check(law, judges ?? Judge.BuiltIn, options with { Cases = FewCases, Progress = null }, CancellationToken.None);

    public Law? Read(RuleText candidate) => reader.Read(candidate.ToString()) is { } read ? Law.Of(read) : null;

    public Mend? Try(MendKind kind, string change, RuleText candidate) =>
        Read(candidate) is { } law && IsProved(law) ? new Mend(kind, change, candidate.ToString(), law) : null;

    public ModelKinds ModelsWhere(Func<Verdict, bool> matches) => failed.Models.Where(model => matches(model.Verdict))
        .Aggregate(ModelKinds.None, (kinds, model) => kinds | (ModelInfo.Find(model.Model)?.Kind ?? ModelKinds.None));

    /// <summary>Most candidates fail where the rule did, so one such model is asked first.</summary>
    private bool IsProved(Law law)
    {
        ModelKinds refuting = ModelsWhere(verdict => verdict == Verdict.Refuted) & law.Models;
        Judge? hardest = Judge.BuiltIn.LastOrDefault(judge => judge.Kind != ModelKinds.AffRel && refuting.HasFlag(judge.Kind));
        bool isWorthAsking = hardest is not null && law.Models != hardest.Kind;
        if (isWorthAsking && Check(law, failed.Options, [hardest!]).Verdict != Verdict.Proved)
            return false;
        return Check(law, failed.Options).Verdict == Verdict.Proved;
    }
}
