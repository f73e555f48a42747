using System.Globalization;
using Gqa.Inference;
using Gqa.Inference.Engine;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Benchmarks;

/// <summary>The floating-point engine. Every time includes building the model, and all its means and variances.</summary>
internal sealed class InferenceSuite() : Suite("inference")
{
    private const int Steps = 100_000, Side = 100;
    private const double ObservationVariance = 15099, LevelVariance = 1469.1;

    public override IEnumerable<Figure> Run()
    {
        yield return DenseBlock();
        yield return NestedLets();
        foreach (Figure figure in LocalLevel().Concat(Grids()))
            yield return figure;
    }

    private static IEnumerable<Figure> LocalLevel()
    {
        double[] million = Observations(10 * Steps), observations = million[..Steps];
        double[] peer = Statsmodels(observations);
        Posterior<double> posterior = Smooth(observations);
        double gap = Math.Max(Math.Abs((posterior.Means[Steps / 2]!.Value / peer[1]) - 1), Math.Abs((posterior.Variances[Steps / 2]!.Value / peer[2]) - 1));
        Cost ours = Measure.InProcess(() => Smooth(observations)), longer = Measure.InProcess(() => Smooth(million), iterations: 3);
        yield return new("local level, 100,000 steps", $"{Cost.Time(ours.Seconds)}; statsmodels {Cost.Time(peer[0])}; ratio {ours.Seconds / peer[0]:0.00}", "ratio at most 1", ours.Seconds <= peer[0]);
        yield return new("its middle mean and variance against statsmodels", $"relative difference {gap:0.0e0}", "below 1e-8", gap < 1e-8);
        yield return new("its memory", $"{ours.Bytes / Steps} bytes allocated a step", "at most 1,000", ours.Bytes <= 1000L * Steps);
        yield return new("local level, a million steps", $"{longer}; {longer.Seconds / ours.Seconds:0.0} times as long", "at most 12 times", longer.Seconds <= 12 * ours.Seconds);
    }

    private static double[] Observations(int count)
    {
        var random = new Random(1);
        double level = 1000;
        return [.. Enumerable.Range(0, count).Select(_ => Normal.Sample(random, level = Normal.Sample(random, level, Math.Sqrt(LevelVariance)), Math.Sqrt(ObservationVariance)))];
    }

    private static double[] Statsmodels(double[] observations)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, observations.Select(value => $"{value}"));
        string output = Measure.Process("/usr/bin/python3", At("benchmarks/peers/local_level.py"), file, $"{ObservationVariance}", $"{LevelVariance}").Output;
        File.Delete(file);
        return [.. output.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
    }

    private static Posterior<double> Smooth(double[] observations)
    {
        var model = new GaussianModel();
        var levels = new RandomVariable[observations.Length];
        for (int t = 0; t < levels.Length; t++)
        {
            levels[t] = t == 0 ? model.Uniform() : model.Gaussian(levels[t - 1], LevelVariance);
            model.Condition(model.Gaussian(levels[t], ObservationVariance), observations[t]);
        }

        return model.InferFloat(levels);
    }

    private static IEnumerable<Figure> Grids()
    {
        yield return Grid("noisy differences between neighbours, two sides held fixed", (model, at, i, j) =>
        {
            if (j is 0 or Side - 1)
                model.Condition(at(i, j), j);
            foreach (RandomVariable neighbour in Earlier(at, i, j))
                model.Condition(model.Gaussian(at(i, j), 0.3), neighbour);
        });
        yield return Grid("each measured, under noiseless and redundant differences", (model, at, i, j) =>
        {
            model.Condition(model.Gaussian(at(i, j), 0.3), (i * j) % 7);
            foreach (RandomVariable neighbour in Earlier(at, i, j))
                model.Condition(at(i, j) - neighbour, 0.1);
        });
        yield return Grid("each measured, and exactly the mean of its four neighbours", (model, at, i, j) =>
        {
            model.Condition(model.Gaussian(at(i, j), 0.3), (i * j) % 7);
            if (i is > 0 and < Side - 1 && j is > 0 and < Side - 1)
                model.Condition(4 * at(i, j), at(i - 1, j) + at(i + 1, j) + at(i, j - 1) + at(i, j + 1));
        });
    }

    private static IEnumerable<RandomVariable> Earlier(Func<int, int, RandomVariable> at, int i, int j) =>
        new[] { (Row: i - 1, Column: j), (Row: i, Column: j - 1) }.Where(cell => cell.Row >= 0 && cell.Column >= 0).Select(cell => at(cell.Row, cell.Column));

    private static Figure Grid(string description, Action<GaussianModel, Func<int, int, RandomVariable>, int, int> constrain)
    {
        Cost cost = Measure.InProcess(
            () =>
            {
                var model = new GaussianModel();
                RandomVector cells = model.Uniform(Side * Side);
                for (int cell = 0; cell < cells.Count; cell++)
                    constrain(model, (i, j) => cells[(i * Side) + j], cell / Side, cell % Side);
                if (model.InferFloat(cells) is not { IsFeasible: true, Warnings: [] })
                    throw new InvalidOperationException($"The grid was not solved cleanly: {description}.");
            },
            iterations: 3);
        return new Figure($"100 × 100 grid: {description}", cost.ToString(), "under 2 s", cost.Seconds < 2);
    }

    private static Figure NestedLets()
    {
        (Cost shorter, Cost longer) = (Time(Steps / 10), Time(Steps));
        return new Figure("100,000 nested lets, parsed and run exactly", $"{longer}; {longer.Seconds / shorter.Seconds:0.0} times 10,000", "at most 20 times", longer.Seconds <= 20 * shorter.Seconds);

        static Cost Time(int count)
        {
            string text = $"let x0 = normal() in\n{string.Concat(Enumerable.Range(1, count).Select(i => $"let x{i} = x{i - 1} + normal() in\n"))}x{count}";
            return Measure.InProcess(() => GaussianProgram.Parse(text).Infer(), iterations: 3);
        }
    }

    /// <summary>A front is two triangles to merge, which MathNet's QR would treat as a full matrix, in half the digits.</summary>
    private static Figure DenseBlock()
    {
        const int Width = 150;
        Matrix<double> triangle = Matrix<double>.Build.Random(Width, Width + 1, seed: 1).UpperTriangle(), block = triangle.Stack(triangle.Map(Math.Sin));
        var front = new Triangle<Rounded>();
        Cost mathNet = Measure.InProcess(() => block.QR()), ours = Measure.InProcess(() =>
        {
            front.Reset(Width);
            for (int i = 0; i < block.RowCount; i++)
            {
                Span<Rounded> row = front.NewRow();
                for (int j = 0; j < row.Length; j++)
                    row[j] = new Rounded(block.At(i, j), 0, 0);
                front.Insert(Rounded.One);
            }
        });
        return new Figure("merging two dense triangles of 150 columns", $"{Cost.Time(ours.Seconds)}; MathNet's QR {Cost.Time(mathNet.Seconds)}", "no slower", ours.Seconds <= mathNet.Seconds);
    }
}
