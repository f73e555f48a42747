using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>The method that tries instances, and so can refute a law but never prove one.</summary>
internal static class RandomCases
{
    private const string NoneFound = "No instance was found that meets the conditions and has every expression defined.";

    public static Answer Try(Inquiry inquiry)
    {
        Sample sample = inquiry.Sample = new Sampler(inquiry.Trial, inquiry.Options, inquiry.Aims).Run();
        if (sample.Decisive is { } found)
            return Answer.From(found);
        if (inquiry.Trial.DrawsOutside.AreAll)
            return new Answer.Uninterpreted(DrawsOutsideModel.Reason);
        if (sample.Unevaluable is { } blind)
        {
            string problem = $"The case {blind.NumbersText} cannot be evaluated, so the others are no evidence for it.";
            return new Answer.Open(Doubt.Unevaluable, $"{problem} {blind.Remark}");
        }

        return sample.WasStopped || sample.Cases == 0 ? new Answer.Open(Doubt.NoEvidence, sample.Skipped ?? NoneFound) : Answer.None;
    }
}
