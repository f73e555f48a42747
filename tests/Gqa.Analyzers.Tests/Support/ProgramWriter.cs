using System.Text;

namespace Gqa.Analyzers.Tests.Support;

/// <summary>
/// Writes a random C# class whose <c>Run</c> builds diagrams. Random widths would nearly all be wrong, so each program is written twice from
/// one seed: first with probes that record the width at each composition, then with compositions that fit those widths, or just miss them.
/// </summary>
/// <param name="seed">Fixes the program, and names its class.</param>
/// <param name="style">What it may use.</param>
/// <param name="widthAt">The width that each composition expects, or null for probes.</param>
internal sealed partial class ProgramWriter(int seed, ProgramStyle style, Func<int, int>? widthAt)
{
    /// <summary>What the programs call. <c>Done</c> records that the composition or call with a label has returned.</summary>
    public const string Runtime = """
        public static class Trace
        {
            public static readonly Dictionary<int, int> Widths = [];
            public static readonly HashSet<int> Returned = [];
            public static Diagram Probe(int label, Diagram d) { Widths.TryAdd(label, d.Outputs); return d; }
            public static Diagram Done(int label, Diagram d) { Returned.Add(label); return d; }
            public static void Widen(ref Diagram d) => d *= Copy;
            public static void Fail(bool now) { if (now) throw new FormatException(); }
            public static void Call(Action action) => action();
            public static bool Flag;
            public static bool Fits(Diagram a, Diagram b) => a.Outputs == b.Inputs;
            public static Size SizeOf(Diagram d) => d.Outputs switch { 0 => Size.None, 1 => Size.Single, _ => Size.Many };
            public static void Deconstruct(this Diagram d, out int inputs, out int outputs) => (inputs, outputs) = (d.Inputs, d.Outputs);
            public static Diagram Beside(params Diagram[] parts) { var d = Empty; foreach (var part in parts) d *= part; return d; }
            public static Diagram Bank(Diagram d, int n) => n <= 0 ? Empty : d * Bank(d, n - 1);
            public static Diagram Through(Diagram d, Func<Diagram, Diagram> step) => step(d);
        }
        public enum Size { None, Single, Many }
        public interface IJudge { bool Agree(int a, int b); }
        public sealed class Judge : IJudge { public static IJudge Any = new Judge(); public bool Agree(int a, int b) => a == b; }
        public sealed record Pair(Diagram First, Diagram Second) { public Diagram Both => First * Second; }
        public sealed class Padder(int n) { readonly Diagram wires = Wires(n); public Diagram Pad(Diagram d) => d * wires; }
        public sealed class Builder(Diagram d) { public Diagram Built { get; private set; } = d; public Builder Beside(Diagram more) { Built *= more; return this; } }
        public sealed class Holder { readonly Diagram held; public Holder(Diagram d) { held = d * Id; } public Diagram Held => held; }
        """;

    public const int LabelsPerProgram = 1000;

    private static readonly string[] Leaves =
        ["Copy", "Add", "Normal", "Discard", "Id", "Empty", "Swap", "Cup", "Scalar(2)", "Const(1, 2)", "Matrix([1, 2, 3])", "Permute(2, 0, 1)", "Diagram.Parse(\"copy * zero\")"];

    private readonly Random random = new(seed);
    private readonly List<string> values = [];
    private readonly List<string> functions = [];
    private List<string> diagrams = [];
    private List<string> integers = [];
    private bool takesSize;
    private int labels;
    private int names;

    /// <summary>The first label in <c>Run</c> itself.</summary>
    public int FirstLabelOfRun { get; private set; }

    private bool IsStraight => style == ProgramStyle.Straight;

    public string Write()
    {
        var text = new StringBuilder($"public static class P{seed}\n{{\n");
        text.Append("static readonly Diagram Field = " + Diagram(2) + ";\n");
        values.Add("Field");
        text.Append("static Diagram Property => " + Diagram(2) + ";\n");
        values.Add("Property");
        for (int i = 0; i < 2; i++)
        {
            (diagrams, integers) = (["f"], ["k"]);
            text.Append("static Diagram H" + i + "(Diagram f, int k)\n{\n" + Statements(2, 1) + "return " + Diagram(2) + ";\n}\n");
            functions.Add("H" + i);
        }

        (FirstLabelOfRun, takesSize) = (Label(), style == ProgramStyle.Open);
        (diagrams, integers) = style != ProgramStyle.Open ? (["a", "b"], ["i"]) : (new List<string> { "a", "b", "g" }, new List<string> { "i", "n" });
        text.Append("public static void Run(Diagram g, int n, int size)\n{\nDiagram a = Normal, b = Copy;\nint i = 1;\n" + Statements(9, 2) + "}\n}\n");
        return text.ToString();
    }

    private string Statements(int count, int depth)
    {
        (int diagramCount, int valueCount, int functionCount) = (diagrams.Count, values.Count, functions.Count);
        string text = string.Concat(Enumerable.Range(0, count).Select(_ => (IsStraight || depth == 0 || random.Next(5) < 3 ? Simple() : Intricate(depth - 1)) + "\n"));
        diagrams.RemoveRange(diagramCount, diagrams.Count - diagramCount);
        values.RemoveRange(valueCount, values.Count - valueCount);
        functions.RemoveRange(functionCount, functions.Count - functionCount);
        return text;
    }

    private string Simple() => Choose(
        () => $"{Any(diagrams)} = {Diagram(2)};",
        () => $"{Any(diagrams)} *= {Diagram(0)};",
        () => ComposeInPlace(Any(diagrams), Label()),
        () => $"_ = {Compose(Any(diagrams))};",
        () => $"_ = {Compose(Diagram(2))};",
        () => Choose(() => $"{Any(integers)}++;", () => $"{Any(integers)} = {Integer()};", () => $"{Any(integers)} += 2;"),
        () => Declare(Diagram(2), random.Next(2) == 0 ? diagrams : values, (name, value) => $"var {name} = {value};"),
        () => style == ProgramStyle.Closed ? ";" : Declare(FunctionBody(), functions, random.Next(2) == 0
            ? (name, body) => $"Diagram {name}(Diagram x, int y) => {body};"
            : (name, body) => $"Func<Diagram, int, Diagram> {name} = (x, y) => {body};"));

    private string Intricate(int depth) => Choose(
        () => Guarded(depth),
        () => Guarded(depth),
        () => Looped(depth),
        () => Collected(depth),
        () => $"if ({Condition()}) {Block(depth)} else {Block(depth)}",
        () => $"if ({Condition()}) {{ {Statements(1, 0)} Trace.Fail(true); }}",
        () => Fresh(j => $"for (int {j} = 0; {j} < {Choose(() => "2", () => $"{Integer()} % 3")} && {j} < 3; {j}++) {{ {Statements(2, depth)} if ({Condition()}) {Any(["break", "continue"])}; {Statements(1, 0)} }}"),
        () => Fresh(j => $"int {j} = 0; L{j}: {Block(depth)} if ({j}++ < 1) goto L{j};"),
        () => $"switch ({Integer()}) {{ case 1: {Block(0)} break; case > 2: {Block(depth)} break; }}",
        () => $"try {{ {Statements(2, depth)} Trace.Fail({Condition()}); {Statements(1, 0)} }} catch (Exception) {Block(0)}",
        () => $"try {Block(depth)} finally {Block(0)}",
        () => Choose(
            () => $"Trace.Widen(ref {Any(diagrams)});",
            () => $"({Any(diagrams)}, {Any(integers)}) = ({Diagram(1)}, {Integer()});",
            () => Fresh(alias => $"ref Diagram {alias} = ref {Any(diagrams)}; {Block(0)} {alias} *= Normal;"),
            () => Fresh(action => $"Action {action} = () => {Block(0)}; {Block(0)} {Invoke(action, Label())}")));

    private string Block(int depth) => $"{{\n{Statements(2, depth)}}}";

    /// <summary>In a straight program a function captures only what is never reassigned.</summary>
    private string FunctionBody()
    {
        (List<string> outerDiagrams, List<string> outerIntegers) = (diagrams, integers);
        (diagrams, integers) = (["x", .. IsStraight ? [] : diagrams], ["y", .. IsStraight ? [] : integers]);
        string body = Diagram(2);
        (diagrams, integers) = (outerDiagrams, outerIntegers);
        return body;
    }

    private string Diagram(int depth) => depth == 0
        ? Choose(() => Any(Leaves), () => Any(diagrams.Count > 0 ? diagrams : Leaves), () => Any([.. diagrams, .. values, "Id"]), () => $"Wires({Integer()})")
        : Choose(
            () => Diagram(0),
            () => Choose(() => $"({Diagram(depth - 1)} * {Diagram(0)})", () => $"{Diagram(0)}.Tensor({Diagram(depth - 1)})"),
            () => Compose(Diagram(depth - 1)),
            () => Choose(() => $"{Diagram(depth - 1)}.Mirror()", () => $"{Any(Leaves)}.Thick({Integer()})", () => $"SwapBundles({Integer()}, 1)"),
            () => functions.Count > 0 && Label() is var label ? $"Trace.Done({label}, /*{label}*/{Any(functions)}({Diagram(depth - 1)}, {Integer()}))" : "Zero",
            () => IsStraight ? Diagram(0) : $"({Condition()} ? {Diagram(depth - 1)} : {Diagram(0)})",
            () => IsStraight ? Diagram(0) : Roundabout(depth - 1));

    private string Compose(string left)
    {
        (int label, bool named) = (Label(), random.Next(3) == 0);
        return widthAt is null ? $"Trace.Probe({label}, {left})"
            : named ? $"Trace.Done({label}, {left}./*{label}*/Then({Fitting(label)}))" : $"Trace.Done({label}, {left} /*{label}*/>> {Fitting(label)})";
    }

    private string ComposeInPlace(string variable, int label) =>
        widthAt is null ? $"Trace.Probe({label}, {variable});" : $"{variable} /*{label}*/>>= {Fitting(label)}; Trace.Done({label}, {variable});";

    private string Fitting(int label) => widthAt!(label) is var width && width == 2 ? "Swap" : label % 2 == 0 ? $"Wires({width})" : $"(Copy >> Add).Thick({width})";

    private string Integer() => integers.Count == 0 ? "2" : Choose(
        () => Any(["0", "1", "2"]), () => Any(integers), () => $"({Any(integers)} + 1)", () => $"(2 * {Any(integers)})", () => $"{Any(diagrams)}.{Any(["Inputs", "Outputs"])}");

    private string Condition() => integers.Count == 0 ? "true" : Choose(Comparison, Comparison, Question);

    private string Comparison() => $"{Integer()} {Any(["==", "!=", "<", ">="])} {Integer()}";

    private string Declare(string value, List<string> scope, Func<string, string, string> declaration) => Fresh(name =>
    {
        scope.Add(name);
        return declaration(name, value);
    });

    private int Label() => (seed * LabelsPerProgram) + labels++;

    private string Fresh(Func<string, string> use) => use($"v{names++}");

    private string Any(IReadOnlyList<string> options) => options[random.Next(options.Count)];

    private string Choose(params Func<string>[] options) => options[random.Next(options.Length)]();
}

/// <summary>What a random program may use.</summary>
internal enum ProgramStyle
{
    /// <summary>No branches, no inputs, and no way of changing a variable but assignment.</summary>
    Straight,

    /// <summary>Everything but inputs, so that one run shows all that it can do.</summary>
    Closed,

    /// <summary>Everything.</summary>
    Open,
}
