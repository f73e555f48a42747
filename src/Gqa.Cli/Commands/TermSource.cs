using System.CommandLine;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Cli.Commands;

/// <summary>The arguments <c>(FILE | -e TERM)</c>.</summary>
internal sealed class TermSource
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "A theory file (.gqa or .chyp), or - for standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> term = new("--expression", "-e") { Description = "A diagram, in place of a file", HelpName = "TERM" };

    public TermSource(Command command)
    {
        command.Add(file);
        command.Add(term);
    }

    /// <summary>The file's theory, or a theory whose one <c>let</c> is the term, under the name <c>term</c>.</summary>
    public TheoryModule Read(ParseResult arguments, Terminal terminal, params IReadOnlyList<Destination> outputs)
    {
        string? path = arguments.GetValue(file), text = arguments.GetValue(term);
        if (path is null == text is null)
            throw new UsageException("Give either a file or -e TERM, with the term in quotes.");
        if (path is not null)
            return new Inputs(terminal, outputs).ReadModule(path);

        var source = new SourceFile("<term>", text!);
        var errors = new ErrorList();
        Template? body = TheoryReader.ReadExpression(source, Sort.Diagram, [], errors, terminal.Cancellation);
        errors.ThrowIfAny();
        return new TheoryModule(source, [new TermDefinition("term", new Origin(source, body!.Range), [], body)], []);
    }

    /// <summary>Each <c>let</c> without parameters that is a diagram; there is at least one, and the model interprets them all.</summary>
    public List<(TermDefinition Let, Diagram Diagram)> ReadDiagrams(ParseResult arguments, ModelInfo model, Terminal terminal)
    {
        TheoryModule theory = Read(arguments, terminal);
        IEnumerable<TermDefinition> closed = theory.Lets.Where(let => let.Parameters.Count == 0 && let.Body!.ConstantDiagram is not null);
        List<(TermDefinition, Diagram)> diagrams = [.. closed.Select(let => (let, let.Body!.ConstantDiagram!))];
        var errors = new ErrorList();
        foreach ((TermDefinition let, Diagram diagram) in diagrams)
        {
            if (OutsideModelException.Problem(model.Name, model.Fragment, diagram) is { } problem)
                errors.Add(let.Origin.Source, diagram.Usage.HasBox ? let.Body!.Range : let.Body!.Widest, ErrorIds.OutsideModel, problem);
        }

        errors.ThrowIfAny();
        if (diagrams.Count > 0)
            return diagrams;
        const string Remedy = "Add one, as in: let noise = normal * normal ; add";
        throw new UsageException($"'{theory.Source.Path}' has no 'let' without parameters. {Remedy}");
    }
}
