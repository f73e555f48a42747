using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Reading;
using Gqa.Cli.Server.Sessions;
using Gqa.Files;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Renaming;

/// <summary>All mentions of one name, in every file that can see it.</summary>
/// <param name="Same">Each once. A box, the bindings that imports give it, and the rule of its <c>def</c> count as one name.</param>
/// <param name="Others">The mentions of other names, in the files that were searched.</param>
internal sealed record Occurrences(IReadOnlyList<Mention> Same, IReadOnlyList<Mention> Others)
{
    public static Occurrences Of(Mention start, Analysis analysis, IReadOnlyList<string> folders, CancellationToken stop)
    {
        Buffers buffers = analysis.Buffers;
        var identities = new Dictionary<string, string>();
        var searched = new HashSet<string> { analysis.Document.Identity };
        var imports = new ImportedFiles(buffers);
        List<Mention> all = [.. analysis.Names(stop).Mentions];
        bool isLocal = analysis is ProgramAnalysis || start.Kind == NameKind.Parameter;
        while (true)
        {
            HashSet<(string, TextRange)> places = Linked();
            ILookup<bool, Mention> split = all.ToLookup(mention => places.Contains(PlaceOf(mention.At)));
            IEnumerable<string> files = split[true].Select(mention => mention.At.Source.Path).Distinct();
            string[] unseen = isLocal ? [] : [.. files.SelectMany(file => PossibleImporters(file, buffers, folders)).Where(IsNew)];
            if (unseen.Length == 0)
                return new Occurrences([.. split[true].DistinctBy(mention => PlaceOf(mention.At))], [.. split[false]]);
            foreach (SourceFile file in unseen.Select(buffers.Read).OfType<SourceFile>())
                all.AddRange(TheoryIndexer.Index(file, imports.Resolve, stop).Mentions);
        }

        bool IsNew(string path) => searched.Add(FileUris.Identity(path));

        (string File, TextRange Range) PlaceOf(Origin origin)
        {
            string path = origin.Source.Path;
            return (identities.TryGetValue(path, out string? known) ? known : identities[path] = FileUris.Identity(path), origin.Range);
        }

        // A file that is imported twice has two definitions for one mention, so links are followed both ways.
        HashSet<(string, TextRange)> Linked()
        {
            ILookup<(string, TextRange), (string, TextRange)> links = all.Where(mention => mention.Definition is not null)
                .Select(mention => (From: PlaceOf(mention.At), To: PlaceOf(mention.Definition!)))
                .SelectMany(link => new[] { link, (From: link.To, To: link.From) })
                .ToLookup(link => link.From, link => link.To);
            var reached = new HashSet<(string, TextRange)>();
            var pending = new Stack<(string, TextRange)>([PlaceOf(start.At)]);
            while (pending.TryPop(out (string, TextRange) place))
            {
                foreach ((string, TextRange) next in reached.Add(place) ? links[place] : [])
                    pending.Push(next);
            }

            return reached;
        }
    }

    /// <summary>An import only steps down, so an importer is beside the file or above it. The search ends at the workspace.</summary>
    private static List<string> PossibleImporters(string path, Buffers buffers, IReadOnlyList<string> workspace)
    {
        List<string> found = [.. buffers.Open.Where(document => !document.IsProgram).Select(document => document.Source.Path)];
        string? folder = Path.GetDirectoryName(path);
        for (bool isWanted = true; isWanted && Directory.Exists(folder); isWanted = workspace.Any(Holds))
        {
            found.AddRange(Directory.GetFiles(folder).Where(TextFiles.IsTheory));
            folder = Path.GetDirectoryName(folder);
        }

        return found;

        bool Holds(string root) => folder is not null && !Path.GetRelativePath(root, folder).StartsWith("..", StringComparison.Ordinal);
    }
}
