using System.CommandLine;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> path = new("FILE") { Description = "A theory file, or - for standard input" };
    private readonly Option<string?> name = new("--name") { Description = "Explain this law alone", HelpName = "LAW" };

    public ExplainCommand() : base(
        "explain",
        "Say why each law is proved, and which of its hypotheses it does not need",
        "gqa explain laws.gqa --name woodbury")
    {
        Add(path);
        Add(name);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        Theory theory = new Inputs(terminal).ReadTheory([arguments.GetRequiredValue(path)]);
        TheoryResult result = arguments.GetValue(name) is { } chosen
            ? new TheoryResult(new CheckOptions(), [Find(theory, chosen).Check(cancellation: terminal.Cancellation)], [])
            : theory.Check(cancellation: terminal.Cancellation);
        IEnumerable<string> laws = result.Laws.Select(law => law.Explain(terminal.Cancellation));
        IEnumerable<string> derivations = result.Derivations.Select(derivation => DerivationFindings.Of(derivation).ToString());
        terminal.Out.WriteLine(string.Join("\n\n", laws.Concat(derivations)));
        return CheckCommand.ExitCodeOf(result);
    }

    private static Law Find(Theory theory, string name)
    {
        try
        {
            return theory[name];
        }
        catch (KeyNotFoundException unknown)
        {
            throw new UsageException(unknown.Message);
        }
    }
}
