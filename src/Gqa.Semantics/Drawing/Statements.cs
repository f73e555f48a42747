using Gqa.Language;

namespace Gqa.Drawing;

/// <summary>Draws abbreviations, laws and derivations. Each is a list of blocks, between which a page may break.</summary>
internal static class Statements
{
    private const double Gap = 12;
    private const double SignSize = 17.5;

    public static Figure Draw(Diagram diagram) => Placement.Draw(DiagramSketcher.Of(diagram));

    public static Figure Draw(Template term, IReadOnlyList<Parameter> parameters) => Placement.Draw(SchemaSketcher.SketchOf(term, parameters));

    public static Figure Sign(bool inequality) =>
        Figure.CentredText(Formulas.Of(inequality ? TokenKind.LessOrEqual : TokenKind.Equal), Palette.Ink, SignSize);

    /// <summary>The sign of a claim that fails.</summary>
    public static Figure Denial(bool inequality) =>
        Figure.CentredText(inequality ? Formula.Symbol("≰", @"\not\leq ") : Formulas.Of(TokenKind.NotEqual), Palette.Failure, SignSize);

    public static Figure Row(params IReadOnlyList<Figure> parts) => Figure.Row(Gap, parts);

    public static List<Figure> Draw(TermDefinition let, bool captioned) =>
        Captioned([Draw(let.Body!, let.Parameters)], captioned ? Heading(let.Name, let.Parameters) : null);

    public static List<Figure> Draw(RuleDefinition rule, bool captioned)
    {
        List<Figure> blocks = rule.Steps.Count > 0 ? Chain(rule.Steps) : [Law(rule)];
        return Captioned(blocks, captioned ? Heading(rule.Name, rule.Parameters) : null);
    }

    /// <summary>The two sides, and then the conditions and the models, if it names any. Hypotheses take a row each, below.</summary>
    public static Figure Law(RuleDefinition rule)
    {
        List<Figure> parts = Relation(rule.Left, rule.IsInequality, rule.Right, rule.Parameters);
        List<Formula> notes = [];
        bool hasHypotheses = rule.Hypotheses.Any();
        if (rule.HasWhere && !hasHypotheses)
        {
            foreach ((int i, Alternative alternative) in rule.Alternatives.Index())
                notes.AddRange(Formula.Text(i == 0 ? " where " : " or "), Conditions(alternative, rule.Parameters));
        }

        if (rule.NamedModels is { } models)
            notes.Add(Formula.Text(" in " + Names(models)));
        if (notes.Count > 0)
            parts.Add(Figure.Text(Formula.Join(notes)));
        return hasHypotheses ? Figure.Column(Gap, centred: false, [Row(parts), .. Assumptions(rule)]) : Row(parts);
    }

    /// <summary>A row for each term, with its reason on the right.</summary>
    public static List<Figure> Chain(IReadOnlyList<Step> steps)
    {
        Figure[] terms = [.. steps.Select(step => Draw(step.To))];
        double width = terms.Max(term => term.Width);
        return [Draw(steps[0].From).Padded(Sign(false).Width + Gap, 0, 0, 0), .. steps.Zip(terms, Line)];

        Figure Line(Step step, Figure term)
        {
            Figure sign = Sign(step.IsInequality);
            if (step.Reason.Length == 0)
                return Row(sign, term);
            Figure reason = Figure.Text(Formula.Text("by " + step.Reason), Palette.Note);
            return Row(sign, term.Padded(0, 0, width - term.Width + Gap, 0), reason);
        }
    }

    private static List<Figure> Relation(Template left, bool inequality, Template right, IReadOnlyList<Parameter> parameters) =>
        [Draw(left, parameters), Sign(inequality), Draw(right, parameters)];

    /// <summary>A row for each hypothesis, and one for the conditions of each alternative, after the word that joins it on.</summary>
    private static IEnumerable<Figure> Assumptions(RuleDefinition rule)
    {
        Figure where = Word("where");
        foreach ((int i, Alternative alternative) in rule.Alternatives.Index())
        {
            List<Figure> rows =
                [.. alternative.Hypotheses.Select(each => Row(Relation(each.Left, each.IsInequality, each.Right, rule.Parameters)))];
            if (alternative.Conditions.Count > 0)
                rows.Add(Figure.Text(Conditions(alternative, rule.Parameters)));
            Figure opening = i == 0 ? where : Word("or");
            foreach ((int j, Figure row) in rows.Index())
            {
                Figure word = j == 0 ? opening : Word("and");
                yield return Row(word.Padded(where.Width - word.Width, 0, 0, 0), row);
            }
        }

        static Figure Word(string word) => Figure.Text(Formula.Text(word));
    }

    private static Formula Conditions(Alternative alternative, IReadOnlyList<Parameter> parameters)
    {
        return Formula.List(alternative.Conditions.Select(Comparison));

        Formula Comparison(Condition each) => Formulas.Relate(Quantity(each.Left), each.Comparison.ToToken(), Quantity(each.Right));

        Formula Quantity(Template side) => SchemaSketcher.FormulaOf(side, parameters);
    }

    private static string Names(ModelKinds models) =>
        string.Join(", ", Syntax.ModelInfo.All.Where(model => (models & model.Kind) != 0).Select(model => model.Name));

    /// <summary>The blocks with a line of text above the first.</summary>
    private static List<Figure> Captioned(List<Figure> blocks, Formula? caption) =>
        caption is null ? blocks : [Figure.Column(6, centred: false, Figure.Text(caption, Palette.Note), blocks[0]), .. blocks.Skip(1)];

    /// <summary>A name with its parameters and their sorts.</summary>
    private static Formula Heading(string name, IReadOnlyList<Parameter> parameters) => parameters.Count == 0
        ? Formula.Text(name)
        : Formula.Call(Formula.Text(name), parameters.Where(parameter => !parameter.IsImplicit).Select(Declaration));

    private static Formula Declaration(Parameter parameter)
    {
        Formula name = Formula.Parameter(parameter.Name);
        return parameter.Sort switch
        {
            Sort.Number => name,
            Sort.Diagram => Formula.Join(
                name,
                Formula.Text(parameter.Class == DiagramClass.Any ? " : " : $" : {parameter.ClassName} "),
                Formulas.Relate(Formulas.Of(parameter.Inputs), TokenKind.Arrow, Formulas.Of(parameter.Outputs))),
            _ => Formula.Join(name, Formula.Text(parameter.Sort == Sort.Nat ? " : nat" : " : angle")),
        };
    }
}
