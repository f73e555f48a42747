using System.Diagnostics;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>Evaluates a diagram by the definition of a functor: generators first, then the model's own composition and tensor.</summary>
internal static class PlainEvaluator
{
    public static T Evaluate<T>(IModel<T> model, Diagram diagram)
        where T : IEquatable<T>
    {
        var values = new Stack<T>();
        var pending = new Stack<(Diagram Diagram, Orientation By, bool PartsDone)>();
        pending.Push((diagram, Orientation.Plain, false));
        while (pending.Count > 0)
        {
            Work.Charge(4);
            (Diagram next, Orientation by, bool partsDone) = pending.Pop();
            bool mirrored = by.HasFlag(Orientation.Mirror);
            switch (next)
            {
                case Sequence or Stacked when partsDone:
                    T second = values.Pop(), first = values.Pop();
                    values.Push(next is Stacked ? model.Tensor(first, second) : model.Compose(first, second));
                    break;
                case Sequence sequence:
                    pending.Push((next, by, true));
                    pending.Push((mirrored ? sequence.First : sequence.Second, by, false));
                    pending.Push((mirrored ? sequence.Second : sequence.First, by, false));
                    break;
                case Stacked stacked:
                    pending.Push((next, by, true));
                    pending.Push((stacked.Bottom, by, false));
                    pending.Push((stacked.Top, by, false));
                    break;
                case Identity:
                    values.Push(model.Permutation([.. Enumerable.Range(0, next.Inputs)]));
                    break;
                case Permutation permutation:
                    values.Push(model.Permutation((mirrored ? permutation.Inverse() : permutation).Sources));
                    break;
                case Primitive found:
                    var primitive = (Primitive)found.Turn(by).Atom;
                    values.Push(model.Meaning(primitive.Generator, primitive.Factor));
                    break;
                case DerivedAtom derived when model is BuiltInModel<T> builtIn:
                    (Atom atom, bool reversed) = derived.Turn(by);
                    values.Push(builtIn.Meaning(AtomMap.Of(atom, reversed)));
                    break;
                default:
                    pending.Push((Inside(next), next is Turned turned ? by ^ turned.By : by, false));
                    break;
            }
        }

        return values.Pop();
    }

    private static Diagram Inside(Diagram diagram) => diagram switch
    {
        Turned turned => turned.Body,
        Thickened thick => thick.Expand(),
        DerivedAtom derived => derived.Expand(),
        DerivedForm form => form.Expansion,
        Abbreviation abbreviation => abbreviation.Body,
        Box { Definition: { } definition } => definition,
        _ => throw new UnreachableException("A box without a definition is refused before it is evaluated."),
    };
}
