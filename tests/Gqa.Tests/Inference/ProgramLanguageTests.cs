using Gqa.Inference;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class ProgramLanguageTests
{
    [TestMethod]
    [DataRow("let x = 10 * normal() in let y = x + 5 * normal() in (y =:= 40); x", "gaussian(32, 20) * score(32/5)")]
    [DataRow("(1 - 2 - 3, 12 / 2 / 3, -2^2, 2^3^2, 2^-1, 1 + 2 * 3, .5e1)", "const(-4, 2, -4, 512, 1/2, 7, 5)")]
    [DataRow("normal() * 3 / 2 - -1", "gaussian(1, 9/4)")]
    [DataRow("sqrt(2) * normal() * cos(pi/3) + sin(atan2(3, 4))", "gaussian(3/5, 1/2)")]
    [DataRow("let k = 3 in k * gaussian(k, k^2)", "gaussian(9, 81)")]
    [DataRow("let x = normal() in x - x", "zero")]
    [DataRow("let x = normal() in (x, x)", "normal ; copy")]
    [DataRow("normal() - normal()", "gaussian(0, 2)")]
    [DataRow("let x = 1 in ((let x = 2 in x), x, let x = x + 2 in x)", "const(2, 1, 3)")]
    [DataRow("1 + let x = 2 in x * 3 + 4", "const(11)")]
    [DataRow("let x = let y = 2 in y =:= 2; y + 1 in x", "const(3)")]
    [DataRow("let p = (1, (2, ()), 3) in (fst p + 10, snd(p), fst fst snd p, snd (4, 5))", "const(11, 2, 3, 2, 5)")]
    [DataRow("let x = normal() in fst (x, x =:= 2)", "const(2) * score(2)")]
    [DataRow("let x = normal() in let unused = x =:= 2 in x", "const(2) * score(2)")]
    [DataRow("let x = uniform() in x =:= 1; 2 * x =:= 2; (); x", "one")]
    [DataRow("let x = uniform() in (0 * x, x + normal())", "zero * codiscard")]
    [DataRow("input a, b, c; (b, gaussian(a, 0))", "sw * discard")]
    [DataRow("input a; a =:= normal()", "conormal")]
    [DataRow("let input = 1 in let normal = 2 in normal + input + normal()", "gaussian(3, 1)")]
    [DataRow("# nothing\r\n\u00A0\u22121 # more", "const(-1)")]
    [DataRow("1 =:= 2", "one ; cozero")]
    public void AProgramMeansItsDiagram(string program, string diagram)
    {
        QuadRel expected = QuadRel.Of(Diagram.Parse(diagram));
        Assert.AreEqual(expected, QuadRel.Of(Diagram.Parse(GaussianProgram.Parse(program).ToDiagram().ToString())));
        Agreement.WithQuadRel(expected, GaussianProgram.Parse(program).Infer(), program);
    }

    [TestMethod]
    [DataRow("let x = normal() in [x * (x + 1)]", "'x' and '(x + 1)' are both random variables, and a product of two is not Gaussian")]
    [DataRow("1 / [normal()]", "A divisor must be a constant")]
    [DataRow("[normal()]^2", "Each side of '^' must be a constant")]
    [DataRow("2^[0.5]", "An exponent is an integer")]
    [DataRow("gaussian(0, [uniform()])", "A variance must be a constant")]
    [DataRow("gaussian(0, [-1])", "A variance must be at least 0")]
    [DataRow("sqrt([-1])", "radicand of at least 0")]
    [DataRow("[sqrt(1 + sqrt(2))]", "nested root")]
    [DataRow("[normal() / (1 - 1)]", "Division by zero")]
    [DataRow("cos([1])", "not an angle")]
    [DataRow("[normal()]; 1", "The term before ';' must be a condition")]
    [DataRow("[(1, 2)] =:= 1", "'=:=' takes reals, but this is a tuple")]
    [DataRow("[1 =:= 1] =:= 1", "this is the unit")]
    [DataRow("-[()]", "'-' takes reals")]
    [DataRow("fst [1]", "'fst' takes a tuple")]
    [DataRow("let value = 1 in [valeu]", "Did you mean 'value'?")]
    [DataRow("(let x = 1 in x) + [x]", "Unknown variable 'x'")]
    [DataRow("let x = [x] in 1", "Unknown variable 'x'")]
    [DataRow("[Normal]()", "Did you mean 'normal'?")]
    [DataRow("[normal] + 1", "Write normal().")]
    [DataRow("[normal(0, 1)]", "use gaussian(mean, variance)")]
    [DataRow("input a, [a]; a", "declared twice")]
    [DataRow("let x = 1 in input [a]; x", "Inputs are declared at the start", 2)]
    [DataRow("let x = normal() in x [=] 1; x", "A condition is written =:=")]
    [DataRow("let x = 1 in 2 [x]", "A product is written with *")]
    [DataRow("let x = 1\n[let] y = 2 in x + y", "the 'in' for the 'let' of line 1")]
    [DataRow("let x = normal() in x =:= 1\n[x]", "Expected an operator or ';'")]
    [DataRow("let [in] 1", "a name after 'let'")]
    [DataRow("(1, 2[]", "the ')' that closes")]
    [DataRow("1 =:= 1;[]", "write () for none")]
    [DataRow("[]", "Expected a term")]
    [DataRow("[9^9^9]", "limit on exponent")]
    [DataRow("[1e999999999]", "limit on exponent")]
    public void AMistakeIsReportedOnceAtItsPosition(string marked, string message, int count = 1)
    {
        string text = marked.Replace("[", "", StringComparison.Ordinal).Replace("]", "", StringComparison.Ordinal);
        IReadOnlyList<TextError> errors = ErrorsOf(text);
        Assert.HasCount(count, errors, string.Join("\n", errors));
        Assert.Contains(message, errors[^1].Message);
        Assert.AreEqual((marked.IndexOf('['), marked.IndexOf(']') - 1), (errors[^1].Range.Start, errors[^1].Range.End));
    }

    [TestMethod]
    public void OneRunReportsMistakesOfSyntaxAndOfType()
    {
        IReadOnlyList<TextError> errors = ErrorsOf("let x = normal() in\nlet y = 1 + * 2 in\nlet z = x * x in\ny $ z;\n(z, w)");
        CollectionAssert.AreEqual(new[] { (2, 13), (3, 9), (4, 3), (5, 5) }, errors.Select(error => (error.Line, error.Column)).ToArray());
    }

    [TestMethod]
    [DataRow("normal()", "(X, X)", "limit on width")]
    [DataRow("()", "(X, X)", "limit on width")]
    [DataRow("3", "X * X", "limit on digits")]
    public void EightyDoublingsAreRefused(string first, string step, string limit) => Assert.Contains(limit, ErrorsOf(Lets(first, step, 80)).Single().Message);

    [TestMethod]
    public void EightyDoublingsOfARealAreOrdinary() => Assert.AreEqual(((Number)4).Pow(80), GaussianProgram.Parse(Lets("normal()", "X + X", 80)).Infer().Variances[0]);

    [TestMethod]
    public void AMillionOpenParenthesesAreRefused() => Assert.Contains("limit on nesting", ErrorsOf(new string('(', 1_000_000)).Single().Message);

    [TestMethod]
    public void AHundredThousandNestedLetsRun()
    {
        GaussianProgram program = GaussianProgram.Parse(Lets("normal()", "X + normal()", 100_000));
        Assert.AreEqual(100_001, program.Infer().Variances[0]);
        Assert.AreEqual(100_001, program.InferFloat().Variances[0]);
        Assert.AreEqual(1, program.ToDiagram().Outputs);
    }

    [TestMethod]
    public void LongCallsCanBeCancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        GaussianProgram program = GaussianProgram.Parse("normal()");
        Action[] calls =
        [
            () => GaussianProgram.Parse("normal()", cancelled), () => program.Infer(cancelled), () => program.InferFloat(cancelled), () => program.ToDiagram(cancelled),
            () => program.Infer().Joint(cancelled), () => program.Infer().Sample(1, 0, cancelled), () => ProgramComparison.Of(program, program, false, cancelled),
            () => Diagrams.Normal.InferFloat(cancelled),
        ];
        foreach (Action call in calls)
            Assert.ThrowsExactly<OperationCanceledException>(call);
    }

    [TestMethod]
    public void MangledProgramsAreRunOrRefusedWithAPosition()
    {
        string[] pieces = ["let", "in", "input", "fst", "snd", "cos(", "sqrt(", "normal()", "gaussian(", "x0", "a", "=", "=:=", ";", ",", "(", ")", "()", "^", "*", "/", "-", "0", "1e9", "\n", "#", "\"", "[", "\uD800", "\0", ""];
        int accepted = 0;
        for (int seed = 0; seed < 10 * EnginePropertyTests.Cases; seed++)
        {
            var random = new Random(seed);
            string[] words = seed % 4 == 0 ? random.GetItems(pieces, random.Next(1, 12)) : new RandomProgram(seed, 4).Text.Split(' ');
            for (int edits = random.Next(3); edits > 0; edits--)
                words[random.Next(words.Length)] = string.Join(" ", random.GetItems(pieces, random.Next(1, 3)));
            string text = string.Join(" ", words);
            try
            {
                GaussianProgram program = GaussianProgram.Parse(text);
                Agreement.WithQuadRel(QuadRel.Of(program.ToDiagram()), program.Infer(), text);
                accepted++;
            }
            catch (InvalidTextException refusal)
            {
                Assert.IsTrue(refusal.Errors.All(error => error.Range.Start <= error.Range.End && error.Range.End <= text.Length), text);
            }
        }

        Assert.IsInRange(EnginePropertyTests.Cases, 5 * EnginePropertyTests.Cases, accepted);
    }

    private static IReadOnlyList<TextError> ErrorsOf(string text) => Assert.ThrowsExactly<InvalidTextException>(() => GaussianProgram.Parse(text)).Errors;

    private static string Lets(string first, string step, int count) =>
        $"let x0 = {first} in\n{string.Concat(Enumerable.Range(0, count).Select(i => $"let x{i + 1} = {step.Replace("X", $"x{i}", StringComparison.Ordinal)} in\n"))}x{count}";
}
