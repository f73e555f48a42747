namespace Gqa.Language;

// Chyp's typed wires, as in 'gen f : A * B -> C' and 'id[A]', which are refused.
internal sealed partial class StatementBinder
{
    private TextRange? FindTypedWires(Statement statement) => statement switch
    {
        GenStatement gen when gen.Inputs.Nodes.Concat(gen.Outputs.Nodes).Any(IsWireType) => gen.Inputs.Range.Through(gen.Outputs.Range),
        LetStatement { Parameters.Count: 0 } let => FindTypedIdentity([let.Body]),
        DefStatement def => FindTypedIdentity([def.Body]),
        RuleStatement { Parameters.Count: 0 } rule => FindTypedIdentity([rule.Claim.Left, rule.Claim.Right]),
        RewriteStatement rewrite => FindTypedIdentity([rewrite.Start, .. rewrite.Steps.Select(step => step.Term)]),
        _ => null,
    };

    private TextRange? FindTypedIdentity(Expression[] terms)
    {
        foreach (List<Node> nodes in terms.Select(term => term.Nodes))
        {
            for (int i = 0; i < nodes.Count; i++)
            {
                if (nodes[i].Kind != NodeKind.Index || source[nodes[i].Range] != "id")
                    continue;

                // In postfix order, what is in the brackets comes just before.
                for (int inner = i - 1; inner >= 0 && nodes[inner].Range.Start > nodes[i].Range.Start; inner--)
                {
                    if (IsWireType(nodes[inner]))
                        return new TextRange(nodes[i].Range.Start, nodes[i].End);
                }
            }
        }

        return null;
    }

    // Chyp's plain wire has the type u, which is also a usual name for a box.
    private bool IsWireType(Node node) => node.Kind == NodeKind.Name
        && (!Scope.Terms.TryGetValue(source[node.Range], out TermDefinition? term) || term.Body?.Sort == Sort.Diagram);

    /// <summary>The rest of the file is left unread, since most of it would fail for the same reason.</summary>
    private void RefuseTypedWires(TextRange range)
    {
        if (!Scope.IsIncomplete)
            Fail(range, "Chyp's typed wires are not supported. Give the numbers of inputs and outputs, as in 2 -> 1.");
        Scope.IsIncomplete = true;
    }
}
