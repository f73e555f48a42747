using System.Globalization;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Tests.Derivations;

/// <summary>The walks are made by the checker's rewriting, which shares no code with the search. GQA_WALKS makes more of them.</summary>
[TestClass]
public sealed class RandomWalkTests
{
    private const string Hopf = """
        gen m : 2 -> 1  gen u : 0 -> 1  gen n : 1 -> 2  gen v : 1 -> 0  gen s : 1 -> 1
        let pieces = m * u * n * v * s
        rule assoc : m * id ; m = id * m ; m      rule unit : u * id ; m = id      rule unit' : id * u ; m = id
        rule coassoc : n ; n * id = n ; id * n    rule counit : n ; v * id = id    rule counit' : n ; id * v = id
        rule spread : m ; n = n * n ; id * sw * id ; m * m
        rule copied : u ; n = u * u               rule dropped : m ; v = v * v     rule gone : u ; v = id0
        rule inverse : n ; s * id ; m = v ; u
        """;

    private static int Walks => int.Parse(Environment.GetEnvironmentVariable("GQA_WALKS") ?? "8", CultureInfo.InvariantCulture);

    [TestMethod]
    public void WalksByTheBimonoidAxiomsAreJoined() => AssertJoined(SmallTheories.Bimonoid + "let pieces = copy * discard * add * zero");

    [TestMethod]
    public void WalksByAllAxiomsAreJoined() =>
        AssertJoined("import gqa let pieces = copy * discard * add * zero * scalar(2) * scalar(-1) * one * normal * cocopy * coadd * cozero");

    [TestMethod]
    public void WalksAmongBoxesAreJoined() => AssertJoined(Hopf);

    private static void AssertJoined(string text)
    {
        var theory = Theory.Parse(text);
        TheoryModule module = theory.Modules[0];
        Diagram[] pieces = [.. Gqa.Syntax.Wiring.Of(module.Lets[0].Body!.ConstantDiagram!).Nodes.Select(node => node.Atom)];
        IEnumerable<RuleDefinition> rules = module.Axioms.Concat(module.Rules);
        RuleUse[] uses = [.. rules.SelectMany(rule => (RuleUse[])[new(rule, false, null), new(rule, true, null)])];
        var missed = new List<string>();
        for (int seed = 0; seed < Walks; seed++)
        {
            var random = new Random(seed);
            Diagram start = Term(pieces, random), end = start;
            for (int step = 0; step < 6 - (seed % 3); step++)
                end = Step(end, uses, random);
            if (theory.Derive(start, end).Status != GoalStatus.Derived)
                missed.Add($"rule walk{seed} : {start} = {end}");
        }

        Assert.IsEmpty(missed, $"{missed.Count} of {Walks}\n{string.Join('\n', missed)}");
    }

    private static Diagram Term(Diagram[] pieces, Random random)
    {
        Diagram term = Wires(2);
        for (int count = random.Next(2, 6); count > 0; count--)
        {
            Diagram piece = random.GetItems(pieces.Where(each => each.Inputs <= term.Outputs).ToArray(), 1)[0];
            int above = random.Next(term.Outputs - piece.Inputs + 1);
            term >>= Wires(above) * piece * Wires(term.Outputs - piece.Inputs - above);
        }

        return term;
    }

    private static Diagram Step(Diagram term, RuleUse[] uses, Random random)
    {
        Reading reading = TagTable.Reading;
        Net net = reading.Read(term);
        random.Shuffle(uses);
        Net[] results = uses.Select(ResultsOf).First(found => found.Length > 0);
        return TermBuilder.Of(results[random.Next(results.Length)].Wiring);

        Net[] ResultsOf(RuleUse use) =>
        [
            .. from arguments in ArgumentGuesser.Guess(use, reading, net, null, [term]).Take(4)
               let instance = RuleInstance.Create(use, arguments).Instance
               where instance is not null
               from result in Rewriting.Results(reading.Read(instance.Left), reading.Read(instance.Right), net)
               select result,
        ];
    }
}
