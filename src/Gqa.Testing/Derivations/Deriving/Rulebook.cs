using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>A move or a schema, with what a search must know before it tries it.</summary>
internal sealed class Play
{
    private readonly Schema? schema;

    public Play(Move move) => Sample = move;

    public Play(Schema schema) : this(schema.Sample) => this.schema = schema;

    /// <summary>The move, or one with the wiring of the schema's.</summary>
    public Move Sample { get; }

    public bool IsGuessed => schema is { IsGuessed: true };

    public bool IsLemma { get; init; }

    public IEnumerable<Hop> Hops(Host host) => schema?.MovesIn(host).SelectMany(move => move.Hops(host)) ?? Sample.Hops(host);

    /// <summary>The equations that it stands for, with these values for a schema's scalars.</summary>
    public IEnumerable<Equation> Equations(IEnumerable<Number> scalars) =>
        schema is null ? [Sample.Equation] : scalars.SelectMany(schema.MovesAt).Select(move => move.Equation);
}

/// <summary>What a search may apply: each rule in both directions, and lemmas. Immutable, and safe to share between threads.</summary>
internal sealed class Rulebook
{
    private const int MostShapes = 48;

    private Rulebook(Play[] plays, Guesses guesses)
    {
        Plays = plays;
        Guesses = guesses;
        Shrinking = [.. plays.Where(IsShrinking).OrderBy(play => play.Sample.Growth)];
    }

    public Play[] Plays { get; }

    /// <summary>The equations that take nodes away, in that direction, the strongest first.</summary>
    public Play[] Shrinking { get; }

    public Guesses Guesses { get; }

    /// <summary>The rules for a task. Its terms suggest the scalars to guess, and the values of widths and diagram variables.</summary>
    public static Rulebook Of(IEnumerable<GivenRule> givens, Unfolder unfolder, Diagram[] terms)
    {
        Mesh[] meshes = [.. terms.Select(term => unfolder.Unfold(term).End)];
        Guesses guesses = Guesses.From(meshes.SelectMany(mesh => mesh.Nodes).SelectMany(tag => NodeLabel.Numbers(tag.Node)));
        return new Rulebook([.. givens.SelectMany(given => ShapesOf(given.Rule).SelectMany(shape => At(given, shape)))], guesses);

        Value[][] ShapesOf(RuleDefinition rule) => GivenRule.Aside<Value[][]>(() =>
        {
            IEnumerable<Value[]> shapes = meshes.DefaultIfEmpty(unfolder.TagTable.Read(Diagrams.Id))
                .SelectMany(mesh => ArgumentGuesser.Shapes(rule, terms, new Net(mesh.ToWiring())).Take(MostShapes));
            return [.. shapes.DistinctBy(shape => string.Join(", ", shape)).Take(2 * MostShapes)];
        }) ?? [];

        IEnumerable<Play> At(GivenRule given, Value[] shape)
        {
            if (given.Rule.Parameters.Any(parameter => parameter.Sort is Sort.Number or Sort.Angle))
                return Schema.Of(given, shape, unfolder, guesses).Select(schema => new Play(schema));
            return given.At(shape, unfolder) is { } equation ? [new Play(equation.Forward), new Play(equation.Backward)] : [];
        }
    }

    /// <summary>A rulebook without rules, which guesses as this one does.</summary>
    public Rulebook Emptied() => new([], Guesses);

    /// <summary>This rulebook with equations that are used as its rules are.</summary>
    public Rulebook WithRules(params IEnumerable<Equation> rules) =>
        new([.. Plays, .. MovesOf(rules).Select(move => new Play(move))], Guesses);

    /// <summary>This rulebook with consequences of it. One that would put nodes on any bare wire only takes them off.</summary>
    public Rulebook WithLemmas(params IEnumerable<Equation> lemmas)
    {
        IEnumerable<Move> moves = MovesOf(lemmas).Where(move => move.Growth <= 0 || move.From.IsAnchored);
        return new Rulebook([.. Plays, .. moves.Select(move => new Play(move) { IsLemma = true })], Guesses);
    }

    public Rulebook Where(Func<Play, bool> keeps) => new([.. Plays.Where(keeps)], Guesses);

    private static IEnumerable<Move> MovesOf(IEnumerable<Equation> equations) =>
        equations.SelectMany(equation => (Move[])[equation.Forward, equation.Backward]);

    private static bool IsShrinking(Play play) => play.Sample is { Growth: < 0, Equation.IsInequality: false };
}
