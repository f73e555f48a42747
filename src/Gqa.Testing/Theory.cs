using Gqa.Files;
using Gqa.Language;
using Gqa.Testing.Derivations;
using Gqa.Testing.Theories;

namespace Gqa.Testing;

/// <summary>The laws and derivations of one or more theory files, with those of the files that they import. Immutable.</summary>
public sealed partial class Theory
{
    private readonly RuleCatalogue catalogue;

    private Theory(IReadOnlyList<TheoryModule> modules, CancellationToken cancellation = default)
    {
        Modules = modules;
        catalogue = new RuleCatalogue(modules, cancellation);
        Laws = [.. catalogue.Rules.Where(IsLaw).Select(Law.Of)];
    }

    /// <summary>
    /// Each <c>rule</c>, and each <c>rewrite</c> whose boxes all have a meaning, in the order read. One that several files import
    /// alike is here once.
    /// </summary>
    public IReadOnlyList<Law> Laws { get; }

    internal IReadOnlyList<TheoryModule> Modules { get; }

    /// <summary>The first law of this name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Law this[string name] =>
        catalogue.Named(ComposedForm.Of(name)).SelectMany(rule => Laws.Where(law => law.Rule == rule)).FirstOrDefault()
        ?? throw NoSuchLaw(name);

    /// <summary>Reads a file, or every <c>.gqa</c> and <c>.chyp</c> file under a folder.</summary>
    /// <exception cref="InvalidTextException">A file has mistakes; all are listed.</exception>
    /// <exception cref="IOException">The path cannot be read, or holds no law and no derivation.</exception>
    public static Theory Load(string path, CancellationToken cancellation = default) => Load([path], cancellation);

    /// <summary>Reads files and folders.</summary>
    /// <inheritdoc cref="Load(string, CancellationToken)" path="/exception"/>
    public static Theory Load(IEnumerable<string> paths, CancellationToken cancellation = default) =>
        Load(paths, TextFiles.Read, TextFiles.ResolveImport, cancellation);

    /// <summary>Reads files and folders, with the caller's way to get the text of a file and of an import.</summary>
    internal static Theory Load(
        IEnumerable<string> paths, Func<string, SourceFile> readFile, ImportResolver resolver, CancellationToken cancellation)
    {
        var errors = new ErrorList();
        var modules = new Dictionary<string, TheoryModule>();
        (string Path, TheoryModule[] Modules)[] read = [.. paths.Select(path => (path, TheoryFiles.Under(path).Select(Read).ToArray()))];
        errors.ThrowIfAny();
        foreach ((string path, TheoryModule[] found) in read)
        {
            if (found.SelectMany(module => module.Rules).Any(rule => rule.Kind != RuleKind.Definition))
                continue;
            string remedy = found.Length == 0 ? "Put a .gqa or .chyp file in it." : "State one with 'rule' or 'rewrite'.";
            throw new IOException($"'{path}' holds no laws. {remedy}");
        }

        return new Theory([.. read.SelectMany(entry => entry.Modules).Distinct()], cancellation);

        TheoryModule Read(string file)
        {
            string fullPath = Path.GetFullPath(file);
            if (!modules.TryGetValue(fullPath, out TheoryModule? module))
            {
                module = TheoryReader.Read(readFile(file), resolver, errors, cancellation);
                modules[fullPath] = module;
            }

            return module;
        }
    }

    /// <summary>Reads a theory from text. Reports name it by the path, and its imports are looked for beside that.</summary>
    /// <exception cref="InvalidTextException">The text has mistakes; all are listed.</exception>
    public static Theory Parse(string text, string path = "<text>") => new([TextFiles.ReadTheory(new SourceFile(path, text))]);

    /// <summary>Checks every law in the four models, on all cores, and then every derivation.</summary>
    public TheoryResult Check(CheckOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new CheckOptions();
        LawResult[] laws = Workers.Map(Laws, law => law.Check(options, cancellation), options.Threads, options.Progress);
        Dictionary<RuleDefinition, Verdict> verdicts = laws.ToDictionary(result => result.Law.Rule!, DerivationChecker.VerdictForSteps);
        IEnumerable<DerivationResult> derivations =
            catalogue.Derivations(module => DerivationChecker.Check(module, VerdictOf, cancellation, options, CheckLaw));
        return new TheoryResult(options, laws, [.. derivations]);

        LawResult CheckLaw(Law law) => law.Check(options, cancellation);

        Verdict VerdictOf(RuleDefinition rule) => verdicts.GetValueOrDefault(catalogue.Listed(rule), Verdict.Assumed);
    }

    internal static bool IsLaw(RuleDefinition rule) => rule.Kind switch
    {
        RuleKind.Stated => true,
        RuleKind.Derived => !rule.Usage.HasBox && !rule.Steps.Any(step => step.To.Usage.HasBox),
        _ => false,
    };

    private KeyNotFoundException NoSuchLaw(string name)
    {
        string hint = Spelling.Nearest(name, Laws.Select(law => law.Name)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        return new KeyNotFoundException($"The theory has no law '{name}'.{hint}");
    }
}
