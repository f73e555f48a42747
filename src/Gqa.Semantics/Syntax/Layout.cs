using static Gqa.Diagrams;

namespace Gqa.Syntax;

/// <summary>Stacks, chains and fans of any length, without needless identities.</summary>
internal static class Layout
{
    public static Diagram Stack(params IEnumerable<Diagram> parts)
    {
        Diagram? stack = null;
        foreach (Diagram part in parts.Where(part => part is not Identity { Inputs: 0 }))
            stack = stack is null ? part : Above(stack, part);
        return stack ?? Empty;
    }

    /// <summary>The parts in sequence; there must be at least one.</summary>
    public static Diagram Chain(params IEnumerable<Diagram> parts) => parts.Aggregate(Then);

    /// <summary>Copies of a diagram, stacked. They share their halves, so this takes logarithmic time.</summary>
    public static Diagram Repeat(Diagram diagram, int count)
    {
        if (count <= 1 || diagram is Identity)
            return count == 1 ? diagram : Wires(count * diagram.Inputs);
        Diagram half = Repeat(diagram, count / 2);
        return count % 2 == 0 ? half * half : half * half * diagram;
    }

    /// <summary>
    /// Regroups <paramref name="groups"/> bundles of <paramref name="size"/> wires into the firsts of all, the seconds of all, and so on.
    /// </summary>
    public static Diagram Transposition(int groups, int size)
    {
        if (groups <= 1 || size <= 1)
            return Wires(groups * size);
        return new Permutation([.. Enumerable.Range(0, groups * size).Select(i => (i % groups * size) + (i / groups))]);
    }

    /// <summary>One wire copied to any number.</summary>
    public static Diagram Fan(int count) => count switch
    {
        0 => Discard,
        1 => Id,
        _ => Chain(Copy, Stack(Fan(count - (count / 2)), Fan(count / 2))),
    };

    /// <summary>The sum of any number of wires.</summary>
    public static Diagram Sum(int count) => count switch
    {
        0 => Zero,
        1 => Id,
        _ => Chain(Stack(Sum(count - (count / 2)), Sum(count / 2)), Add),
    };

    private static Diagram Above(Diagram top, Diagram bottom) =>
        top is Identity && bottom is Identity ? Wires(top.Inputs + bottom.Inputs) : top * bottom;

    /// <summary>An identity is dropped only where it fits, so that a mismatch is still reported.</summary>
    private static Diagram Then(Diagram first, Diagram second) => (first.Outputs == second.Inputs) switch
    {
        true when first is Identity => second,
        true when second is Identity => first,
        _ => first >> second,
    };
}
