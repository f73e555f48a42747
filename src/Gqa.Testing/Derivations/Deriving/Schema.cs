using System.Collections.Concurrent;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A rule with real or angle parameters, in one direction. Its side is matched without regard to scalars, and the scalars
/// that the match covers give the instances. Parameters that they leave open are guessed.
/// </summary>
internal sealed class Schema
{
    private const int MostInstances = 8;
    private const int NoNode = -1;
    private const int MostSolutions = 64;

    private readonly GivenRule given;
    private readonly Value[] shape;
    private readonly int[]? carriers;
    private readonly Unfolder unfolder;
    private readonly Guesses guesses;
    private readonly ConcurrentDictionary<Mesh, Move[]> instances = [];

    private Schema(GivenRule given, Move sample, Value[] shape, Value[] probe, Unfolder unfolder, Guesses guesses)
    {
        this.given = given;
        this.shape = shape;
        this.unfolder = unfolder;
        this.guesses = guesses;
        Sample = sample;
        carriers = CarriersOf(probe);
        IsGuessed = carriers is null && GivenRule.Aside(() => ScalarSolver.OpenParameters(Use, Reading, shape)) is not [];
    }

    /// <summary>An instance in general position, which has the wiring of all the others. It need not be true.</summary>
    public Move Sample { get; }

    /// <summary>Whether a match leaves a parameter open, as that of <c>id</c> does for <c>scalar(r) ; coscalar(r)</c>.</summary>
    public bool IsGuessed { get; }

    private static Reading Reading => new(ExpandsAtoms: true, UnfoldsDefinitions: true);

    private RuleUse Use => new(given.Rule, Sample.IsReversed, null);

    /// <summary>
    /// Both directions of a rule whose widths and diagram variables are set; none if it is undefined wherever it is tried.
    /// </summary>
    public static Schema[] Of(GivenRule given, Value[] shape, Unfolder unfolder, Guesses guesses) => GivenRule.Aside<Schema[]>(() =>
    {
        if (ScalarSolver.Probe(new RuleUse(given.Rule, false, null), Reading, shape) is not { } probe)
            return null;
        (Diagram left, Diagram right) = given.Rule.SidesAt(probe);
        var sample = new Equation(unfolder.Unfold(left).End, unfolder.Unfold(right).End, new Warrant.Assumed(), given.Rule.IsInequality);
        return [.. ((Move[])[sample.Forward, sample.Backward]).Select(move => new Schema(given, move, shape, probe, unfolder, guesses))];
    }) ?? [];

    /// <summary>The instances that may match in a host.</summary>
    public IEnumerable<Move> MovesIn(Host host)
    {
        IReadOnlyList<Site> sites = host.Sites(Sample.From, ignoresScalars: true);
        return sites.Count == 0 ? [] : sites.Select(site => Covered(site, host.Mesh)).Distinct().SelectMany(InstancesFor);
    }

    /// <summary>The instances whose side has each of these scalars throughout.</summary>
    public IEnumerable<Move> MovesAt(Number scalar)
    {
        Wiring side = Sample.From.Mesh.ToWiring();
        Mesh filled = unfolder.TagTable.Read(side with { Nodes = [.. side.Nodes.Select(WithScalar)] });
        return MovesIn(new Host(filled));

        WiringNode WithScalar(WiringNode node) =>
            node.Atom is Primitive primitive ? node with { Atom = Primitive.Of(primitive.Generator, scalar) } : node;
    }

    private static Mesh Covered(Site site, Mesh host)
    {
        Mesh side = site.Motif.Mesh;
        Work.Charge(40 + side.WireCount);
        return new Mesh(side.Inputs, side.Outputs, Array.ConvertAll(site.Nodes, node => host.Nodes[node]), side.Links);
    }

    private static Number? ScalarOf(Tag tag) => tag.Node.Atom is Primitive { Info.TakesScalar: true } scalar ? scalar.Factor : null;

    /// <summary>
    /// For each parameter to be found, a node of the side whose scalar it is; null unless all stand bare, as they mostly do.
    /// </summary>
    private int[]? CarriersOf(Value[] probe)
    {
        int[] nodes = new int[probe.Length];
        foreach ((int place, Parameter parameter) in given.Rule.Parameters.Index())
        {
            bool isSought = parameter.Sort is Sort.Number or Sort.Angle;
            nodes[place] = isSought ? Array.FindIndex(Sample.From.Mesh.Nodes, tag => Carries(tag, probe[place])) : NoNode;
            if (isSought && nodes[place] == NoNode)
                return null;
        }

        return nodes;

        static bool Carries(Tag tag, Value argument) => ScalarOf(tag) is { } scalar && scalar == argument.AsNumber;
    }

    private Move[] InstancesFor(Mesh side) => instances.GetOrAdd(side, static (found, schema) => schema.Solve(found), this);

    private Move[] Solve(Mesh side) => GivenRule.Aside<Move[]>(() =>
    {
        var host = new Host(side);
        IEnumerable<Value[]> solutions = carriers is null
            ? ScalarSolver.Solve(Use, Reading, shape, new Net(side.ToWiring()), null, guesses)
            : [[.. carriers.Select((node, place) => node == NoNode ? shape[place] : ScalarOf(side.Nodes[node]).GetValueOrDefault())]];
        IEnumerable<Move> moves = solutions.Take(MostSolutions).Select(arguments => given.At(arguments, unfolder)).OfType<Equation>()
            .Select(equation => Sample.IsReversed ? equation.Backward : equation.Forward)
            .Where(move => host.Sites(move.From).Count > 0);
        return [.. moves.DistinctBy(move => (move.From.Mesh, move.To.Mesh)).Take(IsGuessed ? MostInstances : 2)];
    }) ?? [];
}
