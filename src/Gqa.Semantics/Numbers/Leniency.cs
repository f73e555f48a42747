namespace Gqa.Numbers;

/// <summary>
/// While one lasts on this thread, an undefined operation gives a stand-in and does not throw. C# evaluates a law's sides before its
/// <c>Where</c>, so only in this way can the checker learn whether the condition admits values at which a side is undefined.
/// </summary>
internal sealed class Leniency : IDisposable
{
    [ThreadStatic]
    private static int depth;

    private Leniency() => depth++;

    public static Leniency Begin() => new();

    /// <summary>The stand-in while lenient. Otherwise it throws.</summary>
    public static T StandIn<T>(T standIn, Exception undefined) => depth > 0 ? standIn : throw undefined;

    public void Dispose() => depth--;
}
