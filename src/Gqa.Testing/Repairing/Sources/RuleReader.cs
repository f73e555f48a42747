using Gqa.Files;
using Gqa.Language;

namespace Gqa.Testing.Repairing;

/// <summary>Reads other text in the place of a rule, with the definitions and imports that the rule sees.</summary>
internal sealed class RuleReader
{
    private readonly RuleDefinition rule;
    private readonly string before;
    private readonly string after;

    public RuleReader(RuleDefinition rule)
    {
        this.rule = rule;
        var skeleton = Skeleton.Of(rule.Origin.Source);
        Placed own = skeleton.Defining(rule);
        ILookup<bool, string> isEarlier = Needed(skeleton, own)
            .ToLookup(placed => placed.Range.Start < own.Range.Start, placed => skeleton.Source.Verbatim(placed.Range));
        (before, after) = (string.Join('\n', isEarlier[true]), string.Join('\n', isEarlier[false]));
    }

    /// <summary>Null if the text has a mistake there.</summary>
    public RuleDefinition? Read(string text)
    {
        var edited = new SourceFile(rule.Origin.Source.Path, $"{before}\n{text}\n{after}");
        SourceFile root = rule.Provenance.Imports is [var outermost, ..] ? WithoutLaws(outermost.Source) : edited;
        var errors = new ErrorList();
        TheoryModule module = TheoryReader.Read(root, Resolve, errors);
        return errors.Count > 0 ? null : module.Rules.FirstOrDefault(read => read.Name == rule.Name && read.Origin.Source == edited);

        SourceFile? Resolve(SourceFile importer, string name) => TextFiles.ResolveImport(importer, name) switch
        {
            null => null,
            var file => file.Path == edited.Path ? edited : file,
        };
    }

    private static SourceFile WithoutLaws(SourceFile source) =>
        new(source.Path, string.Join('\n', Skeleton.Of(source).Definitions.Select(placed => source.Verbatim(placed.Range))));

    /// <summary>A <c>let</c> that nothing mentions is left out, unless another file may see it.</summary>
    private IEnumerable<Placed> Needed(Skeleton skeleton, Placed own)
    {
        bool isAlone = rule.Provenance.Imports.Count == 0 && !skeleton.Definitions.Any(placed => placed.Statement is ImportStatement);
        var mentioned = new HashSet<string>();
        var needed = new Stack<Placed>();
        foreach (Placed placed in skeleton.Definitions.Append(own).OrderByDescending(placed => placed.Range.Start))
        {
            bool isUnused = isAlone && placed.Statement is LetStatement && !mentioned.Contains(skeleton.Source[placed.Statement.Name]);
            if (isUnused)
                continue;
            mentioned.UnionWith(placed.Names.Append(placed.Statement.Name).Select(name => skeleton.Source[name]));
            needed.Push(placed);
        }

        return needed.Where(placed => placed.Range != own.Range);
    }
}
