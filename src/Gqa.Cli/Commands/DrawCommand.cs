using System.CommandLine;
using System.Diagnostics;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Drawing;
using Gqa.Language;

namespace Gqa.Cli.Commands;

internal sealed class DrawCommand : ToolCommand
{
    private readonly TermSource source;
    private readonly OutputOption output = new("--output", "-o")
    {
        Description = "The file to write: .svg, or .tikz or .tex for LaTeX; - is standard output",
        HelpName = "OUT",
        Required = true,
    };

    private readonly Option<string?> format = new("--format")
    {
        Description = "The format, if OUT does not show it; a stream gets svg",
        HelpName = "svg|tikz",
    };

    private readonly Option<string[]> names = new("--name")
    {
        Description = "Draw only this let, rule or rewrite; may be repeated",
        HelpName = "NAME",
    };

    private readonly Option<bool> bare = new("--no-captions") { Description = "Leave out the names above the pictures" };

    public DrawCommand() : base(
        "draw",
        "Draw a diagram, or the diagrams, laws and derivations of a file, as SVG or TikZ",
        "gqa draw -e \"normal * normal ; add\" -o sum.svg",
        "gqa draw laws.gqa --name flip --no-captions -o flip.tikz")
    {
        source = new TermSource(this);
        Add(output);
        Add(format);
        Add(names);
        Add(bare);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        Destination destination = output.Read(arguments) ?? throw new UnreachableException("The option is required.");
        bool svg = WantsSvg(arguments, destination);
        Picture picture = Draw(source.Read(arguments, terminal, destination), arguments, terminal.Cancellation);
        if (svg)
            destination.Write(picture.ToSvg(), InertText.ForXml, terminal);
        else
            destination.Write(picture.ToTikz(), InertText.ForPeople, terminal);
        return ExitCode.Success;
    }

    private bool WantsSvg(ParseResult arguments, Destination destination)
    {
        string path = arguments.GetValue(output)!;
        string? named = arguments.GetValue(format);
        return (named ?? Path.GetExtension(path).TrimStart('.')).ToLowerInvariant() switch
        {
            "svg" => true,
            "tikz" or "tex" => false,
            _ when named is not null => throw new UsageException($"Unknown format '{named}'. Use svg or tikz."),
            "" when destination.IsStream => true,
            _ => throw new UsageException($"Cannot tell the format of '{path}'. End its name in .svg or .tikz, or give --format."),
        };
    }

    private Picture Draw(TheoryModule theory, ParseResult arguments, CancellationToken cancellation)
    {
        string[] chosen = arguments.GetValue(names) ?? [];
        if (arguments.GetValue<string?>("--expression") is not null)
        {
            if (chosen.Length > 0)
                throw new UsageException("--name chooses from a file. Leave it out with -e.");
            return Picture.Of(theory.Lets[0].Body!.ConstantDiagram!, cancellation);
        }

        try
        {
            return Picture.Of(theory, chosen, !arguments.GetValue(bare), cancellation);
        }
        catch (ArgumentException mistake) when (mistake.GetType() == typeof(ArgumentException))
        {
            throw new UsageException(mistake.Message);
        }
    }
}
