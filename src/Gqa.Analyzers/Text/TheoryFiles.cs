using System.Collections.Immutable;
using Gqa.Analyzers.Rules;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Text;

/// <summary>Checks the theories among a project's additional files. An analyzer may not read the disk, so imports are found among them alone.</summary>
internal sealed class TheoryFiles(ImmutableArray<AdditionalText> additionalFiles)
{
    private static readonly string[] Extensions = [".gqa", ".chyp"];

    // An import that cannot be parsed makes its importer's scope incomplete, after which unknown names are no news.
    // That is the treatment which a file needs that may be on disk though the project does not list it.
    private static readonly SourceFile Unlisted = new("<unlisted>", "import unlisted (");

    private readonly ILookup<string, AdditionalText> theories =
        additionalFiles.Where(file => Extensions.Contains(Path.GetExtension(file.Path), StringComparer.OrdinalIgnoreCase)).ToLookup(file => Normalize(file.Path));

    /// <summary>Reports the mistakes that lie in this file. Those of the files that it imports are reported with them.</summary>
    public void Check(AdditionalText file, Action<Diagnostic> report, CancellationToken cancellation)
    {
        string path = Normalize(file.Path);
        if (theories[path].FirstOrDefault() != file || file.GetText(cancellation) is not { } text)
            return;
        var errors = new ErrorList();
        TheoryReader.Read(new SourceFile(path, text.ToString()), (importer, module) => Resolve(importer, module, cancellation), errors, cancellation);
        foreach (TextError error in errors.Sorted().Where(error => error.File == path))
        {
            var span = TextSpan.FromBounds(Math.Min(error.Range.Start, text.Length), Math.Min(error.Range.End, text.Length));
            report(TextMustParse.Report(error, Location.Create(file.Path, span, text.Lines.GetLinePositionSpan(span)), canFix: true));
        }
    }

    /// <summary>One spelling for each path: forward slashes, and no step that is undone.</summary>
    private static string Normalize(string path)
    {
        var steps = new List<string>();
        foreach (string step in path.Split('/', '\\').Where(step => step != "."))
        {
            if (step == ".." && steps.Count > 0 && steps[steps.Count - 1] != "..")
                steps.RemoveAt(steps.Count - 1);
            else
                steps.Add(step);
        }

        return string.Join("/", steps);
    }

    private SourceFile Resolve(SourceFile importer, string module, CancellationToken cancellation)
    {
        string stem = importer.Path.Substring(0, importer.Path.LastIndexOf('/') + 1) + module.Replace('.', '/');
        string? path = Extensions.Select(extension => stem + extension).FirstOrDefault(theories.Contains);
        return path is not null && theories[path].First().GetText(cancellation) is { } text ? new SourceFile(path, text.ToString()) : Unlisted;
    }
}
