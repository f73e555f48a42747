using System.CommandLine;
using Gqa.Cli.Terminals;

namespace Gqa.Cli.Commands;

/// <summary><c>--budget</c>, in millions of steps of work.</summary>
internal sealed class BudgetOption : Option<int?>
{
    private const long Million = 1_000_000;

    private readonly long usual;

    public BudgetOption(long usual) : base("--budget")
    {
        this.usual = usual;
        Description = $"Millions of steps of work to spend on one derivation; the default is {usual / Million}";
        HelpName = "N";
    }

    public long Read(ParseResult arguments) => arguments.GetValue(this) switch
    {
        null => usual,
        < 1 => throw new UsageException($"{Name} must be at least 1."),
        int millions => millions * Million,
    };
}
