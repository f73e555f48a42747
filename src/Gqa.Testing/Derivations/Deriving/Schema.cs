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
    private const int MostSolutions = 64;

    private readonly Premise premise;
    private readonly Value[] shape;
    private readonly Unfolder unfolder;
    private readonly Guesses guesses;
    private readonly ConcurrentDictionary<Form, Move[]> instances = [];

    private Schema(Premise premise, Move sample, Value[] shape, Unfolder unfolder, Guesses guesses)
    {
        this.premise = premise;
        this.shape = shape;
        this.unfolder = unfolder;
        this.guesses = guesses;
        Sample = sample;
        IsGuessed = Premise.Aside(() => ScalarSolver.OpenParameters(Use, Reading, shape)) is not [];
    }

    /// <summary>An instance in general position, which has the wiring of all the others. It need not be true.</summary>
    public Move Sample { get; }

    /// <summary>Whether a match leaves a parameter open, as that of <c>id</c> does for <c>scalar(r) ; coscalar(r)</c>.</summary>
    public bool IsGuessed { get; }

    private static Reading Reading => new(ExpandsAtoms: true, UnfoldsDefinitions: true);

    private RuleUse Use => new(premise.Rule, Sample.IsReversed, null);

    /// <summary>Both directions of a rule whose widths and diagram variables are set; none if it is undefined wherever it is tried.</summary>
    public static Schema[] Of(Premise premise, Value[] shape, Unfolder unfolder, Guesses guesses) => Premise.Aside<Schema[]>(() =>
    {
        if (ScalarSolver.Probe(new RuleUse(premise.Rule, false, null), Reading, shape) is not { } probe)
            return null;
        (Diagram left, Diagram right) = premise.Rule.SidesAt(probe);
        var sample = new Equation(unfolder.Unfold(left).End, unfolder.Unfold(right).End, new Ground.Assumed(), premise.Rule.IsInequality);
        return [new(premise, sample.Forward, shape, unfolder, guesses), new(premise, sample.Backward, shape, unfolder, guesses)];
    }) ?? [];

    /// <summary>The instances that may match in a host.</summary>
    public IEnumerable<Move> MovesIn(Host host)
    {
        IReadOnlyList<Site> sites = host.Sites(Sample.From, ignoresScalars: true);
        return sites.Count == 0 ? [] : sites.Select(site => Covered(site, host.Form)).Distinct().SelectMany(InstancesFor);
    }

    /// <summary>The instances whose side has each of these scalars throughout.</summary>
    public IEnumerable<Move> MovesAt(Number scalar)
    {
        Wiring side = Sample.From.Form.ToWiring();
        return InstancesFor(unfolder.Alphabet.Read(side with { Nodes = [.. side.Nodes.Select(WithScalar)] }));

        WiringNode WithScalar(WiringNode node) =>
            node.Atom is Primitive primitive ? node with { Atom = Primitive.Of(primitive.Generator, scalar) } : node;
    }

    private static Form Covered(Site site, Form host)
    {
        Form side = site.Pattern.Form;
        Work.Charge(16 + side.WireCount);
        return new Form(side.Inputs, side.Outputs, Array.ConvertAll(site.Nodes, node => host.Nodes[node]), side.Links);
    }

    private Move[] InstancesFor(Form side) => instances.GetOrAdd(side, static (found, schema) => schema.Solve(found), this);

    private Move[] Solve(Form side) => Premise.Aside<Move[]>(() =>
    {
        var host = new Host(side);
        IEnumerable<Value[]> solutions = ScalarSolver.Solve(Use, Reading, shape, new Net(side.ToWiring()), null, guesses);
        IEnumerable<Move> moves = solutions.Take(MostSolutions).Select(arguments => premise.At(arguments, unfolder)).OfType<Equation>()
            .Select(equation => Sample.IsReversed ? equation.Backward : equation.Forward)
            .Where(move => host.Sites(move.From).Count > 0);
        return [.. moves.DistinctBy(move => (move.From.Form, move.To.Form)).Take(IsGuessed ? MostInstances : 2)];
    }) ?? [];
}
