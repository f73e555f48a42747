using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Derives goals from some rules, and from the goals that it has been told to keep.</summary>
internal sealed class Deriver(IReadOnlyList<GivenRule> givens, Unfolder unfolder, CancellationToken cancellation)
{
    private readonly List<Equation> lemmas = [];

    public int Lemmas => lemmas.Count;

    /// <summary>A chain, if there is one, is between the sides as they are written, and has no shortcuts.</summary>
    /// <exception cref="LimitExceededException">A side is too large.</exception>
    public Attempt Derive(Goal goal, Exertion effort)
    {
        using Work work = ChainFinder.Meter(cancellation);
        Chain first = unfolder.Unfold(goal.Left), last = unfolder.Unfold(goal.Right);
        if (first.Start.Equals(last.Start))
            return new Attempt(Chain.At(first.Start), work.Spent, 1, first.Start.Size, 0);
        Rulebook book = Rulebook.Of(givens, unfolder, [goal.Left, goal.Right])
            .WithRules([.. lemmas, .. CentredInstances.Of(givens, goal, unfolder)]);
        Attempt attempt = ChainFinder.Find(book, first.End, last.End, goal.IsInequality, effort, cancellation);
        if (attempt.Chain is not { } middle)
            return attempt;
        Chain whole = first.Then(middle).Then(last.Reversed()).Spelled();
        bool hasDefinitions = whole.Hops.Any(hop => hop.Move.Equation.Warrant is Warrant.Cited { Use.Rule.Kind: RuleKind.Definition });
        return attempt with { Chain = Shortener.Shorten(whole, hasDefinitions ? book.WithRules(unfolder.Definitions) : book) };
    }

    /// <summary>Lets later searches cite a derived goal.</summary>
    public void Keep(Warrant.Named lemma)
    {
        Goal goal = lemma.Goal;
        Equation equation = unfolder.EquationOf(goal.Left, goal.Right, lemma, lemma.Proof.IsInequality);
        if (!equation.Forward.From.Mesh.Equals(equation.Forward.To.Mesh))
            lemmas.Add(equation);
    }

    /// <summary>
    /// Derives a <c>rewrite</c> afresh, one step at a time, so that it rests on the rules alone whatever reasons it gives.
    /// Null when one of its steps is out of reach.
    /// </summary>
    public Chain? Follow(RuleDefinition rewrite, Exertion effort)
    {
        Chain? chain = null;
        foreach (Step step in rewrite.Steps)
        {
            if (Derive(new Goal(rewrite.Name, step.From, step.To, step.IsInequality), effort).Chain is not { } next)
                return null;
            chain = chain?.Then(next) ?? next;
        }

        return chain?.Spelled();
    }
}
