using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>What one translation has met and assumed so far: bundles, letters and the equations that they obey.</summary>
/// <param name="cuts">Where the bundles are cut.</param>
internal sealed class Assumptions(Cuts cuts)
{
    private int bundles, innerWidths;

    public List<(WordSum Zero, Ground Ground)> Equations { get; } = [];

    public List<(string Name, DiagramClass Class, Side Side)> Variables { get; } = [];

    public HashSet<Letter> LettersOfVariables =>
        [.. Variables.SelectMany(variable => variable.Side.In.Beside(variable.Side.Offset).Entries).SelectMany(entry => entry.Letters)];

    /// <summary>A sentence for each thing that letters were brought in for.</summary>
    public List<Gloss> Glosses { get; } = [];

    /// <summary>How often the law's being defined was relied on, for a width, a covariance or a dual.</summary>
    public int Reliances { get; set; }

    public Port[] Bundle(Width width)
    {
        Reliances += Cuts.IsNeverNegative(width) ? 0 : 1;
        return cuts.Of(bundles++, width);
    }

    /// <summary>A width that the law does not name, such as the number of normals in a variable.</summary>
    public Width[] InnerWidth() => [Width.Of(new Inner(++innerWidths))];

    public void Assume(string ground, params IEnumerable<Blocks> zeros) =>
        Assume(new Ground(ground), zeros.SelectMany(zero => zero.Entries));

    public void Assume(Ground ground, IEnumerable<WordSum> zeros) =>
        Equations.AddRange(zeros.Where(zero => !zero.IsEmpty).Select(zero => (zero, ground)));

    // No name of a law starts with '#'.
    private sealed record Inner(int Serial) : WidthUnknown($"#{Serial}");
}

/// <summary>Says what some letters stand for. Each {i} in the text is for the matrix of that index.</summary>
internal sealed record Gloss(string Text, params Blocks[] Matrices);
