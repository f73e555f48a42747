using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>The parts of a step that a diagram variable is likely to stand for.</summary>
internal static class Subterms
{
    private const int MostOfAKind = 400;
    private const int LongestRun = 12;

    /// <summary>First the parts as they are written, and then those that only the wiring shows.</summary>
    public static IEnumerable<Diagram> Of(Diagram[] terms, Net graph) => new[]
    {
        Written(terms),
        Written(terms).SelectMany(Runs),
        [Diagrams.Id, Diagrams.Empty],
        Wired(graph),
    }.SelectMany(kind => kind.Distinct().Take(MostOfAKind)).Distinct();

    /// <summary>The terms and their parts, outermost first.</summary>
    private static IEnumerable<Diagram> Written(Diagram[] terms)
    {
        var pending = new Queue<Diagram>(terms);
        while (pending.TryDequeue(out Diagram? term))
        {
            Work.Charge(term.Size);
            yield return term;
            Parts(term).ForEach(pending.Enqueue);
        }
    }

    /// <summary>Each short run of neighbours in a chain or a stack.</summary>
    private static IEnumerable<Diagram> Runs(Diagram term)
    {
        List<Diagram> parts = Parts(term);
        for (int first = 0; first < parts.Count; first++)
        {
            Diagram run = parts[first];
            foreach (Diagram next in parts.Skip(first + 1).Take(LongestRun))
                yield return run = term is Sequence ? run >> next : run * next;
        }
    }

    /// <summary>Each node with those that come before it, to each depth, shallowest first.</summary>
    private static IEnumerable<Diagram> Wired(Net graph) =>
        from depth in Enumerable.Range(0, LongestRun)
        from last in Enumerable.Range(0, graph.Nodes.Count)
        select Cut(graph, Ancestry(graph, last, depth));

    private static SortedSet<int> Ancestry(Net graph, int last, int depth)
    {
        SortedSet<int> nodes = [last];
        for (; depth > 0 && nodes.Count < LongestRun; depth--)
        {
            IEnumerable<int> wires = nodes.SelectMany(node => graph.Nodes[node].Inputs);
            nodes.UnionWith([.. wires.Select(wire => graph.Starts[wire].Node).Where(node => node >= 0)]);
        }

        return nodes;
    }

    private static Diagram Cut(Net graph, SortedSet<int> nodes)
    {
        Piece[] pieces = [.. nodes.Select(node => Piece.Of(graph.Nodes[node]))];
        int[] used = [.. pieces.SelectMany(piece => piece.Inputs)], made = [.. pieces.SelectMany(piece => piece.Outputs)];
        return TermBuilder.Of([.. used.Except(made)], pieces, [.. made.Except(used)]);
    }

    private static List<Diagram> Parts(Diagram term) => term switch
    {
        Sequence or Stacked => Flatten(term),
        Thickened thick => [thick.Body],
        Turned turned => [turned.Body],
        Abbreviation named => [named.Body],
        DerivedForm form => [.. form.Operands],
        _ => [],
    };

    /// <summary>The members of a chain or a stack, however it is bracketed.</summary>
    private static List<Diagram> Flatten(Diagram term)
    {
        var parts = new List<Diagram>();
        var pending = new Stack<Diagram>([term]);
        while (pending.TryPop(out Diagram? next))
        {
            if (next.GetType() != term.GetType())
            {
                parts.Add(next);
                continue;
            }

            pending.Push(next is Sequence chain ? chain.Second : ((Stacked)next).Bottom);
            pending.Push(next is Sequence same ? same.First : ((Stacked)next).Top);
        }

        return parts;
    }
}
