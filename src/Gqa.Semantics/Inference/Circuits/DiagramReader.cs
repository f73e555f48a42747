using Gqa.Syntax;

namespace Gqa.Inference.Engine;

/// <summary>Turns the wiring of a diagram into a circuit.</summary>
internal sealed class DiagramReader
{
    private readonly Circuit circuit = new();

    // The gate whose value each wire carries. Wires are numbered in the order in which they are met.
    private readonly List<int> values = [];

    public static (Circuit Circuit, int[] Outputs) Read(Diagram diagram)
    {
        var reader = new DiagramReader();
        for (int wire = 0; wire < diagram.Inputs; wire++)
            reader.values.Add(reader.circuit.Input());
        int[] outputs = Wiring.Trace(diagram, unfoldBoxes: true, reader.Visit);
        return (reader.circuit, reader.ValuesOf(outputs));
    }

    private int[] ValuesOf(int[] wires) => Array.ConvertAll(wires, wire => values[wire]);

    private void Visit(WiringNode node)
    {
        int[] inputs = ValuesOf(node.Inputs);
        if (node.Atom is Primitive { Generator: Generator.Cocopy })
        {
            circuit.Condition(inputs[0], inputs[1]);
            values.Add(inputs[0]);
            return;
        }

        AtomMap map = AtomMap.Of(node.Atom, node.Mirrored);
        circuit.Score += map.Score;
        for (int i = 0; i < node.Outputs.Length; i++)
            values.Add(map.Mirrored ? circuit.Uniform() : Row(map, i, inputs));
        if (!map.Mirrored)
            return;
        for (int i = 0; i < inputs.Length; i++)
            circuit.Condition(Row(map, i, ValuesOf(node.Outputs)), inputs[i]);
    }

    /// <summary>An atom has arguments or an offset, never both.</summary>
    private int Row(AtomMap map, int row, int[] arguments)
    {
        int mean = arguments.Length == 0 ? circuit.Constant(map.Offset[row, 0]) : circuit.Combine(map.Matrix.Row(row).Zip(arguments));
        return map.Variance.IsZero ? mean : circuit.Noisy(mean, map.Variance);
    }
}
