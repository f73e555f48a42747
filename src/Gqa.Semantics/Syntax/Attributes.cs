using System.Globalization;

namespace Gqa;

/// <summary>
/// Declares the inputs and outputs of a diagram-valued member or parameter. The analyzers check it where it is
/// declared and trust it where it is used, in other assemblies too.
/// </summary>
[AttributeUsage(
    AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method
    | AttributeTargets.Parameter | AttributeTargets.ReturnValue)]
public sealed class ArityAttribute : Attribute
{
    /// <summary>Constant widths, as in <c>[Arity(2, 1)]</c>.</summary>
    public ArityAttribute(int inputs, int outputs)
        : this(inputs.ToString(CultureInfo.InvariantCulture), outputs.ToString(CultureInfo.InvariantCulture))
    {
    }

    /// <summary>Widths in terms of the member's <c>int</c> parameters, as in <c>[Arity("n", "2*n")]</c>.</summary>
    public ArityAttribute(string inputs, string outputs)
    {
        Inputs = inputs;
        Outputs = outputs;
    }

    /// <summary>The number of inputs, as an expression.</summary>
    public string Inputs { get; }

    /// <summary>The number of outputs, as an expression.</summary>
    public string Outputs { get; }
}

/// <summary>Declares that a diagram passed for this parameter must lie in a fragment. The analyzers report one that cannot.</summary>
/// <param name="fragment">The largest fragment accepted.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class WithinFragmentAttribute(Fragment fragment) : Attribute
{
    /// <summary>The largest fragment accepted.</summary>
    public Fragment Fragment { get; } = fragment;
}
