using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>A search knows a box by its name, so the files of one task must agree on what each name is.</summary>
internal static class BoxConflict
{
    /// <summary>A message on the first name that two files use differently, or null. A later file may declare what an earlier one defines.</summary>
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
                return $"The box '{box.Name}' is {Describe(earlier)} in '{file}', but {Describe(box)} in '{module.Source.Path}'. Rename one of them.";
            }
        }

        return null;
    }

    public static IEnumerable<Box> BoxesOf(TheoryModule module) =>
        module.Rules.SelectMany(rule => rule.Left.Code.Concat(rule.Right.Code)).OfType<Instruction.Constant>()
            .Select(constant => constant.Value.AsDiagram).OfType<Diagram>().Where(term => term.Size <= Unfolder.TermSize.Maximum)
            .SelectMany(term => Wiring.Of(term).Nodes).Select(node => node.Atom).OfType<Box>().Distinct<Box>(ReferenceEqualityComparer.Instance);

    private static bool Agrees(Box box, Box earlier) =>
        box.Inputs == earlier.Inputs && box.Outputs == earlier.Outputs && (box.Definition is null || box.Definition.Equals(earlier.Definition));

    private static string Describe(Box box) =>
        box.Definition is null ? $"any diagram {box.Inputs} -> {box.Outputs}" : $"defined as {DiagramPrinter.Start(box.Definition)}";
}
