namespace Gqa.Syntax;

/// <summary><c>First ; Second</c></summary>
internal sealed class Sequence(Diagram first, Diagram second)
    : Diagram(first.Inputs, second.Outputs, (long)first.Size + second.Size, first.Usage | second.Usage)
{
    public Diagram First { get; } = first;

    public Diagram Second { get; } = second;
}

/// <summary><c>Top * Bottom</c></summary>
internal sealed class Stacked(Diagram top, Diagram bottom)
    : Diagram((long)top.Inputs + bottom.Inputs, (long)top.Outputs + bottom.Outputs, (long)top.Size + bottom.Size, top.Usage | bottom.Usage)
{
    public Diagram Top { get; } = top;

    public Diagram Bottom { get; } = bottom;
}

/// <summary><c>thick(Body, Count)</c></summary>
internal sealed class Thickened(Diagram body, int count)
    : Diagram((long)body.Inputs * count, (long)body.Outputs * count, ((long)body.Size * count) + 2, body.Usage)
{
    public Diagram Body { get; } = body;

    public int Count { get; } = count;

    /// <summary>Copies of the body, stacked, between the permutations that deal the bundles out and gather them.</summary>
    public Diagram Expand()
    {
        Diagram copies = Layout.Repeat(Body, Count);
        if (Count > 1 && Body.Inputs > 1)
            copies = Layout.Transposition(Body.Inputs, Count) >> copies;
        return Count > 1 && Body.Outputs > 1 ? copies >> Layout.Transposition(Count, Body.Outputs) : copies;
    }
}

/// <summary><c>mirror(Body)</c> or <c>dual(Body)</c></summary>
internal sealed class Turned(Diagram body, Orientation by) : Diagram(
    by == Orientation.Mirror ? body.Outputs : body.Inputs,
    by == Orientation.Mirror ? body.Inputs : body.Outputs,
    body.Size,
    body.Usage.Turned(by))
{
    public Diagram Body { get; } = body;

    public Orientation By { get; } = by;
}

/// <summary>A built-in name for another diagram, such as <c>cup</c>. It differs from its body in print alone.</summary>
internal class Abbreviation : Diagram
{
    private readonly Func<string> text;
    private readonly Diagram? body;

    public Abbreviation(Func<string> text, Diagram body) : base(body.Inputs, body.Outputs, body.Size, body.Usage) =>
        (this.text, this.body) = (text, body);

    private protected Abbreviation(Func<string> text, int inputs, int outputs, Usage usage) : base(inputs, outputs, 1, usage) =>
        this.text = text;

    public string Text => text();

    public virtual Diagram Body => body!;
}

/// <summary>Wires that run straight through.</summary>
internal sealed class Identity(int width) : Diagram(width, width, 1, default);

/// <summary>Output i is input <c>Sources[i]</c>.</summary>
internal sealed class Permutation(int[] sources) : Diagram(sources.Length, sources.Length, 1, default)
{
    public IReadOnlyList<int> Sources { get; } = Array.AsReadOnly(sources);

    public Permutation Inverse()
    {
        int[] inverse = new int[Sources.Count];
        for (int i = 0; i < inverse.Length; i++)
            inverse[Sources[i]] = i;
        return new Permutation(inverse);
    }
}
