using System.Text;
using Gqa.Files;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Derivations;
using Gqa.Testing.Derivations.Writing;

namespace Gqa.Testing;

/// <summary>
/// A proof from the built-in axioms and <c>affine()</c>, written by the elimination procedure. Its text has been read back and
/// accepted by the checker of derivations. Every true equation between diagrams with rational scalars has one.
/// </summary>
public sealed class Derivation
{
    private const string DefaultName = "derived";

    private Derivation(Diagram start, Diagram end, List<NoiseMove> moves, CancellationToken cancellation)
    {
        Chain = Print(start, end, moves);
        Axioms = moves.Select(move => move.Axiom).ToHashSet();
        Steps = Check(ToString(), cancellation);
    }

    /// <summary>Its steps, at least one. The first is from the given diagram.</summary>
    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>What follows the name in a <c>rewrite</c> statement.</summary>
    internal string Chain { get; }

    /// <summary>The names of the axioms that it cites.</summary>
    internal IReadOnlySet<string> Axioms { get; }

    /// <summary>The derivation from a diagram to its normal form, <see cref="QuadRel.ToDiagram"/>.</summary>
    /// <exception cref="UnrepresentableNumberException">The scalars are irrational, and the derivation would need a nested root.</exception>
    /// <exception cref="LimitExceededException">The diagram or the derivation is too large.</exception>
    /// <exception cref="OutsideModelException">A box has no meaning.</exception>
    public static Derivation ToNormalForm(Diagram diagram, CancellationToken cancellation = default)
    {
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        Diagram normalForm = QuadRel.Of(diagram, cancellation).ToDiagram();
        bool isAffineStep = AffineStep.Check(diagram, normalForm, Hints.Searched) is null;
        List<NoiseMove> moves = isAffineStep ? [] : Eliminator.Run(NoiseCut.Of(diagram), normalForm);
        return new Derivation(Unfolding.Of(diagram), normalForm, moves, cancellation);
    }

    /// <summary>The derivation from one diagram to another, or null when they differ in QuadRel.</summary>
    /// <inheritdoc cref="ToNormalForm" path="/exception"/>
    public static Derivation? Between(Diagram left, Diagram right, CancellationToken cancellation = default)
    {
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        var meaning = QuadRel.Of(left, cancellation);
        if (!meaning.Equals(QuadRel.Of(right, cancellation)))
            return null;
        return new Derivation(Unfolding.Of(left), Unfolding.Of(right), Join(left, right, meaning), cancellation);
    }

    /// <summary>A theory file that holds the derivation as a <c>rewrite</c>.</summary>
    public override string ToString() => $"import gqa\n\nrewrite {DefaultName} :\n{Chain}\n";

    /// <summary>Straight to a side that is reduced, which is shorter, or else from both sides to the normal form.</summary>
    private static List<NoiseMove> Join(Diagram left, Diagram right, QuadRel meaning)
    {
        if (AffineStep.Check(left, right, Hints.Searched) is null)
            return [];
        NoiseCut first = NoiseCut.Of(left), last = NoiseCut.Of(right);
        if (Eliminator.IsReduced(last))
            return Eliminator.Run(first, right);
        if (Eliminator.IsReduced(first))
            return Backwards(Eliminator.Run(last, left));
        Diagram normalForm = meaning.ToDiagram();
        return [.. Eliminator.Run(first, normalForm), .. Backwards(Eliminator.Run(last, normalForm))];
    }

    private static List<NoiseMove> Backwards(List<NoiseMove> moves) => [.. moves.Select(move => move.Converse).Reverse()];

    private static string Print(Diagram start, Diagram end, List<NoiseMove> moves)
    {
        var steps = new List<(Diagram Term, string Reason)>();
        Diagram current = start;
        foreach (NoiseMove move in moves)
        {
            if (!SameGraph(current, move.Before))
                steps.Add((move.Before, "affine()"));
            steps.Add((move.After, move.Reason));
            current = move.After;
        }

        if (!SameGraph(current, end))
            steps.Add((end, "affine()"));
        else if (steps.Count > 0)
            steps[^1] = (end, steps[^1].Reason);
        else
            steps.Add((end, ""));

        StringBuilder text = new StringBuilder("  ").Append(start);
        foreach ((Diagram term, string reason) in steps)
        {
            Work.Charge(term.Size);
            text.Append("\n  = ").Append(term).Append(reason.Length == 0 ? "" : "  by ").Append(reason);
            Limits.FileSize.Check(text.Length);
        }

        return text.ToString();
    }

    private static bool SameGraph(Diagram a, Diagram b) => GraphMatch.Isomorphic(default(Reading).Read(a), default(Reading).Read(b));

    private static IReadOnlyList<StepResult> Check(string text, CancellationToken cancellation)
    {
        TheoryModule theory;
        try
        {
            theory = TextFiles.ReadTheory(new SourceFile("<derivation>", text), cancellation);
        }
        catch (InvalidTextException unread) when (unread.Message.Contains(Limits.EvaluationWork.Name, StringComparison.Ordinal))
        {
            throw new LimitExceededException(Limits.EvaluationWork, "The derivation is too large to read back.");
        }

        IReadOnlyList<StepResult> steps = DerivationChecker.Check(theory, _ => Verdict.Undecided, cancellation)[0].Steps;
        return steps.FirstOrDefault(step => !step.IsValid) switch
        {
            null => steps,
            { IsUndecided: true } step =>
                throw new LimitExceededException(Limits.DerivationSize, $"The derivation is too large to check. {step.Problem}"),
            var step =>
                throw new InvalidOperationException($"The checker rejects line {step.Line} of the derivation. {step.Problem}"),
        };
    }
}
