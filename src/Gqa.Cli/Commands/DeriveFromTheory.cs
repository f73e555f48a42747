using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

/// <summary><c>gqa derive FILE --from THEORY</c></summary>
internal static class DeriveFromTheory
{
    public static ExitCode Run(string goalsPath, string theoryPath, long budget, Terminal terminal)
    {
        if (goalsPath == Terminal.Dash && theoryPath == Terminal.Dash)
            throw new UsageException("Standard input can hold only one of the two. Give the goals or the theory a file.");
        if (theoryPath.Length == 0)
            throw new UsageException("The path after --from is empty. Name the theory, or - for standard input.");
        var inputs = new Inputs(terminal);
        TheoryModule theory = inputs.ReadModule(theoryPath), goals = inputs.ReadModuleUnder(goalsPath, theory);
        if (!TheoryDeriving.GoalsAmong([goals], [theory]).Any())
            throw new UsageException($"'{goals.Source.Path}' has no rule to derive. Add one, as in: rule unit : id * zero ; add = id");
        if (BoxConflict.Between([theory, goals]) is { } conflict)
            throw new UsageException(conflict);

        DerivedTheory derived = Derive(theory, goals, budget, terminal);
        foreach ((Law law, Verdict verdict) in derived.UnusedRules.Select(unused => (unused.Law, unused.Verdict)))
            terminal.Error.WriteLine($"{law.File}({law.Line}): {law.Name} is not used, because it is {verdict.Word()}.");
        foreach (GoalResult goal in derived.Goals.Where(goal => goal.Status != GoalStatus.Derived))
            terminal.Error.WriteLine($"{goal.Origin?.Source.Path}({goal.Origin?.Line}): {goal}");
        terminal.Out.Write(derived.ToString());
        return derived.Goals.Max(goal => goal.Status) switch
        {
            GoalStatus.Refuted => ExitCode.Failed,
            GoalStatus.NotDerived => ExitCode.Undecided,
            _ => ExitCode.Success,
        };
    }

    private static DerivedTheory Derive(TheoryModule theory, TheoryModule goals, long budget, Terminal terminal)
    {
        using StatusLine? status = StatusLine.On(terminal);
        return TheoryDeriving.DeriveAll([theory], [goals], new DeriveOptions { Budget = budget, Progress = status }, terminal.Cancellation);
    }
}
