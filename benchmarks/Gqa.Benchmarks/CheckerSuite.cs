using Gqa.Testing;

namespace Gqa.Benchmarks;

/// <summary>The checker once warm, on one thread, and how it grows.</summary>
internal sealed class CheckerSuite() : Suite("checker")
{
    private static readonly CheckOptions OneThread = new() { Threads = 1 };

    public override IEnumerable<Figure> Run()
    {
        foreach ((string file, double most) in new[] { ("axioms.gqa", 0.1), ("laws.gqa", 2) })
        {
            Cost cost = Measure.InProcess(() => Theory.Load(At($"tests/Gqa.Tests/Cases/{file}")).Check(OneThread));
            yield return new Figure($"read and check {file}, warm", cost.ToString(), Cost.Time(most), cost.Seconds < most);
        }

        yield return Growth("laws in a file", 1_000, count =>
            string.Concat(Enumerable.Range(1, count).Select(i => $"rule r{i}(k) : scalar(k - {i}) ; coscalar(k - {i}) = id{(i % 2 == 0 ? $" where k != {i}" : "")}\n")));
        yield return Growth("generators in a chain", 20_000, count =>
            $"rule r : {string.Join(" ; ", Enumerable.Repeat("id * normal ; add", count / 2))} = id * gaussian(0, {count / 2}) ; add");
    }

    private static Figure Growth(string what, int usual, Func<int, string> theory)
    {
        Cost[] costs = [.. new[] { usual, 10 * usual }.Select(theory).Select(text => Measure.InProcess(() => Theory.Parse(text).Check(OneThread).ToJson(), iterations: 3))];
        (double time, double bytes) = (costs[1].Seconds / costs[0].Seconds, (double)costs[1].Bytes / costs[0].Bytes);
        return new Figure($"{10 * usual:N0} {what} against {usual:N0}", $"{time:0.0}× the time, {bytes:0.0}× the memory ({costs[1]})", "about 10×", time < 15 && bytes < 12);
    }
}
