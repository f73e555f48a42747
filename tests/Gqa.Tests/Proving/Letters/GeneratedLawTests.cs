using CsCheck;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Letters;

/// <summary>Random laws, each a true or a nearly true equation in a random context. The latter fail only at some width, rank or number.</summary>
[TestClass]
public sealed class GeneratedLawTests
{
    private const string Parameters =
        "c, n : nat, a : linear n -> n, b : linear n -> n, r : orthogonal n -> n, s : covariance n -> n, g : causal n -> n, f : n -> n";

    private const string Noise = "(id(n) * gaussian(zero(n), s) ; add(n))";

    private static readonly (string Left, string Right)[] True =
    [
        ("r ; transpose(r)", "id(n)"),
        ("a ; pinv(a) ; a", "a"),
        ("transpose(a ; b)", "transpose(b) ; transpose(a)"),
        ("a ; mirror(a) ; a", "a"),
        ("scalar(c, n) ; a", "a ; scalar(c, n)"),
        ("scalar(c^2 + 1, n) ; coscalar(c^2 + 1, n)", "id(n)"),
        ("f + g", "g + f"),
        ("a ; mirror(a)", "a ; transpose(a) ; mirror(a ; transpose(a))"),
        ("g ; discard(n) ; normal(n) ; r", "discard(n) ; normal(n)"),
        ($"{Noise} ; -id(n)", $"-id(n) ; {Noise}"),
    ];

    private static readonly (string Left, string Right)[] NearlyTrue =
    [
        ("a ; b", "b ; a"),
        ("transpose(a)", "a"),
        ("r ; r", "id(n)"),
        ("a ; pinv(a)", "id(n)"),
        ("a ; mirror(a)", "id(n)"),
        ("mirror(s) ; s", "id(n)"),
        ("pinv(a ; b)", "pinv(b) ; pinv(a)"),
        ("scalar(c - 2, n) ; coscalar(c - 2, n)", "id(n)"),
        ("scalar(c, n) ; mirror(a)", "mirror(a) ; scalar(c, n)"),
        ("f ; discard(n) ; zero(n)", "discard(n) ; zero(n)"),
    ];

    private static readonly string[] Contexts =
    [
        "@", "a ; @", "@ ; b", "mirror(@)", "@ + g", "f ; @", "@ ; g", $"{Noise} ; @", "@ ; mirror(s)", "copy(n) ; @ * a ; cocopy(n)", "@ - @",
        "dual(@)", "@ ; scalar(c, n)", "repeat(@, 2)",
    ];

    [TestMethod]
    public void WhateverIsProvedSurvivesDegenerateInstances()
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("GQA_CASES"), out int asked) ? asked : 60;
        int proved = 0, refuted = 0;
        for (uint seed = 0; seed < count; seed++)
        {
            var pcg = new PCG(seed, 12);
            string text = RandomLaw(pcg);
            Law law = Theory.Parse(text)["law"];
            foreach (ModelKinds model in Certificates.ModelsOf(law))
            {
                bool isProved = Certificates.Find(law, model) is not null;
                string? failure = FindFailure(law.Rule!, model, pcg);
                Assert.IsFalse(isProved && failure is not null, $"{text} is proved in {model}, but fails with {failure}");
                proved += isProved ? 1 : 0;
                refuted += failure is null ? 0 : 1;
            }
        }

        Assert.IsGreaterThan(count / 2, proved);
        Assert.IsGreaterThan(count / 2, refuted);
    }

    private static T OneOf<T>(T[] items, PCG pcg) => items[pcg.Next((uint)items.Length)];

    private static string RandomLaw(PCG pcg)
    {
        (string left, string right) = OneOf(pcg.Next(2) == 0 ? True : NearlyTrue, pcg);
        string context = OneOf(Contexts, pcg).Replace("@", $"({OneOf(Contexts, pcg)})");
        string relation = pcg.Next(4) == 0 ? "<=" : "=";
        return $"rule law({Parameters}) : {context.Replace("@", $"({left})")} {relation} {context.Replace("@", $"({right})")}";
    }

    /// <summary>Evaluates at widths 0 to 4, with matrices that often lack rank, and at each special value of c.</summary>
    private static string? FindFailure(RuleDefinition rule, ModelKinds model, PCG pcg)
    {
        Judge judge = Judge.BuiltIn.Single(each => each.Kind == model);
        DiagramClass widest = model switch { ModelKinds.Gauss => DiagramClass.Causal, ModelKinds.GaussEx => DiagramClass.Extended, _ => DiagramClass.Any };
        foreach (int n in new[] { 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 4 })
        {
            ExactMatrix root = Draw(Gens.Matrices(n, n, Gens.Rationals));
            Value[] arguments =
            [
                (Number)OneOf([0, 0, 2, 2, 3], pcg), (Number)n, Matrix(Draw(Gens.Matrices(n, n, Gens.Rationals))), Matrix(Draw(Gens.Matrices(n, n, Gens.Rationals))),
                Matrix(Draw(Gens.OrthogonalMatrices(n, Gens.Rationals))), Matrix(root * root.Transpose()),
                Draw(Gens.Diagrams(n, n, DiagramClass.Causal, 4, Gens.Rationals)), Draw(Gens.Diagrams(n, n, widest, 4, Gens.Rationals)),
            ];
            try
            {
                (Diagram left, Diagram right) = rule.SidesAt(arguments);
                if (!judge.Holds(new(left, right, rule.IsInequality)))
                    return string.Join(", ", arguments);
            }
            catch (UndefinedValueException)
            {
                // The dual of a diagram with 'one'.
            }
        }

        return null;

        T Draw<T>(Gen<T> gen) => gen.Generate(pcg, null, out _);
    }
}
