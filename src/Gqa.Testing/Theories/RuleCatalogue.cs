using Gqa.Language;

namespace Gqa.Testing.Theories;

/// <summary>
/// The rules of the files that are checked together. Each file is read with its own copy of what it imports.
/// Of the copies of one statement that say the same, one is listed and stands for the others.
/// </summary>
internal sealed class RuleCatalogue
{
    private readonly IReadOnlyList<TheoryModule> modules;
    private readonly Dictionary<RuleDefinition, RuleDefinition> listedFor = [];

    /// <summary>Also gives each listed rule its <see cref="Listing"/>.</summary>
    public RuleCatalogue(IReadOnlyList<TheoryModule> modules, CancellationToken cancellation)
    {
        this.modules = modules;
        Copy[] copies = [.. modules.SelectMany(module => module.Rules.Where(IsReported).Select(rule => new Copy(module, rule)))];
        IEnumerable<Copy[]> groups = modules.Count == 1 ? copies.Select(copy => new[] { copy }) : Merge(copies, cancellation);
        foreach (IGrouping<string, Copy[]> namesakes in groups.GroupBy(same => same[0].Rule.Name))
        {
            bool isAmbiguous = namesakes.Count() > 1;
            foreach ((int before, Copy[] same) in namesakes.Index())
                List(same, isAmbiguous, before);
        }

        Rules = [.. copies.Select(copy => copy.Rule).Where(IsListed)];
    }

    /// <summary>The listed rules, in the order read.</summary>
    public IReadOnlyList<RuleDefinition> Rules { get; }

    /// <summary>The listed rule that stands for this one.</summary>
    public RuleDefinition Listed(RuleDefinition rule) => listedFor.GetValueOrDefault(rule, rule);

    /// <summary>The listed rules that stand for those of this name.</summary>
    public IEnumerable<RuleDefinition> Named(string name) =>
        modules.SelectMany(module => module.Rules).Where(rule => rule.Name == name).Select(Listed);

    /// <summary>The result of each listed <c>rewrite</c>, given a check that has one for each of a module, in order.</summary>
    public IEnumerable<TResult> Derivations<TResult>(Func<TheoryModule, IEnumerable<TResult>> check) =>
        from module in modules
        let needed = ListedOrCited(module)
        from pair in needed.Where(rule => rule.Kind == RuleKind.Derived).Zip(check(module with { Rules = needed }))
        where IsListed(pair.First)
        select pair.Second;

    private static bool IsReported(RuleDefinition rule) => rule.Kind != RuleKind.Definition;

    /// <summary>Groups the copies that say the same, with the one to list first.</summary>
    private static List<Copy[]> Merge(Copy[] copies, CancellationToken cancellation)
    {
        var contents = new RuleContents(cancellation);
        Dictionary<string, string> realPaths = copies.Select(copy => copy.File).Distinct().ToDictionary(path => path, TheoryFiles.RealPath);
        var groups = new List<Copy[]>();
        var statements = copies.GroupBy(copy => (realPaths[copy.File], copy.Rule.Origin.Range));
        foreach (Copy[] ofStatement in statements.Select(group => group.ToArray()))
        {
            if (ofStatement.Length == 1)
                groups.Add(ofStatement);
            else
                groups.AddRange(ofStatement.GroupBy(copy => contents.Of(copy.Rule)).SelectMany(SplitByAlias));
        }

        return groups;
    }

    /// <summary>A file that imports a rule under two names gets both. Otherwise the name nearest to the statement wins.</summary>
    private static IEnumerable<Copy[]> SplitByAlias(IEnumerable<Copy> same)
    {
        var groups = new List<List<Copy>>();
        foreach (IGrouping<string, Copy> named in same.OrderBy(copy => copy.Imports.Count).GroupBy(copy => copy.Rule.Name))
        {
            HashSet<SourceFile> files = [.. named.Select(copy => copy.Module.Source)];
            if (groups.Find(group => !group.Exists(copy => files.Contains(copy.Module.Source))) is { } other)
                other.AddRange(named);
            else
                groups.Add([.. named]);
        }

        return groups.Select(group => group.ToArray());
    }

    private void List(Copy[] same, bool isAmbiguous, int namesakes)
    {
        Copy listed = same[0];
        foreach (Copy copy in same)
            listedFor[copy.Rule] = listed.Rule;

        // Within one checked file each rule has a name of its own, so that file tells namesakes apart.
        string qualifier = $"{(listed.Imports.Count > 0 ? "via" : "in")} {listed.Module.Source.Path}";
        IReadOnlyList<Origin>[] routes = [.. same.Select(copy => copy.Imports).Where(route => route.Count > 0)];
        listed.Rule.Provenance.Listing = new Listing(isAmbiguous ? qualifier : null, namesakes, routes);
    }

    private bool IsListed(RuleDefinition rule) => Listed(rule) == rule;

    private RuleDefinition[] ListedOrCited(TheoryModule module)
    {
        // A step cites only earlier rules, so one pass backwards finds them all.
        HashSet<RuleDefinition> needed = [.. module.Rules.Where(IsListed)];
        foreach (RuleDefinition rule in module.Rules.Reverse().Where(needed.Contains))
            needed.UnionWith(rule.Steps.SelectMany(step => step.Rules).Select(use => use.Rule));
        return [.. module.Rules.Where(needed.Contains)];
    }

    private sealed record Copy(TheoryModule Module, RuleDefinition Rule)
    {
        public string File => Rule.Origin.Source.Path;

        public IReadOnlyList<Origin> Imports => Rule.Provenance.Imports;
    }
}
