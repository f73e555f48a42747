using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>
/// Sees that two diagrams are the same but for causal parts with equal meanings in Gauss. Those take only sums and products to compare,
/// and are equal in every model, as is whatever is built from them in the same way. So the rest need not be evaluated at all.
/// </summary>
internal static class Congruence
{
    private const int DeepestNesting = 64;

    /// <summary>False promises nothing.</summary>
    public static bool ShowsEqual(Diagram left, Diagram right) => Match(left, right, DeepestNesting);

    private static bool Match(Diagram left, Diagram right, int depth)
    {
        Resources.Work.Charge(4);
        if (depth == 0 || left.Inputs != right.Inputs || left.Outputs != right.Outputs)
            return false;
        return (left, right) switch
        {
            _ when IsCausal(left) && IsCausal(right) => AreSurelyEqual(Gauss.Of(left), Gauss.Of(right)),
            _ when IsCausal(left.Mirror()) && IsCausal(right.Mirror()) => Parts(left.Mirror(), right.Mirror()),
            (Abbreviation named, _) => Parts(named.Body, right),
            (_, Abbreviation named) => Parts(left, named.Body),
            (Sequence, Sequence) => AllMatch(Stages(left), Stages(right)),
            (Stacked a, Stacked b) => Parts(a.Top, b.Top) && Parts(a.Bottom, b.Bottom),
            (Thickened a, Thickened b) => a.Count == b.Count && Parts(a.Body, b.Body),
            (Turned { By: Orientation.Mirror } a, Turned { By: Orientation.Mirror } b) => Parts(a.Body, b.Body),
            (Primitive a, Primitive b) => a.Generator == b.Generator && (a.Factor - b.Factor).IsSurelyZero,
            (ScoreAtom a, ScoreAtom b) => (a.Cost - b.Cost).IsSurelyZero,
            _ => false,
        };

        bool Parts(Diagram a, Diagram b) => Match(a, b, depth - 1);

        bool AllMatch(List<Diagram> a, List<Diagram> b) =>
            a.Count == b.Count
            && a.Zip(b).All(pair => IsCausal(pair.First) == IsCausal(pair.Second))
            && a.Zip(b).All(pair => Parts(pair.First, pair.Second));
    }

    private static bool IsCausal(Diagram diagram) => diagram.Fragment == Fragment.Causal;

    private static bool AreSurelyEqual(Gauss a, Gauss b) =>
        SweptComparison.AreSurelyEqual(a.Matrix, b.Matrix)
        && SweptComparison.AreSurelyEqual(a.MeanColumn, b.MeanColumn)
        && SweptComparison.AreSurelyEqual(a.Covariance, b.Covariance);

    /// <summary>The terms of a sequence, with neighbours that are causal joined into one.</summary>
    private static List<Diagram> Stages(Diagram whole)
    {
        var stages = new List<Diagram>();
        var pending = new Stack<Diagram>([whole]);
        while (pending.TryPop(out Diagram? next))
        {
            Resources.Work.Charge(4);
            if (next is Sequence sequence && !IsCausal(next))
            {
                pending.Push(sequence.Second);
                pending.Push(sequence.First);
            }
            else if (stages is [.., var last] && IsCausal(last) && IsCausal(next))
            {
                stages[^1] = last >> next;
            }
            else
            {
                stages.Add(next);
            }
        }

        return stages;
    }
}
