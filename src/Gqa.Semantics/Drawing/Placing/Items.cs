using Gqa.Language;

namespace Gqa.Drawing;

/// <summary>Something that takes room in a run of columns: a node, or a wire between its ends.</summary>
internal abstract class Item
{
    public abstract int FirstColumn { get; }

    public abstract int LastColumn { get; }

    /// <summary>Of two items in one column, the one of lower rank is above.</summary>
    public int Rank { get; set; }

    /// <summary>The ports that it meets in the column before its first.</summary>
    public ItemPort[] Left { get; set; } = [];

    /// <summary>The ports that it meets in the column after its last.</summary>
    public ItemPort[] Right { get; set; } = [];
}

/// <summary>One of an item's inputs or outputs, counted from the top.</summary>
internal readonly record struct ItemPort(Item Item, int Index)
{
    public long Order => ((long)Item.Rank << 32) + Index;
}

/// <summary>A glyph, or without one, an end of the whole diagram.</summary>
internal sealed class Vertex(Glyph? glyph, int stage, Wire[] inputs) : Item
{
    public Glyph? Glyph { get; } = glyph;

    /// <summary>Its column as the term is written.</summary>
    public int Stage { get; } = stage;

    public Wire[] Inputs { get; } = inputs;

    public Wire[] Outputs { get; set; } = [];

    /// <summary>The nodes that must be to its left.</summary>
    public List<Vertex> Earlier { get; } = [];

    /// <summary>The nodes that must be to its right.</summary>
    public List<Vertex> Later { get; } = [];

    public int Column { get; set; }

    public override int FirstColumn => Column;

    public override int LastColumn => Column;

    public void Follow(Vertex earlier)
    {
        Earlier.Add(earlier);
        earlier.Later.Add(this);
    }
}

/// <summary>A wire from an output of one node to an input of another. It is level in the columns between them.</summary>
internal sealed class Wire(Vertex source, int sourcePort, Width width) : Item
{
    public Vertex Source { get; } = source;

    public Vertex Target { get; private set; } = source;

    public Width Width { get; } = width;

    public ItemPort From { get; } = new(source, sourcePort);

    public ItemPort To { get; private set; }

    public override int FirstColumn => Source.Column + 1;

    public override int LastColumn => Target.Column - 1;

    /// <summary>Whether it passes a column.</summary>
    public bool IsLong => FirstColumn <= LastColumn;

    public void Attach(Vertex target, int port)
    {
        Target = target;
        To = new ItemPort(target, port);
    }
}

/// <summary>The part of a wire between two neighbouring columns.</summary>
internal sealed record Link(ItemPort From, ItemPort To);
