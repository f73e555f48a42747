namespace Gqa.Testing;

/// <summary>A theory file with its false rules mended, as <c>gqa repair</c> prints it.</summary>
public sealed class RepairedTheory
{
    internal RepairedTheory(string text, IReadOnlyList<Mend> mends, IReadOnlyList<string> unmended) =>
        (Text, Mends, Unmended) = (text, mends, unmended);

    /// <summary>The text of the file.</summary>
    public string Text { get; }

    /// <summary>The mended rules, in order.</summary>
    public IReadOnlyList<Mend> Mends { get; }

    /// <summary>The names of the refuted laws for which no mend was found, and of the derivations that fall with a false rule.</summary>
    public IReadOnlyList<string> Unmended { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
