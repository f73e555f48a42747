using Gqa.Language;
using Gqa.Testing.Derivations;
using Gqa.Testing.Derivations.Writing;
using Gqa.Testing.Reports;

namespace Gqa.Testing;

/// <summary>Searches for derivations that use only the rules of a theory, in either direction, and never <c>affine()</c>.</summary>
public static class TheoryDeriving
{
    private const string DefaultName = "derived";

    /// <summary>Derives one equation from the theory.</summary>
    /// <exception cref="ArgumentException">The arities of the sides differ.</exception>
    public static GoalResult Derive(
        this Theory theory, Diagram left, Diagram right, DeriveOptions? options = null, CancellationToken cancellation = default)
    {
        Target target = new(Law.Equal(left, right).Named(DefaultName), new Goal(DefaultName, left, right, IsInequality: false));
        return Run(theory.Modules, [target], [], options ?? new DeriveOptions(), cancellation).Goals[0];
    }

    /// <summary>
    /// Derives each rule and rewrite of the goals, apart from those that they import from the theory. Boxes of one name are the
    /// same.
    /// </summary>
    /// <exception cref="ArgumentException">The two mean different things by the name of a box.</exception>
    public static DerivedTheory DeriveAll(
        this Theory theory, Theory goals, DeriveOptions? options = null, CancellationToken cancellation = default) =>
        DeriveAll(theory.Modules, goals.Modules, options ?? new DeriveOptions(), cancellation);

    internal static DerivedTheory DeriveAll(
        IReadOnlyList<TheoryModule> theory, IReadOnlyList<TheoryModule> goals, DeriveOptions options, CancellationToken cancellation)
    {
        if (BoxConflict.Between([.. theory, .. goals]) is { } conflict)
            throw new ArgumentException(conflict);
        RuleDefinition[] rules = [.. goals.SelectMany(module => module.Rules)];
        Target[] targets = [.. GoalsAmong(goals, theory).Select(rule => new Target(Law.Of(rule), IsClosed(rule) ? Goal.Of(rule) : null))];
        return Run(theory, targets, rules, options, cancellation);
    }

    /// <summary>The rules that are to be derived.</summary>
    internal static IEnumerable<RuleDefinition> GoalsAmong(IReadOnlyList<TheoryModule> goals, IReadOnlyList<TheoryModule> theory)
    {
        HashSet<(string, string, TextRange)> given = [.. theory.SelectMany(module => module.Rules).Select(Identity)];
        return goals.SelectMany(module => module.Rules).Where(rule => rule.Kind != RuleKind.Definition).DistinctBy(Identity)
            .Where(rule => rule.Provenance.Imports.Count == 0 || !given.Contains(Identity(rule)));

        static (string, string, TextRange) Identity(RuleDefinition rule) => (rule.Name, rule.Origin.Source.Text, rule.Origin.Range);
    }

    private static bool IsClosed(RuleDefinition rule) => rule.Parameters.Count == 0;

    private static DerivedTheory Run(
        IReadOnlyList<TheoryModule> theory, Target[] targets, RuleDefinition[] stated, DeriveOptions options, CancellationToken cancellation)
    {
        var givens = new GivenRules(theory, law => law.Check(cancellation: cancellation));
        GoalResult?[] dismissed = [.. targets.Select(target => Dismiss(target, cancellation))];
        Goal[] open = [.. targets.Where((_, place) => dismissed[place] is null).Select(target => target.Goal).OfType<Goal>()];
        var search = new GoalSearch(givens, new Unfolder([.. givens.All, .. stated]), options.Budget, cancellation);
        search.Run(open, options.Progress);

        GoalResult[] results = [.. targets.Zip(dismissed, (target, result) => result ?? search.ResultOf(target.Goal!))];
        IEnumerable<string> comments = results.Where(result => result.Status != GoalStatus.Derived).Select(result => Comment($"{result}"));
        string text = string.Join('\n', comments.Prepend(search.Write(open)).Where(part => part.Length > 0));
        return new DerivedTheory(results, [.. givens.Unusable], text);
    }

    private static string Comment(string text) => $"# {text.ReplaceLineEndings("\n# ")}\n";

    /// <summary>The result for a goal that needs no search.</summary>
    private static GoalResult? Dismiss(Target target, CancellationToken cancellation)
    {
        Origin? origin = target.Law.Rule?.Origin;
        string name = target.Law.Name;
        LawResult check = target.Law.Check(cancellation: cancellation);
        if (check.Verdict == Verdict.Refuted)
            return new GoalResult(name, GoalStatus.Refuted, LawFindings.Of(check).Message) { Check = check, Origin = origin };
        string? reason = target.Goal switch
        {
            null => "It has parameters, and a rewrite has none. State an instance of it.",
            { } goal when new ModelTruth(Hints.Searched, cancellation).Holds(goal.Left, goal.Right, goal.IsInequality) == false =>
                "It holds as stated, but every step of a derivation must hold in quadrel, and it does not.",
            _ => null,
        };
        return reason is null ? null : new GoalResult(name, GoalStatus.NotDerived, $"{name} is not derived. {reason}") { Origin = origin };
    }

    /// <summary>A law to derive. It has no goal if it has parameters.</summary>
    private sealed record Target(Law Law, Goal? Goal);
}
