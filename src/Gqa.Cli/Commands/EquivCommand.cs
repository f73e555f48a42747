using System.CommandLine;
using System.Text.Json;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Inference;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

internal sealed class EquivCommand : ToolCommand
{
    private readonly Argument<string> first = new("A") { Description = "A program (.gpl), or - for standard input" };
    private readonly Argument<string> second = new("B") { Description = "The program to compare it with, or - if A is a file" };
    private readonly Option<bool> ignoreScore = new("--ignore-score") { Description = "Allow the costs to differ by a constant" };
    private readonly Option<bool> json = JsonOption();

    public EquivCommand() : base(
        "equiv",
        "Decide exactly whether two programs mean the same",
        "gqa equiv a.gpl b.gpl",
        "gqa equiv model.gpl posterior.gpl --ignore-score")
    {
        Add(first);
        Add(second);
        Add(ignoreScore);
        Add(json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string[] paths = [arguments.GetRequiredValue(first), arguments.GetRequiredValue(second)];
        if (paths is [Terminal.Dash, Terminal.Dash])
            throw new UsageException("Standard input holds only one program. Name a file for the other.");
        List<GaussianProgram> programs = LoadAll(paths, new Inputs(terminal));
        bool ignoring = arguments.GetValue(ignoreScore);
        ProgramComparison comparison = ProgramComparison.Of(programs[0], programs[1], ignoring, terminal.Cancellation);
        string report = arguments.GetValue(json)
            ? Json.Write(writer => Write(writer, comparison))
            : string.Join("\n", Describe(comparison, paths, programs, ignoring));
        terminal.Out.WriteLine(report);
        return comparison.AreEquivalent ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>One run reports the mistakes of both files.</summary>
    private static List<GaussianProgram> LoadAll(string[] paths, Inputs inputs)
    {
        var programs = new List<GaussianProgram>();
        var errors = new List<TextError>();
        foreach (string path in paths)
        {
            try
            {
                programs.Add(inputs.ReadProgram(path));
            }
            catch (InvalidTextException invalid)
            {
                errors.AddRange(invalid.Errors);
            }
        }

        return errors.Count == 0 ? programs : throw new InvalidTextException(errors);
    }

    private static IEnumerable<string> Describe(ProgramComparison comparison, string[] paths, List<GaussianProgram> programs, bool ignoring)
    {
        if (comparison.AreEquivalent)
        {
            yield return ignoring ? "equivalent, apart from any difference in score" : "equivalent";
            yield break;
        }

        if (comparison.Witness is not { } witness)
        {
            yield return "different: the numbers of inputs and outputs do not match";
            for (int i = 0; i < paths.Length; i++)
                yield return $"  {Inputs.NameOf(paths[i])} : {programs[i].Inputs} -> {programs[i].Outputs}";
            yield break;
        }

        string input = string.Concat(witness.Input.Select((value, i) => $"{programs[0].Label(i)} = {value}, "));
        yield return $"different: at {input}result {Models.MeaningText.Tuple(witness.Output)}";
        yield return $"  {Inputs.NameOf(paths[0])} costs {Cost(witness.Left)}";
        yield return $"  {Inputs.NameOf(paths[1])} costs {Cost(witness.Right)}";
        if (comparison.DifferInScoreOnly)
            yield return "Only the scores differ; --ignore-score allows that.";
        bool haveSameInputs = InputNames(0).Order().SequenceEqual(InputNames(1).Order());
        if (haveSameInputs && !InputNames(0).SequenceEqual(InputNames(1)))
            yield return "Inputs are matched by position, and these programs list theirs in different orders.";

        IEnumerable<string> InputNames(int program) => Enumerable.Range(0, programs[program].Inputs).Select(programs[program].Label);
    }

    private static void Write(Utf8JsonWriter writer, ProgramComparison comparison)
    {
        writer.WriteStartObject();
        writer.WriteBoolean("equivalent", comparison.AreEquivalent);
        if (comparison.Witness is { } witness)
            writer.WriteObject("witness", () => writer.WriteCosts(witness.Input, witness.Output, witness.Left, witness.Right));
        writer.WriteEndObject();
    }

    private static string Cost(Number? cost) => cost?.ToString() ?? "inf";
}
