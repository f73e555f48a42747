using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Inference;
using Gqa.Inference.Engine;
using Gqa.Inference.Programs;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Cli.Server.Features;

/// <summary>The arity and the meaning of a name, or of the term around an operator.</summary>
internal static class Hovers
{
    public static Hover? At(Analysis analysis, int offset, CancellationToken cancellation)
    {
        NameIndex names = analysis.Names(cancellation);
        if (names.TokenAt(offset) is not { } token)
            return null;
        SourceFile source = analysis.Source;
        Topic topic = names.Topics[token];
        (TextRange range, string?[] lines) = topic switch
        {
            Topic.Subterm { Value: var term } =>
                (term.Range, [Typed(term.Range, Declarations.TypeOf(term.Sort, term.Shape)), Mean(term.Constant, term.Sort)]),

            // A condition with a mistake is left out of the circuit, whose posterior is then another program's.
            Topic.ProgramTerm { Value: { Value: RandomValue } term } when analysis is ProgramAnalysis { Program: null } =>
                (term.Range, [Typed(term.Range, Declarations.TypeOf(term.Value))]),
            Topic.ProgramTerm { Value: var term } whole =>
                (term.Range, [Typed(term.Range, Declarations.TypeOf(term.Value)), Meaning(term.Value, whole.Circuit, cancellation)]),
            Topic.Term { Definition.Body: { } body } => (token, [Declarations.Of(topic), Mean(body.Constant, body.Sort)]),
            Topic.Rule rule => (token, [Declarations.Of(topic), Claim(rule.Definition), Standing((TheoryAnalysis)analysis, rule.Definition)]),
            _ => (token, new[] { Declarations.Of(topic) }),
        };
        string text = string.Join("\n\n", lines.OfType<string>());
        return text.Length == 0 ? null : new Hover(new PlainText(Diagnostics.Shown(text)), source.RangeOf(range));

        string Typed(TextRange term, string type) => $"{source.Quote(term)} : {type}";

        string? Mean(Value? constant, Sort sort) => Meaning(constant, sort, cancellation);
    }

    private static string? Claim(RuleDefinition rule)
    {
        if (rule.Kind == RuleKind.Axiom)
            return AxiomTable.Entries.First(axiom => axiom.Name == rule.Name).Statement;
        SourceFile source = rule.Origin.Source;
        string left = rule.Left.Range == default ? source[rule.Origin.Range] : source.Quote(rule.Left.Range);
        return $"{left} {(rule.IsInequality ? "<=" : "=")} {source.Quote(rule.Right.Range)}{(rule.HasWhere ? " where …" : "")}";
    }

    /// <summary>The index has a reading of its own, so the rule that was checked is found by its name and place.</summary>
    private static string? Standing(TheoryAnalysis theory, RuleDefinition rule)
    {
        if (rule.Kind is RuleKind.Axiom or RuleKind.Definition)
            return rule.Kind == RuleKind.Axiom ? "A built-in axiom." : "It holds by definition.";
        RuleDefinition? same = theory.Check.Rules.FirstOrDefault(each => each.Name == rule.Name && each.Origin == rule.Origin);
        return same is null ? null : theory.Check.Known(same)?.Describe(rule.Name) ?? "It is being checked.";
    }

    private static string? Meaning(Value? constant, Sort sort, CancellationToken cancellation) => constant switch
    {
        { AsDiagram.Usage.HasBox: true } => "It has a box without a meaning.",
        { AsDiagram: { } diagram } => WithinLimits(() => InModels(diagram), cancellation),
        { } angle when sort is Sort.PiMultiple => $"= {angle.Number} * pi",
        { AsRow: null } value => $"= {value}",
        _ => null,
    };

    /// <summary>GaussEx is left out where Gauss says the same.</summary>
    private static string InModels(Diagram diagram)
    {
        ModelKinds models = ModelInfo.Interpreting(diagram.Usage, inequality: false);
        var lines = new List<string>();
        if (models.HasFlag(ModelKinds.Gauss))
            lines.Add($"gauss: {Gauss.Of(diagram)}");
        else if (models.HasFlag(ModelKinds.GaussEx))
            lines.Add($"gaussex: {GaussEx.Of(diagram)}");
        return string.Join("\n", [.. lines, $"quadrel: {QuadRel.Of(diagram)}", $"affrel: {AffRel.Of(diagram)}"]);
    }

    private static string? Meaning(TermValue value, Circuit circuit, CancellationToken cancellation) => value switch
    {
        ConstantValue constant => $"= {constant.Number}",
        RandomValue random => WithinLimits(() => Marginal(Engines.Exact.Infer(circuit, [random.Gate], null, cancellation)), cancellation),
        _ => null,
    };

    private static string Marginal(Posterior<Number> posterior) => posterior switch
    {
        { IsFeasible: false } => "The program is infeasible.",
        { Means: [.., { } mean], Variances: [.., { } variance] } => $"Given all conditions: N({mean}, {variance})",
        _ => "The conditions leave it undetermined.",
    };

    /// <summary>A hover should not keep the user waiting, so it has the prover's smaller budget.</summary>
    private static string WithinLimits(Func<string> describe, CancellationToken cancellation)
    {
        try
        {
            using var work = Work.Begin(Limits.ProverWork, cancellation);
            return describe();
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return "Its meaning is too large to show.";
        }
    }
}
