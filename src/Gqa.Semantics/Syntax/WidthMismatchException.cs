using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa;

/// <summary>Two diagrams or meanings were composed in sequence, but the first's outputs are not as many as the second's inputs.</summary>
public sealed class WidthMismatchException : ArgumentException
{
    internal WidthMismatchException(int outputs, int inputs, string excerpts = "") : base(Describe(outputs, inputs) + excerpts)
    {
        Outputs = outputs;
        Inputs = inputs;
    }

    /// <summary>The outputs of the left side.</summary>
    public int Outputs { get; }

    /// <summary>The inputs of the right side.</summary>
    public int Inputs { get; }

    internal static WidthMismatchException Between(Diagram left, Diagram right)
    {
        string end = DiagramPrinter.End(left), start = DiagramPrinter.Start(right);
        return new(left.Outputs, right.Inputs, $" The left side ends with \"{end}\", and the right side starts with \"{start}\".");
    }

    internal static void ThrowIfDifferent(int outputs, int inputs)
    {
        if (outputs != inputs)
            throw new WidthMismatchException(outputs, inputs);
    }

    private static string Describe(int outputs, int inputs) =>
        $"The left side has {Plural.Count(outputs, "output")}, but the right side needs {Plural.Count(inputs, "input")}.";
}
