using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

internal sealed class EvalCommand : ToolCommand
{
    private readonly TermSource source;

    private readonly Option<string> model = new("--model")
    {
        Description = "The model to evaluate in",
        DefaultValueFactory = _ => "quadrel",
        HelpName = ModelNames("|"),
    };

    private readonly Option<bool> json = JsonOption();

    public EvalCommand() : base(
        "eval",
        "Print the meaning of a diagram, or of each let without parameters",
        "gqa eval -e \"normal * normal ; add\" --model gauss",
        "gqa eval terms.gqa --json")
    {
        source = new TermSource(this);
        Add(model);
        Add(json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        ModelInfo chosen = ModelInfo.Find(arguments.GetRequiredValue(model).ToLowerInvariant())
            ?? throw new UsageException($"Unknown model '{arguments.GetValue(model)}'. Use one of {ModelNames(", ")}.");
        List<(TermDefinition Let, Diagram Diagram)> terms = source.ReadDiagrams(arguments, chosen, terminal);
        using var work = Resources.Work.Begin(Limits.EvaluationWork, terminal.Cancellation);
        if (arguments.GetValue(json))
        {
            terminal.Out.WriteLine(Json.Write(writer =>
            {
                writer.WriteStartArray();
                terms.ForEach(term => MeaningJson.Write(writer, term.Let.Name, Interpret(chosen, term.Diagram).Meaning));
                writer.WriteEndArray();
            }));
        }
        else
        {
            terminal.Out.WriteLine(string.Join("\n\n", terms.Select(term => Describe(term.Let.Name, chosen, term.Diagram))));
        }

        return ExitCode.Success;
    }

    private static string ModelNames(string separator) => string.Join(separator, ModelInfo.All.Select(each => each.Name));

    private static string Describe(string name, ModelInfo model, Diagram diagram)
    {
        (object meaning, Func<Diagram> normalForm) = Interpret(model, diagram);
        return $"{name} : {diagram.Inputs} -> {diagram.Outputs} in {model.Name}\n  meaning      {meaning}\n  normal form  {normalForm()}";
    }

    private static (object Meaning, Func<Diagram> NormalForm) Interpret(ModelInfo model, Diagram diagram) => model.Kind switch
    {
        ModelKinds.Gauss when Gauss.Of(diagram) is var map => (map, map.ToDiagram),
        ModelKinds.GaussEx when GaussEx.Of(diagram) is var map => (map, map.ToDiagram),
        ModelKinds.QuadRel when QuadRel.Of(diagram) is var relation => (relation, relation.ToDiagram),
        ModelKinds.AffRel when AffRel.Of(diagram) is var relation => (relation, relation.ToDiagram),
        _ => throw new ArgumentOutOfRangeException(nameof(model)),
    };
}
