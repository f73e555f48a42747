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
            _ when generator.Fragment > model.Fragment => $"The model {model.Name} does not interpret '{name}'. Leave it out, or name another model.",
            _ when generator.Inputs + generator.Outputs > WidestGenerator || generator.Size > 100 =>
                $"The generator '{name}' is too large. It may have {WidestGenerator} inputs and outputs, and 100 parts.",
            _ => null,
        };
    }

    /// <param name="premises">The theory.</param>
    /// <param name="options">The options.</param>
    /// <param name="describe">Words for the check of a rule that is refuted or undecided.</param>
    /// <param name="cancellation">Stops the audit.</param>
    public static AuditResult Run(Premises premises, AuditOptions options, Func<LawResult, string> describe, CancellationToken cancellation)
    {
        using Work work = ChainFinder.Meter(cancellation);
        var unfolder = new Unfolder(premises.All);
        var independence = new IndependenceSearch(premises, unfolder, cancellation);
        Dictionary<RuleDefinition, AuditedRule> audited = new RuleAudit(premises, unfolder, independence, options, cancellation).Run();
        foreach (LawResult result in premises.Unusable)
        {
            RuleStatus status = result.Verdict == Verdict.Refuted ? RuleStatus.Refuted : RuleStatus.Open;
            audited[result.Law.Rule!] = new AuditedRule(result.Law.Rule!, status, describe(result));
        }

        Premise[] inModel = [.. premises.Usable.Select(premise => InModel(premise, premises, options.Model))];
        Diagram[] generators = [.. options.Generators ?? GeneratorsOf(premises, unfolder).Where(each => Unfit(each, options.Model) is null)];
        Form[] forms = [.. generators.Select(generator => unfolder.Unfold(Derivations.Writing.Unfolding.Of(generator)).End).Distinct()];
        var catalogue = new Catalogue(forms, options.Model == ModelKinds.AffRel ? term => AffRel.Of(term).ToQuadRel() : term => QuadRel.Of(term));
        Survey survey = new GapSearch(Rulebook.Of(inModel, unfolder, generators), options, cancellation).Run(catalogue, independence);
        return new AuditResult(options, generators, [.. premises.All.Where(audited.ContainsKey).Select(rule => audited[rule])], survey);
    }

    /// <summary>What holds in QuadRel holds in the other models, but AffRel has further truths.</summary>
    private static Premise InModel(Premise premise, Premises premises, ModelKinds model)
    {
        bool holdsInAffRel = premise.Rule.Models.HasFlag(ModelKinds.AffRel) && premises.VerdictOf(premise.Rule) == Verdict.Proved;
        return model == ModelKinds.AffRel && holdsInAffRel ? premise with { IsCertain = true } : premise;
    }

    private static IEnumerable<Diagram> GeneratorsOf(Premises premises, Unfolder unfolder)
    {
        IEnumerable<Premise> stated = premises.All.Where(rule => rule.Kind is RuleKind.Axiom or RuleKind.Stated).Select(rule => new Premise(rule, true));
        IEnumerable<Form> sides = Rulebook.Of(stated, unfolder, [Diagrams.Id]).Entries.Select(entry => entry.Sample.From.Form);
        HashSet<GeneratorInfo> used = [.. sides.SelectMany(side => side.Nodes).Select(label => label.Node.Atom).OfType<Primitive>().Select(each => each.Info)];
        return GeneratorInfo.All.Where(used.Contains).SelectMany(DiagramsOf);
    }
}
