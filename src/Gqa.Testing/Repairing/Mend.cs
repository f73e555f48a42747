namespace Gqa.Testing;

/// <summary>What a mend changes.</summary>
public enum MendKind
{
    /// <summary>It adds the exact condition under which the law holds.</summary>
    Condition,

    /// <summary>It narrows the class of some diagram variables.</summary>
    Class,

    /// <summary>It names the models in which the law is true.</summary>
    Models,

    /// <summary>It makes the law an inequality, or turns the inequality round.</summary>
    Inequality,

    /// <summary>It accounts for a constant cost by which the sides differ.</summary>
    Score,
}

/// <summary>A true law in the place of a false one. It has been read from its text and proved.</summary>
public sealed class Mend
{
    internal Mend(MendKind kind, string change, string text, Law law) => (Kind, Change, Text, Law) = (kind, change, text, law);

    /// <summary>What kind of change it is.</summary>
    public MendKind Kind { get; }

    /// <summary>The change, as a sentence.</summary>
    public string Change { get; }

    /// <summary>The mended <c>rule</c>, on one line. A law built in C# has no text, so for it this is the <c>where</c> clause alone.</summary>
    public string Text { get; }

    /// <summary>The mended law.</summary>
    public Law Law { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
