using Gqa.Syntax;

namespace Gqa.Testing.Proving.Letters;

/// <summary>The side that a diagram means. Each placeholder in it is a variable.</summary>
internal sealed class DiagramReading(SideForms forms, Func<Placeholder, Side> variable)
{
    private const int Deepest = 200;

    public Side Of(Diagram diagram, int depth = 0)
    {
        return depth > Deepest ? throw new OutOfReachException("a diagram this deep") : diagram switch
        {
            Identity => forms.Wires(diagram.Inputs),
            Permutation permutation => SideForms.Permutation(Port.Singles(diagram.Inputs), [.. permutation.Sources]),
            Sequence sequence => Part(sequence.First).Then(Part(sequence.Second)),
            Stacked stacked => Part(stacked.Top).Tensor(Part(stacked.Bottom)),
            Thickened thick => forms.Thick(Part(thick.Body), thick.Count),
            Turned { By: Orientation.Mirror } turned => Part(turned.Body).Mirrored,
            Turned { By: Orientation.Dual } turned => forms.Dual(Part(turned.Body)),
            Placeholder placeholder => variable(placeholder),
            Abbreviation abbreviation => Part(abbreviation.Body),
            DerivedForm form => forms.Derived(form.Kind, [.. form.Operands.Select(Part)], form.Count),
            Box { Definition: { } definition } => Part(definition),
            Atom atom and not Box => SideForms.Atom(AtomMap.Of(atom, mirrored: false)),
            _ => throw new OutOfReachException("a box without a meaning"),
        };

        Side Part(Diagram part) => Of(part, depth + 1);
    }
}
