namespace Gqa.Analyzers.Tests.Support;

// Guards, loops, collections, objects and text, as people write them.
internal sealed partial class ProgramWriter
{
    private static string Invoke(string action, int label) => $"/*{label}*/{action}(); Trace.Done({label}, Id);";

    private string Small() => Any(["0", "1", "2", "3"]);

    /// <summary>A count that keeps the diagrams small.</summary>
    private string Count() => Choose(Small, () => $"Math.Min({Integer()}, 3)", () => takesSize ? "size" : "2");

    private string Variable() => Any(diagrams.Count > 0 ? diagrams : Leaves);

    private string Question() => Choose(
        () => $"{Variable()} is ({Small()}, _)",
        () => $"{Variable()} is {{ Outputs: {Small()} or > 3 }}",
        () => $"new[] {{ {Integer()}, {Integer()} }} is [{Small()}, ..]",
        () => $"Math.Max({Integer()}, 1) == {Small()}",
        () => $"Trace.Fits({Variable()}, {Any(Leaves)})",
        () => $"Trace.SizeOf({Variable()}) == Size.{Any(["None", "Single", "Many"])}",
        () => $"Judge.Any.Agree({Variable()}.Outputs, {Small()})",
        () => $"{Variable()}.Outputs.ToString() == \"{Small()}\"",
        () => $"{Variable()}.Equals({Any(Leaves)})",
        () => $"new HashSet<int> {{ {Variable()}.Inputs }}.Contains({Small()})",
        () => Fresh(x => $"new[] {{ {Variable()}, Copy }}.All({x} => {x}.Outputs > {Small()})"),
        () => $"({Comparison()} {Any(["&&", "||", "&"])} {Comparison()})");

    private string Guarded(int depth) => Choose(
        () => Fresh(o => $"var (_, {o}) = {Variable()}; if ({o} == {Small()}) {Block(depth)}"),
        () => Fresh(flag => $"bool {flag} = {Condition()}; {Statements(1, 0)} if ({flag}) {Block(depth)}"),
        () => Fresh(flag => $"bool {flag} = false; if ({Condition()}) {flag} = true; if ({flag}) {Block(depth)}"),
        () => $"Trace.Flag = {Condition()}; if (Trace.Flag) {Block(depth)}",
        () => $"switch (Trace.SizeOf({Variable()})) {{ case Size.Single: {Block(depth)} break; default: {Block(0)} break; }}",
        () => $"try {{ ArgumentOutOfRangeException.ThrowIfNotEqual({Integer()}, {Small()}); {Block(depth)} }} catch (ArgumentException) {{ }}",
        () => Fresh(x => $"_ = new[] {{ {Variable()} }}.Where({x} => {x}.Outputs == {Small()}).Select({x} => {Compose(Variable())}).ToList();"),
        () => Fresh(x => $"_ = (from {x} in new[] {{ {Variable()}, Id }} where {Condition()} select {Compose(Variable())}).ToList();"),
        () => Fresh(table => $"var {table} = new Dictionary<int, Func<Diagram>> {{ [1] = () => {Compose(Any(Leaves))}, [2] = () => Id }}; "
            + $"if ({table}.TryGetValue({Integer()}, out var {table}f)) {table}f();"));

    private string Looped(int depth) => Fresh(j => Choose(
        () => Fresh(end => $"int {end} = {Count()}; for (int {j} = 0; {j} < {end}; {j}++) {{ {Any(diagrams)} *= {Any(Leaves)}; {Statements(1, depth)} }}"),
        () => $"foreach (int {j} in Enumerable.Range(0, {Count()})) {{ _ = {Compose($"Wires({j})")}; {Statements(1, depth)} }}",
        () => $"foreach (var {j} in new[] {{ {Diagram(0)}, {Diagram(0)} }}) {{ _ = {Compose(j)}; {Statements(1, depth)} }}",
        () => $"int {j} = {Count()}; while ({j}-- > 0) {Block(depth)}",
        () => $"int {j} = 0; do {Block(depth)} while (++{j} < {Small()});"));

    private string Collected(int depth) => Fresh(list => Choose(
        () => $"var {list} = new List<Diagram> {{ {Diagram(0)} }}; if ({Condition()}) {list}.Add({Diagram(0)}); _ = {Compose($"{list}[^1]")};",
        () => $"Diagram[] {list} = [{Diagram(0)}, {Diagram(0)}]; var {list}b = {list}; {list}b[{Integer()} % 2] = Cup; _ = {Compose($"{list}[0]")};",
        () => $"List<Diagram> {list} = []; for (int {list}i = {Count()}; {list}i > 0; {list}i--) {list}.Add({Any(Leaves)}); "
            + $"{Any(diagrams)} = Trace.Beside([.. {list}]);",
        () => $"List<Diagram> {list} = [Id]; Action {list}a = () => {list}.Insert(0, Cup); {Block(depth)} {list}a(); _ = {Compose($"{list}[0]")};",
        () => $"var {list} = new Builder({Diagram(0)}); var {list}b = {Condition()} ? {list} : new Builder(Id); {Block(depth)} "
            + $"{list}{Any(["", "b"])}.Beside({Any(Leaves)}); _ = {Compose($"{list}.Built")};",
        () => $"var {list} = {Diagram(0)}; Action {list}a = () => {list} *= {Any(Leaves)}; if ({Condition()}) {list}a(); {Block(depth)} "
            + $"{Any([$"{list}a();", $"Trace.Call({list}a);", $"{list}a.DynamicInvoke();"])} _ = {Compose(list)};",
        () => $"var {list} = (Body: {Diagram(0)}, Size: {Integer()}); {list}.Body *= Normal; _ = {Compose($"{list}.Body")};"));

    /// <summary>A diagram that goes through a query, an object, a helper, a matrix, a meaning or text.</summary>
    private string Roundabout(int depth) => Choose(
        () => Fresh(x => $"Enumerable.Repeat({Any(Leaves)}, {Count()}).Aggregate(Empty, ({x}, {x}b) => {x} * {x}b)"),
        () => Fresh(x => $"Enumerable.Range(0, {Count()}).Select({x} => Wires({x})).Aggregate(Id, ({x}, {x}b) => {x} * {x}b)"),
        () => $"Trace.Beside({Diagram(depth)}, {Diagram(0)})",
        () => $"Trace.Bank({Any(Leaves)}, {Count()})",
        () => Fresh(x => $"Trace.Through({Diagram(depth)}, {x} => {Compose(x)})"),
        () => $"new Pair({Diagram(depth)}, {Diagram(0)}).{Any(["First", "Second", "Both"])}",
        () => $"(new Pair(Id, Cup) with {{ First = {Diagram(depth)} }}).Both",
        () => $"new Padder({Count()}).Pad({Diagram(depth)})",
        () => $"new Holder({Diagram(depth)}).Held",
        () => $"new Lazy<Diagram>(() => {Diagram(depth)}).Value",
        () => $"({Diagram(depth)}, {Integer()}).Item1",
        () => $"Matrix(ExactMatrix.Zero({Count()}, {Count()}){Any(["", ".Transpose()"])})",
        () => $"AffRel.Of({Any(Leaves)}).Tensor(AffRel.Of(Copy)).ToDiagram()",
        () => $"Diagram.Parse($\"thick(copy, {{({Count()})}}) * normal\")",
        () => Choose(() => $"Sum({Count()})", () => $"Copies({Count()})", () => $"(-{Diagram(depth)})", () => $"Swap.Repeat({Count()})"));
}
