using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Checking;
using Gqa.Testing.Laws;
using Gqa.Testing.Proving;

namespace Gqa.Testing.Sampling;

/// <summary>What sampling found.</summary>
/// <param name="Decisive">An instance that fails, or that the model does not interpret.</param>
/// <param name="Cases">How many instances held.</param>
/// <param name="Skipped">Why an instance could not be evaluated, if one could not.</param>
/// <param name="Landmarks">A few of the instances that held, from the simplest on.</param>
/// <param name="WasStopped">Whether too many instances passed a limit.</param>
internal sealed record Sample(Instance? Decisive, int Cases, string? Skipped, IReadOnlyList<Instance> Landmarks, bool WasStopped = false);

/// <summary>Tries instances, repeatably: edge values first, then random ones, every other of which is aimed at a case that the prover left open.</summary>
internal sealed class Sampler(Trial trial, CheckOptions options, IReadOnlyList<Target> targets)
{
    private const int AttemptsPerCase = 10;
    private const int MostLimits = 3;

    private static readonly Gen<int> Nats = Gen.Frequency((16, Gens.Widths), (3, Gen.Int[0, 5]), (1, Gen.Int[0, 9]));

    public Sample Run()
    {
        var edges = new EdgeCases((ulong)options.Seed);
        var landmarks = new List<Instance>();
        (int cases, int limits, string? remark) = (0, 0, null);

        // Large instances end the sampling early, and asking for more cases buys more work.
        long budget = Limits.ProverWork.Maximum * (1 + (options.Cases / 100));
        for (uint attempt = 0; cases < options.Cases && attempt < (AttemptsPerCase * (long)options.Cases) + 100 && budget > 0; attempt++)
        {
            using var work = Work.Begin(Limits.ProverWork);
            try
            {
                Instance instance = trial.Run((attempt <= options.Cases / 3 ? edges.Next() : null) ?? Random(attempt));
                if (instance.Outcome is Outcome.Fails or Outcome.Outside)
                    return new Sample(instance, cases, null, landmarks);
                remark = instance.Outcome == Outcome.Unrepresentable ? instance.Remark : remark;
                if (instance.Outcome == Outcome.Holds && (int.IsPow2(++cases) || cases == options.Cases))
                    landmarks.Add(instance);
            }
            catch (LimitExceededException limit)
            {
                remark = $"A sampled case passes {limit.Limit}.";
                if (++limits == MostLimits)
                    return new Sample(null, cases, remark, landmarks, WasStopped: true);
            }

            budget -= work.Spent;
        }

        return new Sample(null, cases, remark, landmarks);
    }

    private Chooser Random(uint attempt)
    {
        var pcg = new PCG(attempt, (ulong)options.Seed);
        var reals = new List<Number>();
        return (attempt % 2 == 1 && targets.Count > 0 ? targets[(int)(attempt / 2 % targets.Count)].Aim(Choose) : null) ?? Choose;

        object Choose(Variable variable, int position) => variable switch
        {
            Variable.Real => NextReal(),
            Variable.Nat => (Number)Nats.Generate(pcg, null, out _),
            Variable.Rotation => Gens.Angles.Generate(pcg, null, out _),
            Variable.Shaped shaped => new DiagramGen(shaped.Domain, shaped.MostPieces, Gens.Numbers).Generate(pcg, null, out _),
            _ => ((Variable.Drawn)variable).At(pcg.Next(), pcg.Next64()),
        };

        // Laws often fail only where two parameters are equal or opposite.
        Number NextReal()
        {
            reals.Add(reals.Count > 0 && pcg.Next(5) == 0 ? reals[(int)pcg.Next((uint)reals.Count)] * (pcg.Next(2) == 0 ? 1 : -1) : Gens.Numbers.Generate(pcg, null, out _));
            return reals[^1];
        }
    }
}
