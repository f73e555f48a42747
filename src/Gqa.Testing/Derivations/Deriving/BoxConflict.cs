using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>A search knows a box by its name, so the files of one task must agree on what each name is.</summary>
internal static class BoxConflict
{
    /// <summary>
    /// A message on the first name that two files use differently, or null. A later file may declare what an earlier one defines.
    /// </summary>
    public static string? Between(IReadOnlyList<TheoryModule> modules)
    {
        var first = new Dictionary<string, (Box Box, string File)>();
        foreach (TheoryModule module in modules)
        {
            foreach (Box box in BoxesOf(module))
            {
                if (first.TryAdd(box.Name, (box, module.Source.Path)) || Agrees(box, first[box.Name].Box))
                    continue;
                (Box earlier, string file) = first[box.Name];
                string conflict = $"{Describe(earlier)} in '{file}', but {Describe(box)} in '{module.Source.Path}'";
                return $"The box '{box.Name}' is {conflict}. Rename one of them.";
            }
        }

        return null;
    }

    /// <summary>The boxes that the rules of a file name.</summary>
    public static IEnumerable<Box> BoxesOf(TheoryModule module)
    {
        IEnumerable<Instruction> code = module.Rules.SelectMany(rule => rule.Left.Code.Concat(rule.Right.Code));
        IEnumerable<Diagram> terms = code.OfType<Instruction.Constant>().Select(constant => constant.Value.AsDiagram).OfType<Diagram>();
        IEnumerable<WiringNode> nodes = terms.Where(term => term.Size <= Unfolder.TermSize.Maximum).SelectMany(term => Wiring.Of(term).Nodes);
        return nodes.Select(node => node.Atom).OfType<Box>().Distinct<Box>(ReferenceEqualityComparer.Instance);
    }

    private static bool Agrees(Box box, Box earlier) =>
        (box.Inputs, box.Outputs) == (earlier.Inputs, earlier.Outputs) && box.Definition?.Equals(earlier.Definition) != false;

    private static string Describe(Box box) =>
        box.Definition is null ? $"any diagram {box.Inputs} -> {box.Outputs}" : $"defined as {DiagramPrinter.Start(box.Definition)}";
}
