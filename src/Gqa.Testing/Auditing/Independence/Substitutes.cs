using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Auditing;

/// <summary>The small diagrams that a generator or a box may be read as.</summary>
internal static class Substitutes
{
    private static readonly Diagram[] Forwards = Work.Unmetered<Diagram[]>(() =>
    [
        Empty, Score(1), One >> Cozero,
        Zero, Codiscard, One, Normal, Zero * Score(1), Codiscard * Score(1), (One >> Cozero) * Zero,
        Id, Scalar(0), Scalar(-1), Scalar(2), Discard >> Codiscard, Cozero >> Zero, (Id * One) >> Add, Id * Score(1),
        Add, Cocopy, Discard * Id, Id * Discard, (Discard * Discard) >> Zero, (Discard * Discard) >> Codiscard, Zero * Cozero * Cozero,
        Cozero * Id, Id * Cozero, Matrix([-1, 1]), Matrix([1, -1]), Matrix([2, 1]), Matrix([-1, -1]), Add >> Scalar(Number.Fraction(1, 2)),
        Add * Score(1), Cocopy * Score(1), Copy >> (Scalar(-1) * Id), Copy >> (Id * Scalar(-1)),
    ]);

    private static readonly Substitute[] OfScalars =
    [
        new("scalar(k)", Scalar), new("coscalar(k)", Coscalar), new("scalar(-k)", k => Scalar(-k)), new("scalar(k^2)", k => Scalar(k * k)),
        new("scalar(k^3)", k => Scalar(k * k * k)), new("scalar(2*k)", k => Scalar(2 * k)),
    ];

    /// <summary>The readings of a node other than itself, likeliest first.</summary>
    public static Substitute[] For(WiringNode node)
    {
        int inputs = node.Inputs.Length, outputs = node.Outputs.Length;
        Diagram unrelated = Layout.Stack(Layout.Repeat(Discard, inputs), Layout.Repeat(Codiscard, outputs));
        IEnumerable<Diagram> all = Forwards.Concat(Forwards.Select(Mirrored)).Append(DiagramDomain.Fit(inputs, outputs)).Append(unrelated);
        IEnumerable<Diagram> fitting = all.Where(term => term.Inputs == inputs && term.Outputs == outputs);
        IEnumerable<Substitute> constant = fitting.DistinctBy(term => QuadRel.Of(term)).Select(term => new Substitute($"{term}", _ => term));
        string own = Countermodel.KindOf(node);
        IEnumerable<Substitute> varying = node.Atom is Primitive { Info.TakesScalar: true } ? OfScalars : [];
        return [.. constant.Concat(varying).Where(substitute => substitute.Text != own && substitute.Text != $"{own}(k)")];
    }

    private static Diagram Mirrored(Diagram term) => Derivations.TermBuilder.Of(Wiring.Of(term.Mirror()));
}
