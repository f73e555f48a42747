using System.Runtime.CompilerServices;
using Gqa.Algebra;
using Gqa.Resources;

namespace Gqa.Models;

/// <summary>What a sweep is asked: a diagram's meaning, or with a point on its wires, its cost there.</summary>
internal sealed record SweepQuestion(Diagram Diagram, bool NoiseIsChoice, Number[]? Point = null);

/// <summary>
/// Lets the four models share their costly sweeps on this thread, until it is disposed. Each model still pays for a sweep
/// that it is handed, so sharing saves time and buys no model a larger budget.
/// </summary>
internal sealed class SharedSweeps : IDisposable
{
    private const long StepsWorthKeeping = 100_000;

    [ThreadStatic]
    private static SharedSweeps? current;

    private readonly SharedSweeps? outer = current;
    private readonly ConditionalWeakTable<Diagram, List<Finished>> finished = [];

    private SharedSweeps() => current = this;

    /// <summary>How many sweeps were handed on, and not run again.</summary>
    public int Reused { get; private set; }

    public static SharedSweeps Begin() => new();

    public static NoisyEquations? Answer(SweepQuestion question, SparseEvaluator evaluator, Diagram swept) =>
        current is { } shared ? shared.RecallOrRun(question, evaluator, swept) : evaluator.Run(swept);

    public void Dispose() => current = outer;

    private NoisyEquations? RecallOrRun(SweepQuestion question, SparseEvaluator evaluator, Diagram swept)
    {
        if (Recall(question) is { } known)
        {
            Reused++;
            Work.Charge(known.Steps);
            return known.Passed is null ? known.Result : throw new LimitExceededException(known.Passed);
        }

        long before = Work.Remaining;
        try
        {
            NoisyEquations? result = evaluator.Run(swept);
            Keep(result, null);
            return result;
        }
        catch (LimitExceededException stop)
        {
            Keep(null, stop.Limit);
            throw;
        }

        void Keep(NoisyEquations? result, Limit? passed)
        {
            // What a sweep with parameters finds holds only in the case that the prover has open.
            long steps = before - Work.Remaining;
            if (steps < StepsWorthKeeping || evaluator.MetParameter)
                return;
            var sweep = new Finished(question, evaluator.MetNoise, steps, result, passed, RanOut: Work.Remaining < 0);
            finished.GetOrCreateValue(question.Diagram).Add(sweep);
        }
    }

    private Finished? Recall(SweepQuestion question) =>
        finished.TryGetValue(question.Diagram, out List<Finished>? earlier) ? earlier.Find(each => each.Answers(question)) : null;

    private sealed record Finished(SweepQuestion Question, bool MetNoise, long Steps, NoisyEquations? Result, Limit? Passed, bool RanOut)
    {
        public bool Answers(SweepQuestion other)
        {
            bool readsNoiseAlike = !MetNoise || Question.NoiseIsChoice == other.NoiseIsChoice;
            bool samePoint = Question.Point is { } point ? other.Point?.SequenceEqual(point) == true : other.Point is null;

            // The models reach a sweep with budgets that differ by a few steps, which is no reason to try it again.
            bool mayGetFurther = RanOut && Work.Remaining > Steps + (Steps / 100);
            return readsNoiseAlike && samePoint && !mayGetFurther;
        }
    }
}
