using System.Text;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Proving.Letters;

namespace Gqa.Benchmarks.Widths;

/// <summary>
/// Writes laws for the peers, which know no diagrams. They get our translation into matrices for nothing, in one model,
/// with every nat at 2 and every real parameter at 3.
/// </summary>
internal sealed class PeerScripts
{
    private readonly Dictionary<Letter, string> names = [];

    /// <summary>Prints how many laws between maps it decides: a difference that expands to zero, or that does not and has no hypothesis.</summary>
    public static string SymPy(IEnumerable<Law> laws)
    {
        var script = new StringBuilder("from sympy import *\ndecided = 0\n");
        foreach (Problem problem in laws.Select(Translate).Where(problem => problem.Ways is [[{ Form: ClauseForm.Maps }]]))
        {
            var writer = new PeerScripts();
            string goals = string.Join(", ", problem.Ways[0][0].Conclusions.Where(zero => !zero.IsEmpty).Select(writer.Python));
            string rules = string.Join(", ", problem.Equations.Select(equation => writer.Substitution(equation.Zero)));
            string isRefuted = problem.Equations.Count + problem.Rules.Count == 0 ? "True" : "False";
            script.Append("rest = [expand(expand(g).subs([").Append(rules).Append("])).doit() for g in [").Append(goals).Append("]]\n");
            script.Append("decided += all(g.is_ZeroMatrix for g in rest) or ").Append(isRefuted).Append('\n');
        }

        return script.Append("print(decided)\n").ToString();
    }

    /// <summary>Satisfiable when the law fails with two wires in every bundle.</summary>
    public static string Smt(Law law)
    {
        Problem problem = Translate(law);
        var writer = new PeerScripts();
        Clause[] goal = problem.Ways.First(way => way.All(clause => clause.Form is ClauseForm.Maps or ClauseForm.Points));
        IEnumerable<string> assumptions = problem.Equations.Select(equation => writer.IsZero(equation.Zero))
            .Concat(problem.Rules.Where(rule => rule.Clause.Form == ClauseForm.Points).Select(rule => writer.Formula(rule.Clause)));
        IEnumerable<string> constants = problem.Letters.Distinct().Where(letter => letter.Role == Role.Matrix).SelectMany(writer.Entries);
        return string.Join('\n', [
            .. constants.Select(constant => $"(declare-const {constant} Real)"),
            .. assumptions.Select(assumption => $"(assert {assumption})"),
            $"(assert (not {All(goal.Select(writer.Formula))}))",
            "(check-sat)"]);
    }

    private static Problem Translate(Law law)
    {
        RuleDefinition rule = law.Rule!;
        ModelKinds model = new[] { ModelKinds.QuadRel, ModelKinds.Gauss, ModelKinds.AffRel }.First(kind => law.Models.HasFlag(kind));
        Value[] numbers = [.. rule.Parameters.Select(parameter => (Value)(Number)(parameter.Sort == Sort.Nat ? 2 : 3))];
        ModelReading reading = ProofByLetters.ReadingIn(model, rule);
        return CutSearch.Translate(reading, translator => translator.Translate(rule, rule.Alternatives[0], numbers, null))!.Problem;
    }

    private static int Size(Width width) => width.IsConstant ? (int)width.Constant : 2;

    private static string All(IEnumerable<string> formulas) => $"(and true {string.Join(' ', formulas)})";

    private static string Smt(Number number) => number switch
    {
        { Sign: < 0 } => $"(- {Smt(-number)})",
        { IsRational: true } => $"(/ {number.Numerator} {number.Denominator})",
        _ => $"(^ {Smt(number * number)} 0.5)",
    };

    private string NameOf(Letter letter) => names.GetValueOrDefault(letter.Plain) ?? (names[letter.Plain] = $"m{names.Count}");

    private string Python(WordSum sum)
    {
        string zero = $"ZeroMatrix({Size(sum.Rows)}, {Size(sum.Columns)})";
        return string.Concat(sum.Terms.Select(term => $"sympify('{term.Factor}') * {Python(term.Word, sum.Rows)} + ")) + zero;
    }

    private string Python(Word word, Width rows) => word.Letters.Length == 0 ? $"Identity({Size(rows)})" : string.Join(" * ", word.Letters.Select(letter =>
        $"MatrixSymbol('{NameOf(letter)}', {Size(letter.Plain.Rows)}, {Size(letter.Plain.Columns)}){(letter.IsTransposed ? ".T" : "")}"));

    /// <summary>The equation as a rule that replaces its longest word.</summary>
    private string Substitution(WordSum zero)
    {
        (Word word, Number factor) = zero.Terms.MaxBy(term => term.Word.Letters.Length);
        WordSum longest = word.Letters.Aggregate(WordSum.Identity(zero.Rows), (product, letter) => product * letter);
        return $"({Python(word, zero.Rows)}, {Python(longest - ((1 / factor) * zero))})";
    }

    private IEnumerable<string> Entries(Letter letter) =>
        from row in Enumerable.Range(0, Size(letter.Rows))
        from column in Enumerable.Range(0, Size(letter.Columns))
        select $"{NameOf(letter)}_{row}_{column}";

    private string Formula(Clause clause)
    {
        IEnumerable<string> conclusions = clause.Conclusions.Select(IsZero);
        if (clause.Surplus?.At(letter => letter, 1) is { } surplus)
            conclusions = conclusions.Append($"(>= {Entry(surplus, 0, 0)} 0)");
        return Bind("forall", clause.Given, $"(=> {All(clause.Premises.Select(IsZero))} {Bind("exists", clause.Wanted, All(conclusions))})");
    }

    private string Bind(string quantifier, Letter[] vectors, string body) =>
        vectors.Length == 0 ? body : $"({quantifier} ({string.Concat(vectors.SelectMany(Entries).Select(entry => $"({entry} Real)"))}) {body})";

    private string IsZero(WordSum sum) => All(
        from row in Enumerable.Range(0, Size(sum.Rows))
        from column in Enumerable.Range(0, Size(sum.Columns))
        select $"(= {Entry(sum, row, column)} 0)");

    private string Entry(WordSum sum, int row, int column) =>
        $"(+ 0 0 {string.Join(' ', sum.Terms.Select(term => $"(* {Smt(term.Factor)} {Entry(term.Word.Letters, row, column)})"))})";

    private string Entry(Letter[] word, int row, int column) => word switch
    {
        [] => row == column ? "1" : "0",
        [{ IsTransposed: true } only] => $"{NameOf(only)}_{column}_{row}",
        [var only] => $"{NameOf(only)}_{row}_{column}",
        _ => $"(+ 0 {string.Join(' ', Enumerable.Range(0, Size(word[0].Columns)).Select(k => $"(* {Entry(word[..1], row, k)} {Entry(word[1..], k, column)})"))})",
    };
}
