using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>Runs the two halves of an audit: the rules, and the missing equations.</summary>
internal static class Auditor
{
    private const int WidestGenerator = 6;

    private static readonly int[] SmallScalars = [1, 0, -1, 2];

    /// <summary>A generator as the diagrams that stand for it in an enumeration.</summary>
    public static IEnumerable<Diagram> DiagramsOf(GeneratorInfo info) =>
        info.TakesScalar ? SmallScalars.Select(k => Primitive.Of(info.Generator, k)) : [Primitive.Of(info.Generator)];

    /// <summary>Why diagrams cannot be built from this one, if there is a reason.</summary>
    public static string? Unfit(Diagram generator, ModelKinds kind)
    {
        ModelInfo model = ModelInfo.Of(kind);
        string name = DiagramPrinter.Start(generator);
        return generator switch
        {
            { Usage.HasBox: true } => $"The generator '{name}' has no meaning. Leave it out, or define it.",
            _ when generator.Fragment > model.Fragment =>
                $"The model {model.Name} does not interpret '{name}'. Leave it out, or name another model.",
            _ when generator.Inputs + generator.Outputs > WidestGenerator || generator.Size > 100 =>
                $"The generator '{name}' is too large. It may have {WidestGenerator} inputs and outputs, and 100 parts.",
            _ => null,
        };
    }

    /// <param name="givens">The theory.</param>
    /// <param name="options">The options.</param>
    /// <param name="describe">Words for the check of a rule that is refuted or undecided.</param>
    /// <param name="cancellation">Stops the audit.</param>
    public static AuditResult Run(GivenRules givens, AuditOptions options, Func<LawResult, string> describe, CancellationToken cancellation)
    {
        using Work work = ChainFinder.Meter(cancellation);
        var unfolder = new Unfolder(givens.All);
        var independence = new IndependenceSearch(givens, unfolder, cancellation);
        Dictionary<RuleDefinition, AuditedRule> audited = new RuleAudit(givens, unfolder, independence, options, cancellation).Run();
        foreach (LawResult result in givens.Unusable)
        {
            RuleStatus status = result.Verdict == Verdict.Refuted ? RuleStatus.Refuted : RuleStatus.Open;
            audited[result.Law.Rule!] = new AuditedRule(result.Law.Rule!, status, describe(result));
        }

        GivenRule[] inModel = [.. givens.Usable.Select(given => InModel(given, givens, options.Model))];
        Diagram[] generators = [.. options.Generators ?? GeneratorsOf(givens, unfolder).Where(each => Unfit(each, options.Model) is null)];
        Mesh[] meshes = [.. generators.Select(generator => unfolder.Unfold(Derivations.Writing.Unfolding.Of(generator)).End).Distinct()];
        var catalogue = new Catalogue(meshes, term => options.Model == ModelKinds.AffRel ? AffRel.Of(term).ToQuadRel() : QuadRel.Of(term));
        Shortfall gaps = new GapSearch(Rulebook.Of(inModel, unfolder, generators), options, cancellation).Run(catalogue, independence);
        return new AuditResult(options, generators, [.. givens.All.Where(audited.ContainsKey).Select(rule => audited[rule])], gaps);
    }

    /// <summary>What holds in QuadRel holds in the other models, but AffRel has further truths.</summary>
    private static GivenRule InModel(GivenRule given, GivenRules givens, ModelKinds model)
    {
        bool holdsInAffRel = given.Rule.Models.HasFlag(ModelKinds.AffRel) && givens.VerdictOf(given.Rule) == Verdict.Proved;
        return model == ModelKinds.AffRel && holdsInAffRel ? given with { IsCertain = true } : given;
    }

    private static IEnumerable<Diagram> GeneratorsOf(GivenRules givens, Unfolder unfolder)
    {
        Rulebook book = Rulebook.Of(givens.Stated.Select(rule => new GivenRule(rule, IsCertain: true)), unfolder, [Diagrams.Id]);
        IEnumerable<Atom> atoms = book.Plays.SelectMany(play => play.Sample.From.Mesh.Nodes).Select(tag => tag.Node.Atom);
        HashSet<GeneratorInfo> used = [.. atoms.OfType<Primitive>().Select(primitive => primitive.Info)];
        return GeneratorInfo.All.Where(used.Contains).SelectMany(DiagramsOf);
    }
}
