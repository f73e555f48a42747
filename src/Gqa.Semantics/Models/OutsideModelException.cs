using Gqa.Syntax;

namespace Gqa;

/// <summary>A diagram was handed to a model that lacks one of its generators.</summary>
public sealed class OutsideModelException : ArgumentException
{
    internal OutsideModelException(string message) : base(message)
    {
    }

    internal static void ThrowIfOutside(string model, Fragment fragment, Diagram diagram)
    {
        if (Problem(model, fragment, diagram) is { } problem)
            throw new OutsideModelException(problem);
    }

    /// <summary>Why the model does not interpret the diagram, or null when it does.</summary>
    internal static string? Problem(string model, Fragment fragment, Diagram diagram) =>
        diagram.Usage.HasBox || diagram.Fragment > fragment ? Describe(model, fragment, diagram) : null;

    private static string Describe(string model, Fragment fragment, Diagram diagram)
    {
        string? culprit = null;
        Wiring.Trace(diagram, unfoldBoxes: true, node =>
        {
            Usage usage = node.Atom.Usage.Turned(node.Mirrored ? Orientation.Mirror : Orientation.Plain);
            if (culprit is null && (diagram.Usage.HasBox ? usage.HasBox : usage.Fragment > fragment))
                culprit = node.Atom is Primitive primitive ? primitive.Info.Name : DiagramPrinter.Start(node.Mirrored && !usage.HasBox ? node.Atom.Mirror() : node.Atom);
        });
        return diagram.Usage.HasBox
            ? $"The model {model} does not interpret the box '{culprit ?? DiagramPrinter.Start(diagram)}'. Bind it to a diagram."
            : $"The model {model} does not interpret '{culprit ?? DiagramPrinter.Start(diagram)}': it has the {ModelInfo.NameOf(fragment)} fragment only. Use quadrel, which interprets every diagram.";
    }
}
