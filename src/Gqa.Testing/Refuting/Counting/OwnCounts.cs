using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Refuting;

/// <summary>The whole numbers that a rule names. A width may meet one inside a diagram, as <c>copies(n) ; sum(n)</c> meets 45.</summary>
internal sealed class OwnCounts : IInterpretation<bool>
{
    // Sampling has tried the smaller ones.
    private const int Smallest = 5;
    private const int Largest = 1 << 20;
    private const int Most = 4;

    private readonly SortedSet<int> counts = [];

    /// <summary>The smallest few, without their signs.</summary>
    public static int[] Of(RuleDefinition? rule)
    {
        var reader = new OwnCounts();
        bool[] unknown = new bool[rule?.Parameters.Count ?? 0];
        rule?.Left.Interpret(unknown, reader);
        rule?.Right.Interpret(unknown, reader);
        return [.. reader.counts.Take(Most)];
    }

    public bool Constant(Instruction.Constant constant)
    {
        IEnumerable<Number> numbers = constant.Value switch
        {
            { AsNumber: { } number } => [number],
            { AsDiagram: { } diagram } => Wiring.Of(diagram, unfoldBoxes: true).Nodes.SelectMany(node => NumbersOf(node.Atom)),
            _ => [],
        };
        IEnumerable<double> sizes = numbers.Where(number => number.IsInteger).Select(number => Math.Abs(number.ToDouble()));
        counts.UnionWith(sizes.Where(size => size is >= Smallest and <= Largest).Select(size => (int)size));
        return true;
    }

    public bool Apply(Instruction.Apply step, bool[] operands) => true;

    private static IEnumerable<Number> NumbersOf(Atom atom)
    {
        if (atom is ScoreAtom score)
            return [score.Cost];
        AtomMap map = AtomMap.Of(atom, mirrored: false);
        return map.Matrix.Entries.Concat(map.Offset.Entries).Append(map.Variance);
    }
}
