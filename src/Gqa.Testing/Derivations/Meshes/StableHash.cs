namespace Gqa.Testing.Derivations;

/// <summary>Hashes that are the same in every run, since they order a search. Those of .NET are seeded at random.</summary>
internal static class StableHash
{
    public static ulong Of(string text)
    {
        ulong hash = 0;
        foreach (char letter in text)
            hash = Mix(hash, letter);
        return hash;
    }

    public static ulong Mix(ulong hash, ulong value)
    {
        ulong mixed = ((hash * 0xD6E8FEB86659FD93) ^ (value + 0x632BE59BD9B4E019)) * 0x9E3779B97F4A7C15;
        return mixed ^ (mixed >> 31);
    }
}
