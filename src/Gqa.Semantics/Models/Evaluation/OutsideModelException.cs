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
            bool offends = diagram.Usage.HasBox ? usage.HasBox : usage.Fragment > fragment;
            if (offends)
                culprit ??= NameOf(node.Atom, mirrored: node.Mirrored && !usage.HasBox);
        });
        culprit ??= DiagramPrinter.Start(diagram);
        if (diagram.Usage.HasBox)
            return $"The model {model} does not interpret the box '{culprit}'. Bind it to a diagram.";
        string reason = $"it has the {ModelInfo.NameOf(fragment)} fragment only";
        return $"The model {model} does not interpret '{culprit}': {reason}. Use quadrel, which interprets every diagram.";
    }

    private static string NameOf(Atom atom, bool mirrored) => atom switch
    {
        Primitive primitive => primitive.Info.Name,
        _ => DiagramPrinter.Start(mirrored ? atom.Mirror() : atom),
    };
}
