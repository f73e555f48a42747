namespace Gqa.Benchmarks;

/// <summary>Correct C# in which nearly every line builds a diagram, with fields, helpers, branches, loops and text.</summary>
internal static class DiagramCode
{
    private const int ClassesPerFile = 5;

    /// <summary>Files of this many lines in all. Each class uses one in another file, which may not be compiled yet.</summary>
    public static IEnumerable<string> Files(int lines)
    {
        int classes = lines / Class(0, 0).Count(c => c == '\n');
        return Enumerable.Range(0, classes).Chunk(ClassesPerFile)
            .Select(file => "using Gqa;\nusing static Gqa.Diagrams;\n" + string.Concat(file.Select(i => Class(i, ((i * 37) + 11) % classes))));
    }

    /// <summary>Files of about this many lines that have nothing to do with Gqa.</summary>
    public static IEnumerable<string> PlainFiles(int lines) => Enumerable.Range(0, lines / 200).Select(file =>
        $"public static class Plain{file}\n{{\n{string.Concat(Enumerable.Range(0, 200).Select(i => $"    public static int F{i}(int n) => n > {i} ? (n * {i}) >> 2 : System.Math.Max(n, {file});\n"))}}}\n");

    private static string Class(int index, int other) => $$"""
        public static class Model{{index}}
        {
            public static readonly Diagram Prior = Normal >> Scalar({{index + 1}});
            public static Diagram Noisy => Id * Gaussian(0, {{index + 2}}) >> Add;
            public static Diagram Twice(Diagram f) => f * f;
            [Arity("n", "2*n")]
            public static Diagram Fan(int n) => Copy.Thick(n) >> Wires(n) * Noisy.Thick(n);
            public static Diagram Readings()
            {
                var signal = Model{{other}}.Prior >> Copy;
                var readings = signal >> Twice(Noisy);
                readings >>= Swap >> Matrix([1, 2], [3, {{index}}]);
                var mixed = readings * Normal >> Permute(2, 0, 1) >> Add * Id;
                var spread = mixed.Then(Model{{other}}.Fan(2)).Then(Add.Thick(2));
                var offset = spread * Const(1, 2) >> Add.Thick(2);
                return offset >> Diagram.Parse("id * scalar({{index}}) ; add");
            }
            public static Diagram Walk(int steps, bool observed)
            {
                var state = Prior;
                for (int i = 0; i < steps; i++)
                    state = state >> Copy >> Noisy * Discard;
                if (observed)
                    state = state >> Copy >> Id * (Noisy >> Const(3).Mirror());
                return state >> Scalar(2);
            }
            public static Diagram Around(Diagram f, int n)
            {
                var wide = f * Wires(n) >> SwapBundles(f.Outputs, n);
                var copied = wide >> Copy.Thick(n) * Wires(f.Outputs);
                var summed = copied >> Add.Thick(n) * Discard.Thick(f.Outputs);
                return summed >> Fan(n);
            }
            public static Gauss Meaning()
            {
                var sum = Readings() * Walk(3, false).Mirror().Mirror() >> Add;
                var twice = Twice(Normal >> Noisy) >> Add >> Copy;
                return Gauss.Of(twice * Around(Prior, 1) >> Add * Id * Id >> Add * Id);
            }
        }

        """;
}
