using Gqa.Syntax;
using Gqa.Testing;
using Gqa.Testing.Claims;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Benchmarks;

/// <summary>
/// A law with real parameters and nats as a query for Z3, which is unsatisfiable if the law holds in QuadRel. A side says that some
/// inner values meet the constraints at cost at most t. Z3 is handed each expression in lowest terms, and the conditions as cases.
/// </summary>
internal static class LawInSmt
{
    public static string Query(Law law)
    {
        var trial = new Trial(law, Judge.BuiltIn[2], new HashSet<string>());
        var coordinates = new Coordinates();
        var cases = new CaseQueue();
        var failures = new List<string>();
        int width = 0;
        foreach (Region start in cases.Regions(() => true))
        {
            using var run = new SymbolicRun(start, cases.SetAside) { DefersBoundaries = true };
            if (trial.Build(coordinates.Choose(start.Values(run.Free), (_, _) => throw run.GiveUp())).Claim is not { } claim)
                continue;
            width = claim.Left.Inputs + claim.Left.Outputs;
            failures.Add($"(and true {string.Join(' ', run.Region.AllFacts.Select(Text))} {Failure(claim)})");
        }

        IEnumerable<string> parameters = Enumerable.Range(0, trial.MostVariables).Select(i => coordinates.IsNat(i)
            ? $"(declare-const n{i} Int)(define-fun p{i} () Real (to_real n{i}))"
            : $"(declare-const p{i} Real)");
        IEnumerable<string> point = Enumerable.Range(0, width).Select(i => $"(declare-const z{i} Real)").Append("(declare-const t Real)");
        return $"{string.Concat(parameters.Concat(point))}\n(assert (or false {string.Join('\n', failures)}))\n(check-sat)\n";
    }

    private static string Failure(Claim claim) =>
        claim.IsInequality ? $"(and {Side(claim.Left)} (not {Side(claim.Right)}))" : $"(distinct {Side(claim.Left)} {Side(claim.Right)})";

    /// <summary>An error of variance v is written v·u, at the cost v·u²/2, which needs no division and holds at v = 0 too.</summary>
    private static string Side(Diagram diagram)
    {
        Wiring wiring = Wiring.Of(diagram);
        List<int> boundary = [.. Enumerable.Range(0, diagram.Inputs), .. wiring.Outputs];
        List<string> hidden = [.. Enumerable.Range(0, wiring.WireCount).Except(boundary).Select(Wire)];
        List<string> constraints = [.. boundary.Index().Where(end => boundary.IndexOf(end.Item) != end.Index).Select(Through)];
        List<string> costs = [];
        foreach (WiringNode node in wiring.Nodes)
        {
            AtomMap map = AtomMap.Of(node.Atom, node.Mirrored);
            if (!map.Score.IsPlainZero)
                costs.Add($"(* 2 {Text(map.Score)})");
            for (int row = 0; row < map.Matrix.Rows; row++)
            {
                IEnumerable<string> terms = node.Inputs.Concat(node.Outputs).Zip(map.Equations.Row(row))
                    .Where(term => !term.Second.IsPlainZero).Select(term => $"(* {Text(term.Second)} {Wire(term.First)})");
                constraints.Add($"(= (+ {Text(-map.Offset[row, 0])} {string.Join(' ', terms)}) {Error(map.Variance)})");
            }
        }

        string body = $"(and true {string.Join(' ', constraints)} (<= (+ 0 0 {string.Join(' ', costs)}) (* 2 t)))";
        return hidden.Count == 0 ? body : $"(exists ({string.Concat(hidden.Select(name => $"({name} Real)"))}) {body})";

        string Wire(int wire) => boundary.Contains(wire) ? $"z{boundary.IndexOf(wire)}" : $"w{wire}";

        string Through((int Index, int Item) end) => $"(= z{end.Index} {Wire(end.Item)})";

        string Error(Number variance)
        {
            if (variance.IsPlainZero)
                return "0";
            string noise = $"u{hidden.Count}";
            hidden.Add(noise);
            costs.Add($"(* {Text(variance)} {noise} {noise})");
            return $"(* {Text(variance)} {noise})";
        }
    }

    private static string Text(Fact fact)
    {
        string relation = fact.Signs switch
        {
            Signs.Zero => "=",
            Signs.Positive => ">",
            Signs.Negative => "<",
            Signs.Positive | Signs.Zero => ">=",
            Signs.Negative | Signs.Zero => "<=",
            _ => "distinct",
        };
        return $"({relation} {Text(fact.Polynomial)} 0)";
    }

    private static string Text(Polynomial polynomial) => polynomial.IsConstant
        ? Text(polynomial.Constant)
        : polynomial.Coefficients.Select(Text).Reverse().Aggregate((higher, next) => $"(+ {next} (* p{polynomial.Variable} {higher}))");

    private static string Text(Number value) => value.Symbolic switch
    {
        SymbolicNumber { Parts: (var top, { IsOne: true }) } => Text(top),
        SymbolicNumber { Parts: var (top, bottom) } => $"(/ {Text(top)} {Text(bottom.Expand())})",
        _ when value.Sign < 0 => $"(- {Text(-value)})",
        _ when value.IsInteger => $"{value}.0",
        _ => $"(/ {value.Numerator}.0 {value.Denominator}.0)",
    };
}
