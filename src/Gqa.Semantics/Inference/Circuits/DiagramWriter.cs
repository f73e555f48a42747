using System.Diagnostics;
using Gqa.Resources;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Inference.Engine;

/// <summary>
/// Turns a circuit into a diagram. The wires are a stack: a gate is placed when it is first needed, and its operands are fetched
/// to the end. What was used lately stays near the end, so a chain gives a diagram of linear size.
/// </summary>
internal sealed class DiagramWriter
{
    private static readonly Diagram Difference = Work.Unmetered(() => Matrix([1, -1]));

    private readonly Circuit circuit;
    private readonly int[] uses;
    private readonly bool[] placed;
    private readonly List<int> wires;
    private readonly Dictionary<int, Diagram> rotations = [];
    private Diagram diagram;

    private DiagramWriter(Circuit circuit, int[] outputs)
    {
        this.circuit = circuit;
        uses = circuit.CountUses(outputs);
        placed = new bool[circuit.Count];
        wires = [.. circuit.Inputs.Where(input => uses[input] > 0)];
        wires.ForEach(input => placed[input] = true);
        diagram = Layout.Stack(circuit.Inputs.Select(input => uses[input] > 0 ? Id : Discard));
    }

    public static Diagram Write(Circuit circuit, int[] outputs, CancellationToken cancellation)
    {
        using Work? work = Work.Ensure(cancellation);
        var writer = new DiagramWriter(circuit, outputs);
        for (int index = 0; index < circuit.Count; index++)
        {
            if (circuit[index].Kind == GateKind.Condition)
                writer.Demand(index);
        }

        Array.ForEach(outputs, writer.Demand);
        return writer.Finish(outputs);
    }

    /// <summary>Places a gate after its operands.</summary>
    private void Demand(int root)
    {
        for (var pending = new Stack<int>([root]); pending.TryPeek(out int index);)
        {
            Gate gate = circuit[index];
            int arity = IsSource(gate) ? 0 : gate.Arity;
            if (placed[index])
                pending.Pop();
            else if (arity > 0 && !placed[gate.First])
                pending.Push(gate.First);
            else if (arity > 1 && !placed[gate.Second])
                pending.Push(gate.Second);
            else
                Place(index, gate, arity);
        }
    }

    /// <summary>Noise about a constant that nothing else uses is one atom.</summary>
    private bool IsSource(Gate gate) =>
        gate.Kind == GateKind.Noisy && circuit[gate.First].Kind == GateKind.Constant && uses[gate.First] == 1;

    private void Place(int index, Gate gate, int arity)
    {
        if (arity < 2 || !OperandsAreInPlace(gate))
        {
            for (int i = 0; i < arity; i++)
                Fetch(gate.OperandAt(i), fetched: i);
        }

        Append(gate.Kind switch
        {
            GateKind.Constant => Const(circuit.NumberOf(gate)),
            GateKind.Uniform => Codiscard,
            GateKind.Noisy when arity == 0 => Noise(circuit.NumberOf(circuit[gate.First]), circuit.NumberOf(gate)),
            GateKind.Noisy => (Id * Noise(0, circuit.NumberOf(gate))) >> Add,
            GateKind.Scale => Scalar(circuit.NumberOf(gate)),
            GateKind.Add => Add,
            GateKind.Subtract => Difference,
            GateKind.Condition => Cap,
            _ => throw new UnreachableException("An input is placed from the start."),
        });
        wires.RemoveRange(wires.Count - arity, arity);
        if (gate.Kind != GateKind.Condition)
            wires.Add(index);
        placed[index] = true;
    }

    /// <summary>Two operands that end the stack, in order and for the last time, are where they are wanted.</summary>
    private bool OperandsAreInPlace(Gate gate) =>
        gate.First != gate.Second && wires[^2] == gate.First && wires[^1] == gate.Second && uses[gate.First] + uses[gate.Second] <= 2;

    private static Diagram Noise(Number mean, Number variance) => mean.IsZero && variance.IsPlainOne ? Normal : Gaussian(mean, variance);

    /// <summary>Brings a value to the end. If it is needed again, a copy stays just before the operands fetched so far.</summary>
    private void Fetch(int value, int fetched)
    {
        int position = wires.LastIndexOf(value, wires.Count - 1 - fetched);
        MoveToEnd(position);
        if (--uses[value] == 0)
            return;
        Append(Copy);
        wires.Add(value);
        if (fetched == 0)
            return;
        Append(Swap * Id);
        (wires[^3], wires[^2]) = (wires[^2], wires[^3]);
    }

    private void MoveToEnd(int position)
    {
        int passed = wires.Count - 1 - position, value = wires[position];
        Work.Charge(10 + passed);
        if (passed == 0)
            return;
        if (!rotations.TryGetValue(passed, out Diagram? rotation))
            rotations[passed] = rotation = passed == 1 ? Swap : SwapBundles(1, passed);
        Append(rotation);
        wires.RemoveAt(position);
        wires.Add(value);
    }

    private void Append(Diagram step) => diagram = Layout.Chain(diagram, Layout.Stack(Wires(diagram.Outputs - step.Inputs), step));

    /// <summary>Copies each wire as often as it is an output, and puts the copies in order.</summary>
    private Diagram Finish(int[] outputs)
    {
        Append(Layout.Stack(wires.Select(value => Layout.Fan(uses[value]))));
        var nextCopy = new Dictionary<int, int>();
        int position = 0;
        foreach (int value in wires)
        {
            nextCopy[value] = position;
            position += uses[value];
        }

        int[] sources = Array.ConvertAll(outputs, value => nextCopy[value]++);
        if (!sources.SequenceEqual(Enumerable.Range(0, sources.Length)))
            Append(Permute(sources));
        return circuit.Score.IsZero ? diagram : diagram * Score(circuit.Score);
    }
}
