using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Derivations.Writing;

namespace Gqa.Cli.Output;

/// <summary>
/// A theory file on standard output. What cannot be a statement becomes a comment there, and a message on standard error.
/// </summary>
internal sealed class TheoryOutput(Terminal terminal)
{
    private readonly TheoryWriter writer = new();
    private ExitCode code;

    /// <summary>Adds a statement, unless a limit or a nested root leaves it undecided.</summary>
    public void Attempt(string name, Origin origin, Action<TheoryWriter> add)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, terminal.Cancellation);
            add(writer);
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            LeaveOut(origin, $"{name} is undecided. {stop.Message}", ExitCode.Undecided);
        }
    }

    /// <summary>A failure outranks what is undecided.</summary>
    public void LeaveOut(Origin origin, string why, ExitCode outcome = ExitCode.Success)
    {
        writer.AddComment(why);
        if (outcome == ExitCode.Success)
            return;
        terminal.Error.WriteLine($"{origin.Source.Path}({origin.Line}): {why}");
        if (code != ExitCode.Failed)
            code = outcome;
    }

    public ExitCode Finish()
    {
        terminal.Out.Write(writer.Write());
        return code;
    }
}
