namespace Gqa.Inference.Engine;

internal enum GateKind : byte
{
    /// <summary>The gate's number.</summary>
    Constant,

    /// <summary>Any value, at no cost.</summary>
    Uniform,

    /// <summary>An input of the circuit, which is any value too.</summary>
    Input,

    /// <summary>The first operand plus fresh noise, whose variance is the gate's number.</summary>
    Noisy,

    /// <summary>The first operand times the gate's number.</summary>
    Scale,
    Add,
    Subtract,

    /// <summary>The operands are equal. It has no value.</summary>
    Condition,
}

/// <summary>One step of a circuit. Its operands are earlier gates.</summary>
internal readonly record struct Gate(GateKind Kind, int First = 0, int Second = 0)
{
    public int Arity => Kind switch
    {
        <= GateKind.Input => 0,
        <= GateKind.Scale => 1,
        _ => 2,
    };

    public int OperandAt(int index) => index == 0 ? First : Second;
}
