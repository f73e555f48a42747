using System.Text;
using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>How a transcript states a rule that has parameters.</summary>
internal enum Schemas
{
    /// <summary>As its file has it. Out of that file it may not read, or not mean the same.</summary>
    Copied,

    /// <summary>As one rule for each instance that is used, which always reads.</summary>
    Instantiated,
}

/// <summary>Derivations as a theory file that stands alone: the boxes, the rules that are cited, and each lemma before its users.</summary>
internal sealed class Transcript
{
    private readonly Unfolder unfolder;
    private readonly Schemas schemas;
    private readonly HashSet<string> takenNames = [];
    private readonly Dictionary<Warrant.Named, string> lemmaNames = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(RuleDefinition Rule, string Instance), string> ruleNames = [];
    private readonly HashSet<string> declared = [];
    private readonly List<string> boxes = [], rules = [], rewrites = [];
    private readonly List<RuleDefinition> copied = [];
    private readonly Dictionary<SourceFile, SourceStatements> sources = [];
    private bool importsAxioms;

    /// <summary>The goals keep their names, so a rule or a lemma of the same name takes a prime.</summary>
    public Transcript(IReadOnlyList<Warrant.Named> goals, Unfolder unfolder, Schemas schemas)
    {
        this.unfolder = unfolder;
        this.schemas = schemas;
        List<Warrant.Named> lemmas = InOrderOfUse(goals);
        foreach (Diagram term in lemmas.SelectMany(TermsOf))
            Declare(term);
        foreach (Warrant.Named lemma in goals.Concat(lemmas).Where(lemma => !lemmaNames.ContainsKey(lemma)))
            lemmaNames[lemma] = Fresh(lemma.Goal.Name);
        rewrites.AddRange(lemmas.Select(lemma => Rewrite(lemmaNames[lemma], lemma, Cite)));
        Lemmas = lemmas;
    }

    /// <summary>One for each <c>rewrite</c>, in order.</summary>
    public IReadOnlyList<Warrant.Named> Lemmas { get; }

    /// <summary>A derivation as one statement, for the theory that has its rules.</summary>
    public static string Statement(Warrant.Named lemma) => Rewrite(lemma.Goal.Name, lemma, warrant => warrant switch
    {
        Warrant.Cited { Use: var use } => use.Rule.Name + ArgumentsOf(use),
        _ => ((Warrant.Named)warrant).Goal.Name,
    });

    public override string ToString()
    {
        IEnumerable<string> lets = copied.GroupBy(rule => rule.Origin.Source).SelectMany(same => sources[same.Key].LetsUnder(same));
        string[][] blocks = [importsAxioms ? ["import gqa"] : [], [.. boxes, .. lets.Distinct()], [.. rules]];
        IEnumerable<string> heading = blocks.Where(block => block.Length > 0).Select(block => string.Join('\n', block));
        return string.Join('\n', heading.Concat(rewrites).Select(block => block + "\n"));
    }

    private static List<Warrant.Named> InOrderOfUse(IReadOnlyList<Warrant.Named> goals)
    {
        var ordered = new List<Warrant.Named>();
        var done = new HashSet<Warrant.Named>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Warrant.Named>(goals.Reverse());
        while (pending.TryPeek(out Warrant.Named? next))
        {
            if (next.Proof.Grounds.OfType<Warrant.Named>().FirstOrDefault(cited => !done.Contains(cited)) is { } first)
                pending.Push(first);
            else if (done.Add(pending.Pop()))
                ordered.Add(next);
        }

        return ordered;
    }

    private static IEnumerable<Diagram> TermsOf(Warrant.Named lemma) =>
        [lemma.Goal.Left, lemma.Goal.Right, .. lemma.Proof.Hops.Select(hop => hop.Result.ToDiagram())];

    private static string ArgumentsOf(RuleUse use) =>
        use.Arguments is null or [] ? "" : $"({string.Join(", ", RuleInstance.Written(use))})";

    private static string Rewrite(string name, Warrant.Named lemma, Func<Warrant, string> cite)
    {
        StringBuilder text = new StringBuilder("rewrite ").Append(name).Append(" :\n  ").Append(lemma.Goal.Left);
        IReadOnlyList<Hop> hops = lemma.Proof.Hops;
        if (hops.Count == 0)
            text.Append("\n  = ").Append(lemma.Goal.Right);
        foreach ((int place, (Move move, Mesh result)) in hops.Index())
        {
            text.Append(move.Equation.IsInequality ? "\n  <= " : "\n  = ");
            text.Append(place == hops.Count - 1 ? lemma.Goal.Right : result.ToDiagram());
            text.Append(move.IsReversed ? "  by -" : "  by ").Append(cite(move.Equation.Warrant));
            Limits.DerivationSize.Check(text.Length);
        }

        return text.ToString();
    }

    private string Fresh(string name)
    {
        while (!takenNames.Add(name))
            name += "'";
        return name;
    }

    /// <summary>Declares each box of a term, after those of its definition.</summary>
    private void Declare(Diagram term)
    {
        var pending = new Stack<Box>(BoxesOf(term).Reverse());
        while (pending.TryPeek(out Box? box))
        {
            Diagram? body = unfolder.BodyOf(box);
            if (body is not null && BoxesOf(body).FirstOrDefault(inner => !declared.Contains(inner.Name)) is { } first)
            {
                pending.Push(first);
            }
            else if (declared.Add(pending.Pop().Name))
            {
                boxes.Add(body is null ? $"gen {box.Name} : {box.Inputs} -> {box.Outputs}" : $"def {box.Name} = {body}");
                if (body is not null)
                    takenNames.Add($"{box.Name}_def");
            }
        }

        static IEnumerable<Box> BoxesOf(Diagram diagram) => Wiring.Of(diagram).Nodes.Select(node => node.Atom).OfType<Box>();
    }

    private string Cite(Warrant warrant)
    {
        if (warrant is Warrant.Named lemma)
            return lemmaNames[lemma];
        RuleUse use = ((Warrant.Cited)warrant).Use;
        RuleDefinition rule = use.Rule;
        if (rule is { Kind: RuleKind.Definition, Left.ConstantDiagram: Box box })
            return $"{box.Name}_def";
        bool keepsParameters = schemas == Schemas.Copied || rule.Kind == RuleKind.Axiom;
        (RuleDefinition, string) key = (rule, keepsParameters ? "" : ArgumentsOf(use));
        if (!ruleNames.TryGetValue(key, out string? name))
            ruleNames[key] = name = State(use, keepsParameters);
        return keepsParameters ? name + ArgumentsOf(use) : name;
    }

    /// <summary>Puts a rule into the file, and gives its name there.</summary>
    private string State(RuleUse use, bool keepsParameters)
    {
        RuleDefinition rule = use.Rule;
        string name = Fresh(rule.Name);
        if (rule.Kind == RuleKind.Axiom && name == rule.Name)
        {
            importsAxioms = true;
        }
        else if (keepsParameters && rule.Parameters.Count > 0)
        {
            SourceFile source = rule.Origin.Source;
            if (!sources.TryGetValue(source, out SourceStatements? statements))
                sources[source] = statements = new SourceStatements(source);
            copied.Add(rule);
            rules.Add($"rule {name}{statements.TailOf(rule)}");
        }
        else
        {
            (Diagram left, Diagram right) = rule.SidesAt(use.Arguments ?? []);
            string origin = rule.Parameters.Count == 0 ? "" : $"  # {rule.Name}{ArgumentsOf(use)}";
            rules.Add($"rule {name} : {left} {(rule.IsInequality ? "<=" : "=")} {right}{origin}");
        }

        return name;
    }
}
