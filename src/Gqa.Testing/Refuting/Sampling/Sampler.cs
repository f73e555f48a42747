using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Constructing;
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
    private const int AttemptsPerEarlyCase = 3;
    private const int EvaluationsPerCase = 8;
    private const int LeastEvaluations = 400;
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

    // Hypotheses cost a few evaluations for each unknown, and hold trivially without wires.
    private static readonly Gen<int> NatsUnderHypotheses = Gen.Frequency((12, Gen.Int[1, 2]), (7, Gen.Int[2, 3]), (1, Gen.Int[0, 4]));

    private readonly Sample sample = new();
    private readonly HashSet<Claim> tried = [];
    private readonly EdgeCases edges = new((ulong)options.Seed);
    private readonly HypothesisSolver solver = new(trial);
    private readonly Stock stock = new();
    private uint attempt;
    private int repeats;
    private int limits;
    private bool hasNat;
    private long wideningLeft = WideningBudget;

    // Large instances end the sampling early, and asking for more cases buys more work.
    private long workLeft = Limits.ProverWork.Maximum * (1 + (options.Cases / 100));

    private bool IsWidening => hasNat && !trial.HasHypotheses && wideningLeft > 0 && repeats >= RepeatsBeforeWidening;

    private bool IsOver => sample.Decisive is not null || sample.WasStopped || repeats >= MostRepeats || workLeft <= 0;

    /// <summary>Goes on until this many cases have held in all. Stopping on the way changes none of the instances.</summary>
    public Sample RunUpTo(int cases)
    {
        bool isLast = cases >= options.Cases;
        long attempts = isLast ? (AttemptsPerCase * (long)cases) + 100 : AttemptsPerEarlyCase * cases;
        long evaluations = (EvaluationsPerCase * (long)cases) + (isLast ? LeastEvaluations : 0);
        for (; !IsOver && WantsMore() && attempt < attempts && solver.Evaluations < evaluations; attempt++)
            Attempt();
        return sample;

        bool WantsMore() => sample.Cases < cases || (isLast && sample.LooksFlat);
    }

    private void Attempt()
    {
        // Edge values seldom meet hypotheses, so there they take turns with constructed ones.
        bool isTurnOfEdge = attempt <= options.Cases / 3 && !(trial.HasHypotheses && attempt % 2 == 1);
        Chooser? edge = isTurnOfEdge ? edges.Next() : null;
        bool isWidening = edge is null && IsWidening;
        using var work = Work.Begin(isWidening ? WidenedWork : Limits.ProverWork);
        try
        {
            if ((edge ?? Drawn()) is { } choose)
                Try(choose, isWidening);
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

        workLeft -= work.Spent;
        wideningLeft -= isWidening ? work.Spent : 0;
    }

    private Chooser? Drawn()
    {
        var pcg = new PCG(attempt, (ulong)options.Seed);
        if (!trial.HasHypotheses)
            return Random(pcg, IsWidening ? Gen.Int[0, Math.Min(Widest, tried.Count + repeats)] : Nats);
        Chooser random = Random(pcg, NatsUnderHypotheses);

        // The solver passes over a fault in the user's code, which an instance that is built as drawn brings out.
        if (pcg.OneIn(16))
            return random;
        Chooser special = new SpecialDiagrams(pcg).Over(random);
        return solver.Meet(pcg.OneIn(3) ? stock.Over(special, pcg) : special, pcg);
    }

    private static bool IsBulky(Diagram side) => side.Inputs + side.Outputs > MostWidenedWires || side.Size > MostWidenedSize;

    private void Try(Chooser choose, bool isWidening)
    {
        Instance instance = trial.Build(choose);
        sample.Place(instance);
        hasNat = hasNat || instance.Bindings.Any(binding => binding.Variable is Variable.Nat);
        if (instance.Claim is { } claim)
        {
            if (claim.HasHypotheses)
                stock.Add(instance);
            bool isTooDear = isWidening && (IsBulky(claim.Left) || IsBulky(claim.Right));
            repeats = !isTooDear && tried.Add(claim.Conclusion) ? 0 : repeats + 1;
            if (repeats > 0)
                return;
        }

        sample.Record(trial.Judge(instance), options.Cases);
    }

    private Chooser Random(PCG pcg, Gen<int> nats)
    {
        var reals = new List<Number>();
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
