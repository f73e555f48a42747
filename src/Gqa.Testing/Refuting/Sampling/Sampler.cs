using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>
/// Tries instances, repeatably: edge values first, then random ones, every other of which is aimed at a case that the prover left open.
/// </summary>
internal sealed class Sampler(Trial trial, CheckOptions options, IReadOnlyList<Aim> aims)
{
    private const int AttemptsPerCase = 10;
    private const int MostLimits = 3;

    // After this many old instances with no new one between them, the generators have little else to give.
    private const int MostRepeats = 200;

    // After this many, the usual widths are used up, and larger ones are drawn.
    private const int RepeatsBeforeWidening = 3;
    private const int Widest = 40;

    // Widened draws are a bonus, so they must be cheap: a product of two widths makes thousands of wires.
    private const int MostWidenedWires = 4 * Widest;
    private const int MostWidenedSize = 25 * Widest;
    private const long WideningBudget = 1_000_000;
    private static readonly Limit WidenedWork = new("the work of a wide case", WideningBudget / 4, "steps");

    private static readonly Gen<int> Nats = Gen.Frequency((16, Gens.Widths), (3, Gen.Int[0, 5]), (1, Gen.Int[0, 9]));

    private readonly Sample sample = new();
    private readonly HashSet<Claim> tried = [];
    private int repeats;
    private int limits;
    private bool hasNat;
    private long wideningLeft = WideningBudget;

    private bool IsWidening => hasNat && wideningLeft > 0 && repeats >= RepeatsBeforeWidening;

    private bool IsOver => sample.Decisive is not null || sample.WasStopped || repeats >= MostRepeats;

    private bool WantsMore => !IsOver && (sample.Cases < options.Cases || sample.LooksFlat);

    public Sample Run()
    {
        var edges = new EdgeCases((ulong)options.Seed);
        long attempts = (AttemptsPerCase * (long)options.Cases) + 100;

        // Large instances end the sampling early, and asking for more cases buys more work.
        long budget = Limits.ProverWork.Maximum * (1 + (options.Cases / 100));
        for (uint attempt = 0; WantsMore && attempt < attempts && budget > 0; attempt++)
        {
            Chooser? edge = attempt <= options.Cases / 3 ? edges.Next() : null;
            bool isWidening = edge is null && IsWidening;
            using var work = Work.Begin(isWidening ? WidenedWork : Limits.ProverWork);
            try
            {
                Try(edge ?? Random(attempt), isWidening);
            }
            catch (LimitExceededException) when (isWidening)
            {
                wideningLeft = 0;
            }
            catch (LimitExceededException limit)
            {
                sample.Skipped = $"A sampled case passes {limit.Limit}.";

                // The first instance is the simplest, so if that is too large, all are.
                sample.WasStopped = ++limits == MostLimits || attempt == 0;
            }

            budget -= work.Spent;
            wideningLeft -= isWidening ? work.Spent : 0;
        }

        return sample;
    }

    private static bool IsBulky(Diagram side) => side.Inputs + side.Outputs > MostWidenedWires || side.Size > MostWidenedSize;

    private void Try(Chooser choose, bool isWidening)
    {
        Instance instance = trial.Build(choose);
        sample.Place(instance);
        hasNat = hasNat || instance.Bindings.Any(binding => binding.Variable is Variable.Nat);
        if (instance.Claim is { } claim)
        {
            bool isTooDear = isWidening && (IsBulky(claim.Left) || IsBulky(claim.Right));
            repeats = !isTooDear && tried.Add(claim) ? 0 : repeats + 1;
            if (repeats > 0)
                return;
        }

        sample.Record(trial.Judge(instance), options.Cases);
    }

    private Chooser Random(uint attempt)
    {
        var pcg = new PCG(attempt, (ulong)options.Seed);
        var reals = new List<Number>();
        Gen<int> nats = IsWidening ? Gen.Int[0, Math.Min(Widest, tried.Count + repeats)] : Nats;
        bool isAimed = attempt % 2 == 1 && aims.Count > 0;
        return (isAimed ? aims[(int)(attempt / 2 % aims.Count)](Choose) : null) ?? Choose;

        object Choose(Variable variable, int position) => variable switch
        {
            Variable.Real => NextReal(),
            Variable.Nat => (Number)nats.Generate(pcg, null, out _),
            Variable.Rotation => Gens.Angles.Generate(pcg, null, out _),
            Variable.Shaped shaped => new DiagramGen(shaped.Domain, shaped.MostPieces, Gens.Numbers).Generate(pcg, null, out _),
            _ => ((Variable.Drawn)variable).At(pcg.Next(), pcg.Next64()),
        };

        // Laws often fail only where two parameters are equal or opposite.
        Number NextReal()
        {
            bool echoesEarlier = reals.Count > 0 && pcg.Next(5) == 0;
            reals.Add(echoesEarlier ? Echo() : Gens.Numbers.Generate(pcg, null, out _));
            return reals[^1];
        }

        Number Echo() => reals[(int)pcg.Next((uint)reals.Count)] * (pcg.Next(2) == 0 ? 1 : -1);
    }
}
