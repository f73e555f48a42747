using Gqa.Language;

namespace Gqa.Benchmarks;

/// <summary>The axioms as queries for Z3. A side says that some inner values meet the constraints at cost at most t.</summary>
internal static class AxiomsInSmt
{
    // The axioms are instantiated at values that can be told apart, which are then put back as expressions.
    private static readonly Number[] Markers = [101, 103];
    private static readonly Dictionary<Number, string> Expressions = new()
    {
        [101] = "k",
        [103] = "l",
        [101 * 103] = "(* k l)",
        [101 + 103] = "(+ k l)",
        [Number.Fraction(3, 5)] = "c",
        [Number.Fraction(4, 5)] = "s",
    };

    /// <summary>One query an axiom, each of which should be unsatisfiable.</summary>
    public static string Script() => string.Concat(TheoryReader.AxiomRules.Select(rule =>
    {
        (Diagram left, Diagram right) = rule.Instantiate([.. rule.Parameters.Select((parameter, i) => parameter.Sort == Sort.Angle ? Angle.Atan2(4, 3) : (Value)Markers[i])])!.Value;
        IEnumerable<string> free = Enumerable.Range(0, left.Inputs + left.Outputs).Select(i => $"z{i}").Concat(["t", "k", "l", "c", "s"]);
        string guard = rule.HasWhere ? "(distinct k 0)" : rule.Parameters is [{ Sort: Sort.Angle }] ? "(= (+ (* c c) (* s s)) 1)" : "true";
        return $"{string.Concat(free.Select(name => $"(declare-const {name} Real)"))}\n(assert {guard})\n(assert (distinct {Side(left)} {Side(right)}))\n(check-sat)\n(reset)\n";
    }));

    private static string Side(Diagram diagram)
    {
        WireEquations side = WireEquations.Of(diagram);
        string constraints = string.Join(" ", side.Equations.Where(equation => equation.Variance.IsZero).Select(equation => $"(= {Error(equation)} 0)"));
        string squares = string.Join(" ", side.Equations.Where(equation => !equation.Variance.IsZero).Select(equation => $"(* {Error(equation)} {Error(equation)})"));
        string body = $"(and true {constraints} (<= (+ 0 0 {squares}) (* 2 t)))";
        return side.Hidden == 0 ? body : $"(exists ({string.Concat(Enumerable.Range(0, side.Hidden).Select(i => $"(w{i} Real)"))}) {body})";

        string Error(WireEquation equation) =>
            $"(+ {Text(-equation.Mean)} {string.Join(" ", equation.Terms.Select(term => $"(* {Text(term.Coefficient)} {(term.Column < side.Hidden ? $"w{term.Column}" : $"z{term.Column - side.Hidden}")})"))})";
    }

    private static string Text(Number value) => value.Sign < 0 ? $"(- {Text(-value)})" : Expressions.GetValueOrDefault(value) ?? value.ToString();
}
