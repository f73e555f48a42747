using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Derivations;

/// <summary>An instance of a rule with boxes in its arguments. A box stands for any diagram, so this is a law about them.</summary>
internal sealed class BoxedInstance(RuleInstance instance)
{
    private RuleDefinition Rule => instance.Rule;

    /// <summary>Whether the rule takes the dual of a box, and so says nothing of the diagrams that hold <c>one</c>.</summary>
    public bool TakesDualOfBox()
    {
        try
        {
            Fill(box => Layout.Stack(Diagrams.One >> Diagrams.Discard, DiagramDomain.Fit(box.Atom.Inputs, box.Atom.Outputs)));
            return false;
        }
        catch (UndefinedValueException)
        {
            return true;
        }
    }

    /// <summary>The law in QuadRel, with a variable for each box. It has no class, since no class admits a box.</summary>
    public Law ToLaw() => Law.Of(instance.Name, ModelKinds.QuadRel, valueOf => Fill(box =>
    {
        var domain = new DiagramDomain(box.Atom.Inputs, box.Atom.Outputs, DiagramClass.Any);
        return (Diagram)valueOf(new Variable.Shaped(box.Dual ? $"dual({box.Atom})" : box.Atom.ToString(), domain));
    }));

    /// <summary>The instance with a diagram for each box, the same wherever it occurs. The dual of a box counts as another box.</summary>
    private Claim Fill(Func<WiringNode, Diagram> choose)
    {
        var chosen = new Dictionary<(Atom Box, bool Dual), Diagram>();
        Value[] arguments = [.. instance.Arguments.Select(each => each.AsDiagram is { Usage.HasBox: true } boxed ? Filled(boxed) : each)];

        // Each holds whatever the boxes are, but it may be undefined for this filling, and then the rule says nothing.
        foreach (Template side in instance.Hypotheses.SelectMany(hypothesis => (Template[])[hypothesis.Left, hypothesis.Right]))
            side.Evaluate(arguments);
        return new Claim(Rule.Left.Evaluate(arguments).Diagram, Rule.Right.Evaluate(arguments).Diagram, Rule.IsInequality);

        Diagram Filled(Diagram argument)
        {
            Wiring wiring = Wiring.Of(argument, unfoldBoxes: true);
            return TermBuilder.Of([.. Enumerable.Range(0, wiring.Inputs)], wiring.Nodes.Select(PieceFor), wiring.Outputs);
        }

        Piece PieceFor(WiringNode node)
        {
            if (node.Atom is not Box)
                return Piece.Of(node);
            if (!chosen.TryGetValue((node.Atom, node.Dual), out Diagram? value))
                value = chosen[(node.Atom, node.Dual)] = choose(node);
            return new Piece(node.Mirrored ? value.Mirror() : value, node.Inputs, node.Outputs);
        }
    }
}
