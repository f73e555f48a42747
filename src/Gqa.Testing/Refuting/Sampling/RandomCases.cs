using Gqa.Testing.Claims;
using Gqa.Testing.Guarding;
using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>The methods that try instances, and so can refute a law but never prove one.</summary>
internal static class RandomCases
{
    private const string NoneFound = "No instance was found that meets the conditions and has every expression defined.";
    private const int GlanceCases = 20;

    /// <summary>The first few cases and a generic one, which refute most false laws before a proof is sought.</summary>
    public static Answer Glance(Inquiry inquiry)
    {
        Sample sample = SampleUpTo(inquiry, Math.Min(GlanceCases, inquiry.Options.Cases));
        if (sample.Decisive is { } found)
            return Answer.From(found);
        bool isGuarded = inquiry.Trial.HasWidthsOrDiagrams && !sample.WasStopped;
        if (!isGuarded || GenericInstance.Find(inquiry) is not GenericFinding.Fails fails)
            return Answer.None;

        // The law is false, and sampled numbers make a plainer counterexample than generic ones.
        Instance? sampled = SampleUpTo(inquiry, inquiry.Options.Cases).Decisive;
        return new Answer.Refuted(sampled is { Outcome: Outcome.Fails } ? sampled : fails.Instance);
    }

    /// <summary>All the cases. After a glance it goes on where that stopped, so the sequence is the same.</summary>
    public static Answer Try(Inquiry inquiry)
    {
        Sample sample = SampleUpTo(inquiry, inquiry.Options.Cases);
        if (sample.Decisive is { } found)
            return Answer.From(found);
        if (inquiry.Trial.DrawsOutside.AreAll)
            return new Answer.Uninterpreted(DrawsOutsideModel.Reason);
        if (sample.Unevaluable is { } blind)
        {
            string problem = $"The case {blind.NumbersText} cannot be evaluated, so the others are no evidence for it.";
            return new Answer.Open(Doubt.Unevaluable, $"{problem} {blind.Remark}");
        }

        if (sample.WasStopped)
            return new Answer.Open(Doubt.NoEvidence, sample.Skipped ?? NoneFound);
        return inquiry.Trial.HasWidthsOrDiagrams ? Guard(inquiry, sample) : Evidence(sample);
    }

    private static Sample SampleUpTo(Inquiry inquiry, int cases)
    {
        inquiry.SampleUpTo ??= new Sampler(inquiry.Trial, inquiry.Options, inquiry.Aims).RunUpTo;
        return inquiry.Sample = inquiry.SampleUpTo(cases);
    }

    private static Answer Evidence(Sample sample) =>
        sample.Cases > 0 ? Answer.None : new Answer.Open(Doubt.NoEvidence, sample.Objection ?? sample.Skipped ?? NoneFound);

    private static Answer Guard(Inquiry inquiry, Sample sample)
    {
        // A search that found nothing at a glance has more samples to go by.
        if (inquiry.Generic is not GenericFinding.Found)
            inquiry.Generic = null;
        switch (GenericInstance.Find(inquiry))
        {
            case GenericFinding.Fails fails:
                return new Answer.Refuted(fails.Instance);
            case GenericFinding.Found found when sample.Cases == 0:
                sample.Record(found.Instance, wanted: 1);
                break;
            case GenericFinding.Sliver sliver:
                sample.Objection = sliver.Reason;
                break;
            case GenericFinding.None none when sample.Skipped is null || sample.Cases > 0:
                sample.Objection = none.Reason;
                break;
        }

        return Evidence(sample);
    }
}
