using Gqa.Cli.Terminals;
using Gqa.Files;
using Gqa.Inference;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Theories;

namespace Gqa.Cli.Streams;

/// <summary>
/// Reads a command's files, with <c>-</c> for standard input, and refuses one that an output of the command would overwrite.
/// </summary>
internal sealed class Inputs(Terminal terminal, params IReadOnlyList<Destination> outputs)
{
    private const string StandardInput = "<stdin>";

    /// <summary>What messages and reports call the file.</summary>
    public static string NameOf(string path) => path == Terminal.Dash ? StandardInput : path;

    public GaussianProgram ReadProgram(string path) => GaussianProgram.Read(Read(NameOf(path)), terminal.Cancellation);

    public TheoryModule ReadModule(string path)
    {
        var errors = new ErrorList();
        TheoryModule module = TheoryReader.Read(Read(NameOf(path)), ResolveImport, errors, terminal.Cancellation);
        errors.ThrowIfAny();
        return module;
    }

    /// <summary>Reads a file that may use the names of a theory without declaring or importing them.</summary>
    public TheoryModule ReadModuleUnder(string path, TheoryModule theory)
    {
        SourceFile source = Read(NameOf(path));
        ErrorList alone = new(), under = new();
        TheoryModule module = TheoryReader.Read(source, ResolveImport, alone, terminal.Cancellation);
        if (alone.Count == 0)
            return module;

        // The import stands on a line 0, so that the positions in messages are the file's own.
        const string Name = "the_theory";
        var extended = new SourceFile(source.Path, $"import {Name}\n{source.Text}", firstLine: 0);
        module = TheoryReader.Read(extended, Resolve, under, terminal.Cancellation);
        (under.Count < alone.Count ? under : alone).ThrowIfAny();
        return module;

        SourceFile? Resolve(SourceFile importer, string name) => name == Name ? theory.Source : ResolveImport(importer, name);
    }

    public Theory ReadTheory(IEnumerable<string> paths)
    {
        string[] names = [.. paths.Select(NameOf)];

        // A file that cannot be read ends the loading, and the reports that say so must spare the files after it too.
        if (outputs.Count > 0)
            Array.ForEach([.. names.SelectMany(TheoryFiles.Under)], Protect);
        return Theory.Load(names, Read, ResolveImport, terminal.Cancellation);
    }

    private SourceFile Read(string name)
    {
        Protect(name);
        using Stream stream = name == StandardInput ? terminal.OpenInput() : TextFiles.Open(name);
        SourceFile source = TextFiles.Read(stream, name);

        // Ctrl+C also ends the writer of a pipe, and what came until then is not the whole text.
        terminal.Cancellation.ThrowIfCancellationRequested();
        return source;
    }

    private SourceFile? ResolveImport(SourceFile importer, string module)
    {
        SourceFile? source = TextFiles.ResolveImport(importer, module);
        if (source is not null)
            Protect(source.Path);
        return source;
    }

    private void Protect(string name)
    {
        foreach (Destination output in outputs)
            output.CheckSpares(name == StandardInput ? Place.Of(FileDescriptors.Input) : new Place(name), name);
    }
}
