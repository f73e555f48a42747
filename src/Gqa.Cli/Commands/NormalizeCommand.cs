using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing;

namespace Gqa.Cli.Commands;

internal sealed class NormalizeCommand : ToolCommand
{
    private readonly TermSource source;

    private readonly Option<bool> proof = new("--proof")
    {
        Description = "Print a rewrite from the term to its normal form, which 'gqa check' accepts",
    };

    public NormalizeCommand() : base(
        "normalize",
        "Print the normal form of a diagram, or of each let without parameters, as a theory file",
        "gqa normalize -e \"normal * normal ; add\" --proof",
        "gqa normalize terms.gqa")
    {
        source = new TermSource(this);
        Add(proof);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        ModelInfo model = ModelInfo.Of(ModelKinds.QuadRel);
        List<(TermDefinition Let, Diagram Diagram)> terms = source.ReadDiagrams(arguments, model, terminal);
        var output = new TheoryOutput(terminal);
        foreach ((TermDefinition let, Diagram diagram) in terms)
        {
            output.Attempt(let.Name, let.Origin, writer =>
            {
                if (arguments.GetValue(proof))
                    writer.AddRewrite(let.Name, Derivation.ToNormalForm(diagram, terminal.Cancellation));
                else
                    writer.AddLet(let.Name, QuadRel.Of(diagram, terminal.Cancellation).ToDiagram());
            });
        }

        return output.Finish();
    }
}
