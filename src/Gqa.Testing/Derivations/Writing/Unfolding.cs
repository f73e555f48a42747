using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>Makes a term stand alone, so that it can be printed in another file.</summary>
internal static class Unfolding
{
    /// <summary>The term with each box from <c>def</c> replaced by its definition.</summary>
    public static Diagram Of(Diagram term)
    {
        var done = new Stack<Diagram>();
        var pending = new Stack<(Diagram Term, bool PartsAreDone)>([(term, false)]);
        while (pending.TryPop(out (Diagram Term, bool PartsAreDone) next))
        {
            Work.Charge(4);
            if (next.PartsAreDone)
            {
                done.Push(Rebuild(next.Term, done));
                continue;
            }

            pending.Push((next.Term, true));
            foreach (Diagram part in Parts(next.Term))
                pending.Push((part, false));
        }

        return done.Pop();
    }

    private static Diagram[] Parts(Diagram term) => term switch
    {
        Sequence sequence => [sequence.First, sequence.Second],
        Stacked stacked => [stacked.Top, stacked.Bottom],
        Thickened thick => [thick.Body],
        Turned turned => [turned.Body],
        DerivedForm form => [.. form.Operands],
        Box { Definition: { } definition } => [definition],
        _ => [],
    };

    /// <summary>The first part was finished last, so it is on top.</summary>
    private static Diagram Rebuild(Diagram term, Stack<Diagram> parts) => term switch
    {
        Sequence => parts.Pop() >> parts.Pop(),
        Stacked => parts.Pop() * parts.Pop(),
        Thickened thick => parts.Pop().Thick(thick.Count),
        Turned turned => new Turned(parts.Pop(), turned.By),
        DerivedForm form => Forms.WithOperands(form, [.. form.Operands.Select(_ => parts.Pop())]),
        Box { Definition: not null } => parts.Pop(),
        _ => term,
    };
}
