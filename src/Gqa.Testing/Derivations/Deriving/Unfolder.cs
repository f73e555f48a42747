using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Turns terms into meshes without a box from <c>def</c>, which is where the search works, and keeps the steps that lead there.
/// </summary>
internal sealed class Unfolder
{
    private readonly Dictionary<string, RuleDefinition> definitions = [];

    /// <summary>Where two rules define a box, the first counts.</summary>
    public Unfolder(IEnumerable<RuleDefinition> rules)
    {
        foreach (RuleDefinition rule in rules.Where(rule => rule.Kind == RuleKind.Definition))
        {
            if (rule.Left.ConstantDiagram is Box box)
                definitions.TryAdd(box.Name, rule);
        }
    }

    /// <summary>Past this a term is no task for a search, and a mesh of it might not fit on the stack.</summary>
    public static Limit TermSize { get; } = new("the size of a term in a search", 2_000, "generators or wires");

    public TagTable TagTable { get; } = new();

    /// <summary>The equation of each <c>def</c> that is small enough.</summary>
    public IEnumerable<Equation> Definitions => definitions.Values.Where(rule => rule.SidesAt([]).Right.Size <= TermSize.Maximum)
        .Select(rule => DefinitionOf(TagTable.Read(rule.SidesAt([]).Left).Nodes[0]));

    /// <summary>What a box of this name is defined as, or null.</summary>
    public Diagram? BodyOf(Box box) => definitions.GetValueOrDefault(box.Name)?.Right.ConstantDiagram;

    /// <summary>The steps from the term as it is written to the one that has no defined box.</summary>
    /// <exception cref="LimitExceededException">The term is too large.</exception>
    public Chain Unfold(Diagram term)
    {
        TermSize.Check(Math.Max(term.Size, Math.Max(term.Inputs, term.Outputs)));
        Mesh start = TagTable.Read(term), current = start;
        var hops = new List<Hop>();
        while (current.Nodes.FirstOrDefault(IsDefined) is { } defined)
        {
            hops.Add(DefinitionOf(defined).Forward.Hops(new Host(current)).First());
            current = hops[^1].Result;
            TermSize.Check(current.Size);
        }

        return new Chain(start, hops);
    }

    /// <summary>The equation between the unfolded sides. Where a side has a defined box, its steps fold that first.</summary>
    public Equation EquationOf(Diagram left, Diagram right, Warrant warrant, bool isInequality)
    {
        Chain first = Unfold(left), last = Unfold(right);
        var written = new Equation(first.Start, last.Start, warrant, isInequality);
        if (first.Hops.Count + last.Hops.Count == 0)
            return written;
        Chain proof = first.Reversed().Then(new Chain(first.Start, [new Hop(written.Forward, last.Start)])).Then(last);
        return new Equation(proof.Start, proof.End, new Warrant.Shortcut(proof), isInequality);
    }

    private bool IsDefined(Tag tag) => tag.Node.Atom is Box box && definitions.ContainsKey(box.Name);

    private Equation DefinitionOf(Tag tag)
    {
        RuleDefinition rule = definitions[((Box)tag.Node.Atom).Name];
        (Diagram box, Diagram body) = rule.SidesAt([]);
        return new Equation(Oriented(box), Oriented(body), new Warrant.Cited(new RuleUse(rule, false, [])));

        Mesh Oriented(Diagram side)
        {
            Diagram coloured = tag.Node.Dual ? side.Dual() : side;
            return TagTable.Read(tag.Node.Mirrored ? coloured.Mirror() : coloured);
        }
    }
}
