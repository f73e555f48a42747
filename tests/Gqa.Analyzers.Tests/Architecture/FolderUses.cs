using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Tests.Architecture;

/// <summary>A name in one file of a project whose symbol another file of it declares. Paths are relative to the project.</summary>
internal sealed record FileUse(string From, int Line, string Name, string To)
{
    public override string ToString() => $"{From}({Line}) uses {Name} of {To}";
}

/// <summary>Finds which files of a project use which, as the compiler binds their names.</summary>
internal static class FolderUses
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    public static IReadOnlyList<FileUse> OfProject(string project)
    {
        string folder = Repository.At($"src/{project}");
        return Of(project, Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path.GetRelativePath(folder, file).Replace('\\', '/'), File.ReadAllText(file))));
    }

    public static IReadOnlyList<FileUse> Of(string project, IEnumerable<(string Path, string Text)> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path))];
        Compilation compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], References(project));
        return [.. trees.AsParallel().AsOrdered().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))];
    }

    /// <summary>
    /// The uses that close a circle among the entries of some folder, one for each pair of entries. An entry is a folder in it
    /// with all below that, or else its own files together.
    /// </summary>
    public static List<FileUse> Circles(IEnumerable<FileUse> uses)
    {
        Dictionary<(string From, string To), FileUse> edges = uses.GroupBy(Entries).Where(same => same.Key.From != same.Key.To)
            .ToDictionary(same => same.Key, same => same.First());
        ILookup<string, string> next = edges.Keys.ToLookup(edge => edge.From, edge => edge.To);
        return [.. edges.Where(edge => Reaches(edge.Key.To, edge.Key.From, [])).Select(edge => edge.Value)];

        bool Reaches(string from, string to, HashSet<string> seen) => from == to || (seen.Add(from) && next[from].Any(step => Reaches(step, to, seen)));
    }

    private static (string From, string To) Entries(FileUse use)
    {
        string[] from = [.. use.From.Split('/')[..^1], "."], to = [.. use.To.Split('/')[..^1], "."];
        int depth = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count() + 1;
        return (string.Join('/', from.Take(depth)), string.Join('/', to.Take(depth)));
    }

    private static IEnumerable<FileUse> UsesIn(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or BinaryExpressionSyntax or ElementAccessExpressionSyntax
        let bound = model.GetSymbolInfo(node)
        let symbol = (bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault())?.OriginalDefinition
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol { ContainingType.IsTupleType: false }
        let home = HomeOf(symbol)
        where home is not null && home != model.SyntaxTree.FilePath
        select new FileUse(model.SyntaxTree.FilePath, node.GetLocation().GetLineSpan().StartLinePosition.Line + 1, symbol.Name, home);

    // A partial type is at home in the file of its name, and each of its members where that is written.
    private static string? HomeOf(ISymbol symbol) =>
        symbol.Locations.Select(location => location.SourceTree?.FilePath).OfType<string>().MinBy(path => Path.GetFileName(path).Length);

    // The analyzers hold their own copy of the library's lower floors.
    private static IEnumerable<MetadataReference> References(string project)
    {
        string[] others = project switch
        {
            "Gqa.Testing" => ["Gqa.Semantics"],
            "Gqa.Cli" => ["Gqa.Semantics", "Gqa.Testing"],
            "Gqa.Analyzers" => ["Gqa.Semantics"],
            "Gqa.Analyzers.CodeFixes" => ["Gqa.Analyzers"],
            _ => [],
        };
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is var name && (!name.StartsWith("Gqa.", StringComparison.Ordinal) || others.Contains(name)))
            .Select(path => MetadataReference.CreateFromFile(path));
    }
}
