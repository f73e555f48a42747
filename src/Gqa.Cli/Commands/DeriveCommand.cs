using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

internal sealed class DeriveCommand : ToolCommand
{
    private const string AddARule = "Add one, as in: rule flip : normal ; scalar(-1) = normal";

    private readonly Argument<string> file = new("FILE") { Description = "A theory file (.gqa or .chyp), or - for standard input" };

    private readonly Option<string?> from = new("--from")
    {
        Description = "Search for derivations that use only the rules of this theory, and no affine(); - is standard input",
        HelpName = "THEORY",
    };

    private readonly BudgetOption budget = new(new DeriveOptions().Budget);

    public DeriveCommand() : base(
        "derive",
        "Print a derivation for each true rule without parameters, from the axioms or from a theory",
        "gqa derive laws.gqa > proofs.gqa",
        "gqa derive laws.gqa --from theory.gqa")
    {
        Add(file);
        Add(from);
        Add(budget);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        if (arguments.GetValue(from) is { } premises)
            return DeriveFromTheory.Run(arguments.GetRequiredValue(file), premises, budget.Read(arguments), terminal);
        if (arguments.GetValue(budget) is not null)
            throw new UsageException("--budget limits the search of --from. Name a theory, or leave it out.");
        TheoryModule theory = new Inputs(terminal).ReadModule(arguments.GetRequiredValue(file));
        RuleDefinition[] rules = [.. theory.Rules.Where(rule => rule.Kind != RuleKind.Definition)];
        if (Array.TrueForAll(rules, rule => WhyNotClosed(rule) is not null))
            throw new UsageException($"'{theory.Source.Path}' has no rule without parameters and uninterpreted boxes. {AddARule}");
        var output = new TheoryOutput(terminal);
        foreach (RuleDefinition rule in rules)
        {
            if (WhyNotClosed(rule) is { } reason)
                output.LeaveOut(rule.Origin, $"{rule.Name} is left out: {reason}.");
            else
                Derive(rule, output, terminal.Cancellation);
        }

        return output.Finish();
    }

    private static string? WhyNotClosed(RuleDefinition rule) => rule switch
    {
        { Parameters.Count: > 0 } => "it has parameters",
        { Usage.HasBox: true } => "its boxes have no meaning",
        _ => null,
    };

    private static void Derive(RuleDefinition rule, TheoryOutput output, CancellationToken cancellation)
    {
        LawResult law = Law.Of(rule).Check(cancellation: cancellation);
        if (!law.Passed)
        {
            ExitCode outcome = law.Verdict == Verdict.Refuted ? ExitCode.Failed : ExitCode.Undecided;
            output.LeaveOut(rule.Origin, LawFindings.Of(law).Message, outcome);
            return;
        }

        output.Attempt(rule.Name, rule.Origin, writer =>
        {
            (Diagram left, Diagram right) = rule.SidesAt([]);
            if (Derivation.Between(left, right, cancellation) is { } derivation)
                writer.AddRewrite(rule.Name, derivation);
            else
                writer.AddComment($"{rule.Name} is left out: it holds as stated, but the axioms derive only the equations of quadrel.");
        });
    }
}
