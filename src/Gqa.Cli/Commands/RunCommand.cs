using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Inference;

namespace Gqa.Cli.Commands;

internal sealed class RunCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A program (.gpl), or - for standard input" };
    private readonly Option<bool> useFloat = new("--float") { Description = "Compute in floating point, for large models" };

    private readonly Option<bool> marginals = new("--marginals")
    {
        Description = "Give each component's variance in place of the covariance and the fibre",
    };

    private readonly Option<bool> json = JsonOption();

    public RunCommand() : base(
        "run",
        "Print the posterior and the score of a Gaussian program",
        "gqa run measurement.gpl",
        "gqa run smoother.gpl --float --marginals --json")
    {
        Add(file);
        Add(useFloat);
        Add(marginals);
        Add(json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        GaussianProgram program = new Inputs(terminal).ReadProgram(arguments.GetRequiredValue(file));
        try
        {
            return arguments.GetValue(useFloat)
                ? Print(program, program.InferFloat(terminal.Cancellation), arguments, terminal)
                : Print(program, program.Infer(terminal.Cancellation), arguments, terminal);
        }
        catch (OverflowException range) when (arguments.GetValue(useFloat))
        {
            terminal.Error.WriteLine($"gqa: undecided: {range.Message}");
            return ExitCode.Undecided;
        }
    }

    private ExitCode Print<T>(GaussianProgram program, Posterior<T> posterior, ParseResult arguments, Terminal terminal)
        where T : struct
    {
        bool asJson = arguments.GetValue(json), wantsJoint = posterior.IsFeasible && !arguments.GetValue(marginals);
        bool showsJoint = wantsJoint && (asJson || posterior.Means.Count <= PosteriorText.WidestMatrix);
        JointPosterior<T>? joint = showsJoint ? posterior.Joint(terminal.Cancellation) : null;
        string name = Path.GetFileNameWithoutExtension(Inputs.NameOf(arguments.GetRequiredValue(file)));
        if (asJson)
            terminal.Out.WriteLine(PosteriorJson.Of(name, program, posterior, joint));
        else if (posterior.IsFeasible)
            PosteriorText.Write(terminal.Out, program, posterior, joint, jointOmitted: wantsJoint && joint is null);

        // On a terminal, what needs attention should come after a long table.
        terminal.Out.Flush();
        if (posterior.FailedCondition is { } failed)
            terminal.Error.WriteLine(program.ExplainFailure(failed));
        foreach (string warning in joint?.Warnings ?? posterior.Warnings)
            terminal.Error.WriteLine($"gqa: warning: {warning}");
        return posterior.IsFeasible ? ExitCode.Success : ExitCode.Failed;
    }
}
