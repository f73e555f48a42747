using Gqa.Inference;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class FloatEngineTests
{
    private const string Flat = "let x = uniform() in let y = uniform() in ", Proper = "let x = normal() in let y = normal() in ";

    [TestMethod]
    [DataRow(Flat + "x + y =:= 1; x + (1 + EPS) * y =:= 2; (x, y)")]
    [DataRow(Proper + "0.1 * x + 0.7 * y =:= 1; 0.3 * x + (2.1 + EPS) * y =:= 3; (x, y)")]
    [DataRow(Proper + "x / 3 =:= 0.1; x =:= 0.3 + EPS; (x, y)")]
    [DataRow(Flat + "x + y + normal() =:= 1; x + (1 + EPS) * y + normal() =:= 2; (x, y)")]
    [DataRow(Flat + "x + y / 3 =:= 1; 3 * x + (1 + EPS) * y")]
    public void ACloseDecisionIsRightToTwentyDigitsAndAlwaysGetsAWarning(string template)
    {
        foreach (int digits in (int[])[0, 3, 6, 12, 15, 16, 17, 20, 25, 30, 40, 100])
        {
            string text = template.Replace("EPS", digits == 0 ? "0" : $"1e-{digits}", StringComparison.Ordinal);
            GaussianProgram program = GaussianProgram.Parse(text);
            Posterior<double> rounded = program.InferFloat();
            Assert.AreEqual(digits > 10, rounded.Warnings.Any(warning => warning.StartsWith("A rank decision was close", StringComparison.Ordinal)), text);
            if (digits <= 20)
                Agreement.OfMarginals(program.Infer(), rounded, text, slack: 1e-9);
        }
    }

    [TestMethod]
    [DataRow("let x = gaussian(0, 1e15) in gaussian(x, 1e-15) =:= 3; x")]
    [DataRow("let x = normal() in let y = gaussian(x, 1e-24) in gaussian(y, 1) =:= 3; (x, y, x - y)")]
    [DataRow(Proper + "let e = normal() in x + y + 1e-15 * e =:= 3; (x, y, e, x + y)")]
    [DataRow("let x = 1e100 * normal() in let y = 1e-100 * normal() in x / 1e100 + y * 1e100 =:= 1; (x, y)")]
    public void WidelyDifferentSizesLoseNoDigits(string text)
    {
        GaussianProgram program = GaussianProgram.Parse(text);
        Agreement.OfEngines(program.Infer(), program.InferFloat(), text);
        Assert.IsEmpty(program.InferFloat().Warnings);
    }

    [TestMethod]
    [DataRow("let x = normal() in let y = gaussian(x, 1e-40) in (x, y)", "differ by a factor above 1e32")]
    [DataRow("1e-200 * normal()", "fell below the range")]
    [DataRow("let x = uniform() in 1e-200 * (1e-200 * x)  + 0 * x", "fell below the range")]
    public void TheEdgesOfTheArithmeticGetAWarning(string text, string warning) => Assert.Contains(warning, GaussianProgram.Parse(text).InferFloat().Warnings.Single());

    [TestMethod]
    public void AnUnstableRecurrenceGetsAWarning()
    {
        // The value stays at 1, but each step multiplies its error by 2.1.
        var model = new GaussianModel();
        RandomVariable x = model.Constant(1);
        for (int step = 0; step < 90; step++)
            x = (2.1 * x) - 1.1;
        Assert.AreEqual(1, model.Infer(x).Mean(x));
        Assert.StartsWith("Rounding errors grew", model.InferFloat(x).Warnings.Single());
    }

    [TestMethod]
    [DataRow("1e400 * normal()")]
    [DataRow("1e200 * normal()")]
    [DataRow("gaussian(0, 1e-400)")]
    [DataRow("normal() =:= 1e200")]
    [DataRow("let x = uniform() in 1e200 * (1e200 * x) =:= 1; x")]
    public void LeavingTheRangeIsRefused(string text) => Assert.ThrowsExactly<OverflowException>(() => GaussianProgram.Parse(text).InferFloat());

    [TestMethod]
    [DataRow(0.5, false)]
    [DataRow(0.5, true)]
    [DataRow(2.0, false)]
    [DataRow(2.0, true)]
    public void NoiselessDynamicsAreStableInEitherDirection(double rate, bool reversed)
    {
        var model = new GaussianModel();
        RandomVariable[] states = [.. reversed ? model.Uniform(200).Reverse() : model.Uniform(200)];
        for (int t = 0; t < states.Length; t++)
        {
            model.Condition(model.Gaussian(states[t], 1), t % 3);
            if (t > 0)
                model.Condition(states[t], (rate * states[t - 1]) + 0.1);
        }

        Agreement.OfMarginals(model.Infer(states), model.InferFloat(states), "");
        Assert.IsEmpty(model.InferFloat(states).Warnings);
    }

    /// <summary>Solving these constraints in a fixed order would march across the grid, and multiply errors by 6 at each row.</summary>
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AGridOfNoiselessAveragesIsSolvedInAnyUnits(bool changeUnits)
    {
        const int Side = 32;
        var model = new GaussianModel();
        var random = new Random(1);
        RandomVariable[] cells = [.. model.Uniform(Side * Side).Select(cell => cell * Unit())];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (cell / Side is > 0 and < Side - 1 && cell % Side is > 0 and < Side - 1)
                model.Condition(Unit() * ((4 * cells[cell]) - cells[cell - 1] - cells[cell + 1] - cells[cell - Side] - cells[cell + Side]), 0);
            else
                model.Condition(model.Gaussian(cells[cell], 1), Harmonic(cell));
        }

        Posterior<double> posterior = model.InferFloat(cells);
        Assert.IsEmpty(posterior.Warnings);
        for (int cell = 0; cell < cells.Length; cell++)
        {
            Agreement.Close(Harmonic(cell), posterior.Mean(cells[cell]), "mean");
            Agreement.Close(posterior.Variance(cells[^(cell + 1)]), posterior.Variance(cells[cell]), "the variances have the grid's symmetry");
        }

        Number Unit() => changeUnits ? ((Number)10).Pow(12 * random.Next(-1, 2)) : 1;

        static int Harmonic(int cell) => 1 + (cell / Side * (cell % Side));
    }

    /// <summary>The last pivot is zero only after thousands of rotations, whose errors add up.</summary>
    [TestMethod]
    [DataRow(30)]
    [DataRow(70)]
    [DataRow(100)]
    public void ALargeGridOfDifferencesLeavesItsLevelOpen(int side)
    {
        var model = new GaussianModel();
        RandomVector cells = model.Uniform(side * side);
        for (int cell = 0; cell < cells.Count; cell++)
        {
            if (cell % side > 0)
                model.Condition(model.Gaussian(cells[cell], 0.3), cells[cell - 1] + 0.1);
            if (cell >= side)
                model.Condition(model.Gaussian(cells[cell], 0.7), cells[cell - side]);
        }

        RandomVariable difference = cells[5] - cells[(side - 1) * side];
        Posterior<double> posterior = model.InferFloat(cells[0], difference);
        Assert.IsFalse(posterior.IsDetermined(cells[0]));
        Agreement.Close(0.5, posterior.Mean(difference), "mean");
        Assert.IsEmpty(posterior.Warnings);
    }

    [TestMethod]
    public void TheTotalsOfATableKeepTheModelSparse()
    {
        const int Side = 48;
        var model = new GaussianModel();
        RandomVariable[] cells = [.. Enumerable.Range(0, Side * Side).Select(_ => model.Normal())];
        foreach (IEnumerable<RandomVariable> line in cells.Chunk(Side).Concat(Enumerable.Range(0, Side).Select(column => cells.Where((_, i) => i % Side == column))))
            model.Condition(line.Aggregate((sum, cell) => sum + cell), Side);
        Posterior<double> posterior = model.InferFloat(cells);
        foreach (RandomVariable cell in cells)
        {
            Agreement.Close(1, posterior.Mean(cell), "mean");
            Agreement.Close(Math.Pow(1 - (1.0 / Side), 2), posterior.Variance(cell), "variance");
        }
    }

    [TestMethod]
    public void OneConditionOnEveryVariableKeepsTheModelSparse()
    {
        const int Count = 5000;
        var model = new GaussianModel();
        RandomVariable[] parts = [.. Enumerable.Range(0, Count).Select(_ => model.Normal())];
        model.Condition(parts.Aggregate((sum, part) => sum + part), Count);
        Posterior<double> posterior = model.InferFloat(parts);
        Assert.AreEqual((1.0, 1 - (1.0 / Count), Count / 2.0), (posterior.Means.Distinct().Single()!.Value, posterior.Variances.Distinct().Single()!.Value, posterior.Score));
        Agreement.Close(-1.0 / Count, posterior.Covariance(parts[0], parts[^1]), "covariance");
        Assert.Contains("--marginals", Assert.ThrowsExactly<LimitExceededException>(() => posterior.Joint()).Message);
    }
}
