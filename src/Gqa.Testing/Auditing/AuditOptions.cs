namespace Gqa.Testing;

/// <summary>How to audit a theory. The same options give the same results on every run and every machine.</summary>
public sealed record AuditOptions
{
    /// <summary>The most generators on one side of an equation; from 0, which seeks no equations, to 8.</summary>
    public int Size { get; init => field = (int)Within(value, 0, LargestSize); } = 3;

    /// <summary>What diagrams are built from. By default, the generators in the theory's rules, with the scalars −1, 0, 1 and 2.</summary>
    public IReadOnlyList<Diagram>? Generators { get; init; }

    /// <summary>The one model in which an equation must be true.</summary>
    public ModelKinds Model
    {
        get;
        init => field = IsOneModel(value) ? value : throw new ArgumentException("Name one model.", nameof(value));
    } = ModelKinds.QuadRel;

    /// <summary>
    /// About how many steps of work to spend on one derivation; at least 1. The search for missing equations may take 100 times
    /// that.
    /// </summary>
    public long Budget { get; init => field = Within(value, 1, long.MaxValue / 1_000); } = 30_000_000;

    /// <summary>How many searches run at once; at least 1. It changes no result.</summary>
    public int Threads { get; init => field = (int)Within(value, 1, int.MaxValue); } = Environment.ProcessorCount;

    /// <summary>Told, from any thread, what the audit is doing, in a few words.</summary>
    public IProgress<string>? Progress { get; init; }

    internal static int LargestSize => 8;

    private static bool IsOneModel(ModelKinds kind) => Syntax.ModelInfo.All.Any(model => model.Kind == kind);

    private static long Within(long value, long least, long most)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }
}
