using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Proving.Letters;

/// <summary>How a model reads a law. Gauss and GaussEx embed in QuadRel, so they differ from it in the variables alone.</summary>
/// <param name="Unrestricted">What a variable without a class ranges over.</param>
/// <param name="HasCosts">False for AffRel, in which noise is free.</param>
internal sealed record ModelReading(DiagramClass Unrestricted, bool HasCosts);

/// <summary>An equation or inequality between sides.</summary>
internal sealed record Assertion(Side Left, Side Right, bool IsInequality, Ground Ground);

/// <summary>A problem with what is needed to explain it.</summary>
internal sealed record Translation(Problem Problem, Assertion Goal, Assumptions Assumed)
{
    public bool HasNoise => !Goal.Left.Noise.IsEmpty || !Goal.Right.Noise.IsEmpty;
}

/// <summary>Translates one case of a law. It is called again after each new cut.</summary>
internal delegate Translation Translate(Translator translator);

/// <summary>One translation of a law into a problem, at given cuts.</summary>
internal sealed class Translator
{
    private readonly ModelReading reading;
    private readonly Assumptions assumed;
    private readonly SideForms forms;
    private readonly Dictionary<WidthUnknown, Number> widthValues = [];

    public Translator(ModelReading reading, Cuts cuts, RootGuess guessRoot)
    {
        (this.reading, assumed) = (reading, new Assumptions(cuts));
        forms = new SideForms(assumed, unknown => widthValues[unknown], guessRoot);
    }

    /// <summary>An instance of a law in C#, whose diagram variables are placeholders.</summary>
    public Translation Translate(Claim claim, IReadOnlyList<Claim> hypotheses)
    {
        var variables = new Dictionary<Placeholder, Side>(ReferenceEqualityComparer.Instance);
        var diagrams = new DiagramReading(forms, placeholder => variables.GetValueOrDefault(placeholder)
            ?? (variables[placeholder] = Variable(placeholder.Name, placeholder.Class, placeholder.Inputs, placeholder.Outputs)));
        Assertion goal = Read(claim, new Ground("the law"));
        return Assemble(goal, [.. hypotheses.Select((each, i) => Read(each, new Ground($"hypothesis {i + 1}", IsHypothesis: true)))]);

        Assertion Read(Claim each, Ground ground) => new(diagrams.Of(each.Left), diagrams.Of(each.Right), each.IsInequality, ground);
    }

    /// <summary>A rule, under one alternative of its conditions.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="alternative">Its comparisons hold for these numbers.</param>
    /// <param name="numbers">The values of the parameters that are not diagrams.</param>
    /// <param name="induction">The nat of an induction, if any: at least 1, and in no hypothesis or variable.</param>
    public Translation Translate(RuleDefinition rule, Alternative alternative, Value[] numbers, int? induction)
    {
        Meaning[] arguments = [.. numbers.Select(value => new Meaning(value))];
        int[] nats = [.. Enumerable.Range(0, numbers.Length).Where(i => rule.Parameters[i].Sort == Sort.Nat)];
        foreach (int nat in nats)
            arguments[nat] = Nat(rule.Parameters[nat].Name, numbers[nat].Number, isInductive: nat == induction);
        foreach ((int i, Parameter parameter) in rule.Parameters.Index().Where(entry => entry.Item.Sort == Sort.Diagram))
            arguments[i] = Variable(parameter.Name, parameter.Class, Actual(parameter.Inputs), Actual(parameter.Outputs));

        var templates = new TemplateReading(forms);
        Assertion goal = Read(rule.Left, rule.Right, rule.IsInequality, arguments, new Ground("the law"));
        List<Assertion> hypotheses = [.. alternative.Hypotheses.Select(each =>
            Read(each.Left, each.Right, each.IsInequality, arguments, new Ground($"the hypothesis {each.Text}", IsHypothesis: true)))];
        if (induction is { } counter && OneLess(counter) is { } before)
            hypotheses.Add(before);
        return Assemble(goal, hypotheses);

        Width Actual(Width width) =>
            width.Substitute(unknown => arguments[nats.First(nat => rule.Parameters[nat].Name == unknown.Name)].AsWidth!.Value);

        Assertion Read(Template left, Template right, bool isInequality, Meaning[] at, Ground ground) =>
            new(templates.Of(left, at), templates.Of(right, at), isInequality, ground);

        // The law may be assumed one step earlier only where it claims something there.
        Assertion? OneLess(int counter)
        {
            Meaning[] earlier = [.. arguments];
            earlier[counter] = new Meaning(numbers[counter].Number - 1, arguments[counter].AsWidth - 1);
            if (!alternative.ConditionsHold(Array.ConvertAll(earlier, argument => argument.Exact)))
                return null;
            int reliances = assumed.Reliances;
            try
            {
                Assertion claim = Read(rule.Left, rule.Right, rule.IsInequality, earlier, new Ground("the induction hypothesis"));
                return assumed.Reliances == reliances ? claim : throw new OutOfReachException("a step that may be undefined");
            }
            catch (UndefinedPartException)
            {
                return null;
            }
        }
    }

    /// <summary>Nats with the same value are the same width. An inductive one is written as one more than an unknown.</summary>
    private Meaning Nat(string name, Number value, bool isInductive)
    {
        if (value.Symbolic is null)
            return Meaning.Of(value);
        Number own = isInductive ? value - 1 : value;
        WidthUnknown unknown = widthValues.FirstOrDefault(known => (known.Value - own).IsPlainZero).Key
            ?? new WidthUnknown(isInductive ? $"({name} - 1)" : name);
        widthValues[unknown] = own;
        return new Meaning(value, Width.Of(unknown) + (isInductive ? 1 : 0));
    }

    private Side Variable(string name, DiagramClass diagramClass, Width inputs, Width outputs)
    {
        diagramClass = diagramClass == DiagramClass.Any ? reading.Unrestricted : diagramClass;
        Side side = NormalForms.Of(name, diagramClass, assumed.Bundle(inputs), assumed.Bundle(outputs), assumed);
        assumed.Variables.Add((name, diagramClass, side));
        return side;
    }

    private Translation Assemble(Assertion goal, List<Assertion> hypotheses)
    {
        var rules = new List<(Clause, Ground)>();
        foreach (Assertion hypothesis in hypotheses)
        {
            Clauses clauses = ClausesOf(hypothesis);
            if (!hypothesis.IsInequality && clauses.MapDifferences() is { } differences)
                assumed.Assume(hypothesis.Ground, differences);
            else
                rules.AddRange(clauses.Necessary(hypothesis.IsInequality).Select(clause => (clause, hypothesis.Ground)));
        }

        return new Translation(new Problem(assumed.Equations, rules, ClausesOf(goal).Sufficient(goal.IsInequality)), goal, assumed);
    }

    private Clauses ClausesOf(Assertion assertion) =>
        reading.HasCosts ? new(assertion.Left, assertion.Right) : new(assertion.Left.Costless, assertion.Right.Costless);
}
