using CsCheck;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Cases;

/// <summary>Random schemas in one or two parameters, whose degenerate values are planted and therefore known.</summary>
[TestClass]
public sealed class ProverPropertyTests
{
    private static readonly Gen<Number> Planted = Gen.Frequency(
        (3, Gen.Select(Gen.Int[-60, 60], Gen.Int[1, 9], (top, bottom) => (Number)top / bottom)),
        (1, Gen.Select(Gen.Int[-3, 3], Gen.OneOf(1, -1), Gen.OneOf(2, 5), (whole, sign, radicand) => whole + (sign * Number.Sqrt(radicand)))));

    [TestMethod]
    [DataRow(1, 300, false)]
    [DataRow(2, 120, false)]
    [DataRow(1, 150, true)]
    [DataRow(2, 120, true)]
    public void ProofsSurviveSamplingAndRefutationsAreFalse(int parameters, int count, bool isBuiltIn)
    {
        var verdicts = new List<Verdict>();
        foreach (Schema schema in Gen.Select(Planted, Planted, Gen.UInt, (p, q, seed) => new Schema(p, q, seed)).Take(count))
        {
            Law law = parameters == 1 ? Law.ForAll(a => schema.At(a, a)) : Law.ForAll(schema.At);

            // As a built-in model QuadRel is compared by sweeps, and as a user's by its canonical forms.
            var options = new CheckOptions { Cases = 1 };
            LawResult result = isBuiltIn ? law.In(ModelKinds.QuadRel).Check(options) : law.Check(QuadRel.Model, options);
            string? reason = result.Models.Single(model => model.Verdict != Verdict.Undefined).Reason;
            verdicts.Add(result.Verdict);
            if (result.Counterexample is { Bindings: var bindings })
                Assert.AreEqual(Verdict.Refuted, Exactly(schema, Number.Parse(bindings["a"]), Number.Parse(bindings.Values.Last())), schema.ToString());
            else if (parameters == 1 && result.Verdict != Verdict.Proved)
                Assert.IsTrue(reason is not null && (reason.Contains("is the root of") || reason.Contains("defined only where") || reason.StartsWith("No instance meets", StringComparison.Ordinal)), $"{schema} {result}");

            bool vacuous = reason?.StartsWith("No instance meets", StringComparison.Ordinal) == true;
            Number[] values = result.Verdict == Verdict.Proved || vacuous ? [schema.P, schema.Q, -schema.P, (schema.P + schema.Q) / 2, 0, 1, -70, .. Gens.Rationals.Take(2)] : [];
            foreach ((Number a, Number b) in values.SelectMany(a => parameters == 1 ? [(a, a)] : values.Select(b => (a, b))))
                Assert.IsTrue(Exactly(schema, a, b) is Verdict.Undecided || (!vacuous && Exactly(schema, a, b) is Verdict.Proved), $"{schema} at {a}, {b}");
        }

        Assert.IsTrue(verdicts.Count(verdict => verdict == Verdict.Proved) > count / 6 && verdicts.Count(verdict => verdict == Verdict.Refuted) > count / 6, string.Join(" ", verdicts.CountBy(verdict => verdict)));
    }

    /// <summary>The verdict on one instance, with no symbol in sight; undecided when it claims nothing.</summary>
    private static Verdict Exactly(Schema schema, Number a, Number b)
    {
        try
        {
            return schema.At(a, b).Check(QuadRel.Model).Verdict;
        }
        catch (Exception undefined) when (undefined is DivideByZeroException or UndefinedValueException)
        {
            return Verdict.Undecided;
        }
    }

    private sealed record Schema(Number P, Number Q, uint Seed)
    {
        /// <summary>The seed alone decides the shape, so every call builds the same schema.</summary>
        public Law At(Number a, Number b)
        {
            var pcg = new PCG(0, Seed);
            Number e = Expression(), f = Expression(), guard = Expression();
            bool condition = pcg.Next(7) switch { 0 => guard > 0, 1 => guard <= 0, 2 => guard != 0, 3 => e != 0, 4 => guard == 0, _ => true };
            (Diagram left, Diagram right) = pcg.Next(8) switch
            {
                0 => (Scalar(e) >> Coscalar(e), Id),
                1 => (Codiscard * Codiscard >> Matrix([e, f]), Codiscard),
                2 => (Gaussian(0, e) * Gaussian(0, f) >> Cocopy, Gaussian(0, e * f / (e + f))),
                3 => (Gaussian(f, e) >> Const(f).Mirror(), Empty),
                4 => (Scalar(e.Abs()), Scalar(e)),
                5 => (Codiscard * Codiscard >> Matrix([e, 1], [0, f]), Codiscard * Codiscard),
                6 => (Const(f) >> Coscalar(e) >> Discard, Empty),
                _ => (Normal >> Scalar(e) >> Coscalar(f) >> Scalar(f), Gaussian(0, e * e)),
            };

            // A surrounding diagram may hide the difference, or not.
            Diagram after = pcg.Next(3) > 0 ? Wires(left.Outputs) : Gens.Diagrams(left.Outputs, 1, size: 3, scalars: Gen.OneOf(0, 1, 2).Select(i => i == 0 ? a - P : i)).Generate(pcg, null, out _);
            return (pcg.Next(5) == 0 ? Law.Below(left >> after, right >> after) : Law.Equal(left >> after, right >> after)).Where(condition);

            Number Expression() => pcg.Next(9) switch
            {
                0 => a - P,
                1 => b - Q,
                2 => (a - P) * (b - Q),
                3 => ((a - P) * (a - P)) + ((b - Q) * (b - Q)),
                4 => (a * a) - (P * P),
                5 => (b * b) + 1,
                6 => a + b - P - Q,
                7 => (a * b) - (P * Q),
                _ => (a - P) / (b - Q),
            };
        }
    }
}
