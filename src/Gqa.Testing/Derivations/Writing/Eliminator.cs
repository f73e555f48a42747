using Gqa.Algebra;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>One use of an axiom about <c>normal</c>. From one move to the next, <c>affine()</c> leads.</summary>
internal sealed record NoiseMove(Diagram Before, Diagram After, string Axiom, string Arguments = "", bool Reversed = false)
{
    public string Reason => $"{(Reversed ? "-" : "")}{Axiom}{Arguments}";

    public NoiseMove Converse => new(After, Before, Axiom, Arguments, !Reversed);
}

/// <summary>
/// The elimination procedure. Rotations gather each condition into one normal, which that fixes; they then turn the other normals
/// into the target's. With rational scalars each normal's weights stay a rational vector times one root, so no root is nested.
/// </summary>
internal sealed class Eliminator
{
    private readonly NoiseSystem system;
    private readonly List<NoiseMove> moves = [];
    private long size;

    private Eliminator(NoiseSystem system) => this.system = system;

    private List<Source> Sources => system.Sources;

    /// <summary>Whether a diagram can be a target: it has no condition, and no normal that the others could do the work of.</summary>
    public static bool IsReduced(NoiseCut cut) =>
        cut.Relation.IsFeasible && IsReduced(new NoiseSystem(cut));

    /// <summary>The moves from a diagram to one of the same meaning that is reduced, or is the normal form.</summary>
    /// <exception cref="UnrepresentableNumberException">They would need a nested root.</exception>
    public static List<NoiseMove> Run(NoiseCut start, Diagram target)
    {
        if (!start.Relation.IsFeasible)
            return DiscardAll(Standard(start).Normals, target);
        var eliminator = new Eliminator(new NoiseSystem(Standard(start)));
        eliminator.RemoveConditions();
        eliminator.TurnInto(new NoiseSystem(Standard(NoiseCut.Of(target))).Noise);
        return eliminator.moves;
    }

    private static bool IsReduced(NoiseSystem system) => !system.Conditions.Any() && Echelon.Of(system.Noise).Rank == system.Sources.Count;

    private static NoiseCut Standard(NoiseCut cut) =>
        cut.NeedsNestedRoot ? throw NestedRoot(cut.Variances.First(variance => variance != 1)) : cut;

    private static UnrepresentableNumberException NestedRoot(Number square) => new(
        $"Elimination needs sqrt({square.Describe()}), a nested root, which exact numbers cannot hold. "
        + "Diagrams with rational scalars never need one.");

    /// <summary>Beside a contradiction all affine relations are equal, so each normal may as well be discarded.</summary>
    private static List<NoiseMove> DiscardAll(int count, Diagram target)
    {
        Limits.DerivationSize.Check((long)count * (count + target.Size) * "normal".Length);
        Diagram[] terms = [.. Enumerable.Range(0, count + 1).Select(gone => WithDiscarded(count - gone))];
        return [.. terms.Zip(terms.Skip(1), (before, after) => new NoiseMove(before, after, "normal_discard"))];

        Diagram WithDiscarded(int normals) => Layout.Stack(Layout.Repeat(Normal >> Discard, normals), target);
    }

    private static Diagram Normals(int above, Diagram part, int below) =>
        Layout.Stack(Layout.Repeat(Normal, above), part, Layout.Repeat(Normal, below));

    private void RemoveConditions()
    {
        // One condition takes all the constants, and becomes the score. The others then say that a normal is zero.
        int scoring = system.Conditions.LastOrDefault(row => !system.Constants[row].IsZero, -1);
        foreach (int row in system.Conditions.Where(row => row != scoring))
        {
            if (scoring >= 0)
                system.Subtract(row, system.Constants[row] / system.Constants[scoring], scoring);
            Remove(Gather(source => source.Weights[row], needsSign: false), Cozero, "normal_cozero");
        }

        if (scoring < 0)
            return;
        Source observed = Gather(source => source.Weights[scoring] * system.Constants[scoring].Sign, needsSign: true);
        observed.IsSettled = true;

        // The initialisation principle: wherever else the observed normal is used, its value stands in.
        foreach (int row in Enumerable.Range(0, scoring).Where(row => !observed.Weights[row].IsZero))
            system.Subtract(row, observed.Weights[row] / observed.Weights[scoring], scoring);
    }

    /// <summary>
    /// Both noises have one Gram matrix, so the left inverse of the target's takes this one to orthonormal rows, which rotations
    /// make the identity.
    /// </summary>
    private void TurnInto(ExactMatrix target)
    {
        foreach (Number[] row in Subspaces.PseudoInverse(target).ToRows().Where(row => row.Any(entry => !entry.IsZero)))
            Gather(source => Dot(row, source.Weights), needsSign: true).IsSettled = true;
        DiscardUnused();
    }

    /// <summary>
    /// Rotates the unsettled normals until a linear form in them uses only one, with a positive coefficient if that is needed.
    /// </summary>
    private Source Gather(Func<Source, Number> form, bool needsSign)
    {
        IEnumerable<Source> unsettled = Sources.Where(source => !source.IsSettled);
        List<(Source Source, Number Value)> used =
            [.. unsettled.Select(each => (each, value: form(each))).Where(term => !term.value.IsZero)];
        while (used.Count > 1)
        {
            (int kept, int cleared, Number length) = ChoosePair([.. used.Select(term => term.Value)]);
            Rotate(used[kept].Source, used[cleared].Source, new Angle(used[kept].Value / length, used[cleared].Value / length));
            used[kept] = (used[kept].Source, length);
            used.RemoveAt(cleared);
        }

        if (needsSign && used[0].Value.Sign < 0)
            Flip(used[0].Source);
        DiscardUnused();
        return used[0].Source;
    }

    /// <summary>The last two values, or others if the root of their sum of squares is nested.</summary>
    private static (int Kept, int Cleared, Number Length) ChoosePair(Number[] values)
    {
        for (int cleared = values.Length - 1; cleared > 0; cleared--)
        {
            for (int kept = cleared - 1; kept >= 0; kept--)
            {
                if (NoiseCut.Root(values[kept].Pow(2) + values[cleared].Pow(2)) is { } length)
                    return (kept, cleared, length);
            }
        }

        throw NestedRoot(values[^2].Pow(2) + values[^1].Pow(2));
    }

    /// <summary>No axiom reflects one normal, so it makes half a turn with another, which is borrowed if need be.</summary>
    private void Flip(Source source)
    {
        if (Sources.FindLast(other => other != source && !other.IsSettled) is not { } partner)
        {
            Record(new NoiseMove(Term(), system.Term(Normals(Sources.Count, Normal >> Discard, 0)), "normal_discard", Reversed: true));
            partner = new Source(new Number[source.Weights.Length]);
            Sources.Add(partner);
        }

        if (Sources.IndexOf(source) < Sources.IndexOf(partner))
            Rotate(source, partner, Angle.Pi);
        else
            Rotate(partner, source, Angle.Pi);
    }

    /// <summary>
    /// The lower normal moves up to the upper one. The terms list the normals in the new order, so that <c>affine()</c> pairs them
    /// at once.
    /// </summary>
    private void Rotate(Source upper, Source lower, Angle angle)
    {
        int place = Sources.IndexOf(upper), from = Sources.IndexOf(lower);
        Diagram back = TermBuilder.Shuffle([.. Enumerable.Range(0, Sources.Count).Select(NewPlace)]);
        Diagram rotated = Layout.Chain(Normals(place, (Normal * Normal) >> Diagrams.Rotate(angle), Sources.Count - place - 2), back);
        Record(new NoiseMove(Term(), system.Term(rotated), "rotation", $"({angle})", Reversed: true));

        Sources.RemoveAt(from);
        Sources.Insert(place + 1, lower);
        (upper.Weights, lower.Weights) = (Combine(angle.Cos, angle.Sin), Combine(-angle.Sin, angle.Cos));

        int NewPlace(int old) => old switch
        {
            _ when old == from => place + 1,
            _ when old > place && old < from => old + 1,
            _ => old,
        };

        Number[] Combine(Number a, Number b) => [.. upper.Weights.Zip(lower.Weights, (x, y) => (a * x) + (b * y))];
    }

    private void DiscardUnused()
    {
        foreach (Source source in Sources.FindAll(source => source.Weights.All(weight => weight.IsZero)))
            Remove(source, Discard, "normal_discard");
    }

    private void Remove(Source source, Diagram effect, string axiom)
    {
        int place = Sources.IndexOf(source);
        Sources.RemoveAt(place);
        Record(new NoiseMove(system.Term(Normals(place, Normal >> effect, Sources.Count - place)), Term(), axiom));
    }

    private Diagram Term() => system.Term(Layout.Repeat(Normal, Sources.Count));

    private void Record(NoiseMove move)
    {
        size += move.Before.ToString().Length + move.After.ToString().Length;
        Limits.DerivationSize.Check(size);
        moves.Add(move);
    }

    private static Number Dot(Number[] a, Number[] b) => a.Zip(b, (x, y) => x * y).Aggregate((sum, term) => sum + term);
}
