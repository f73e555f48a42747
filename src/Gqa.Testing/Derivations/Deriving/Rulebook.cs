using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>A move or a schema, with what a search must know before it tries it.</summary>
internal sealed class Entry
{
    private readonly Schema? schema;

    public Entry(Move move) => Sample = move;

    public Entry(Schema schema) : this(schema.Sample) => this.schema = schema;

    /// <summary>The move, or one with the wiring of the schema's.</summary>
    public Move Sample { get; }

    public bool IsGuessed => schema is { IsGuessed: true };

    public bool IsLemma { get; init; }

    public IEnumerable<Link> Links(Host host) => schema?.MovesIn(host).SelectMany(move => move.Links(host)) ?? Sample.Links(host);

    /// <summary>The equations that it stands for, with these values for a schema's scalars.</summary>
    public IEnumerable<Equation> Equations(IEnumerable<Number> scalars) =>
        schema is null ? [Sample.Equation] : scalars.SelectMany(schema.MovesAt).Select(move => move.Equation);
}

/// <summary>What a search may apply: each rule in both directions, and lemmas. Immutable, and safe to share between threads.</summary>
internal sealed class Rulebook
{
    private const int MostShapes = 48;

    private Rulebook(Entry[] entries, Guesses guesses)
    {
        Entries = entries;
        Guesses = guesses;
        Shrinking = [.. entries.Where(IsShrinking).OrderBy(entry => entry.Sample.Growth)];
    }

    public Entry[] Entries { get; }

    /// <summary>The equations that take nodes away, in that direction, the strongest first.</summary>
    public Entry[] Shrinking { get; }

    public Guesses Guesses { get; }

    /// <summary>The rules for a task. Its terms suggest the scalars to guess, and the values of widths and diagram variables.</summary>
    public static Rulebook Of(IEnumerable<Premise> premises, Unfolder unfolder, Diagram[] terms)
    {
        Form[] forms = [.. terms.Select(term => unfolder.Unfold(term).End)];
        Guesses guesses = Guesses.From(forms.SelectMany(form => form.Nodes).SelectMany(label => NodeLabel.Numbers(label.Node)));
        return new Rulebook([.. premises.SelectMany(premise => ShapesOf(premise.Rule).SelectMany(shape => At(premise, shape)))], guesses);

        Value[][] ShapesOf(RuleDefinition rule) => Premise.Aside<Value[][]>(() =>
        {
            IEnumerable<Value[]> shapes = forms.DefaultIfEmpty(unfolder.Alphabet.Read(Diagrams.Id))
                .SelectMany(form => ArgumentGuesser.Shapes(rule, terms, new Net(form.ToWiring())).Take(MostShapes));
            return [.. shapes.DistinctBy(shape => string.Join(", ", shape)).Take(2 * MostShapes)];
        }) ?? [];

        IEnumerable<Entry> At(Premise premise, Value[] shape)
        {
            if (premise.Rule.Parameters.Any(parameter => parameter.Sort is Sort.Number or Sort.Angle))
                return Schema.Of(premise, shape, unfolder, guesses).Select(schema => new Entry(schema));
            return premise.At(shape, unfolder) is { } equation ? [new Entry(equation.Forward), new Entry(equation.Backward)] : [];
        }
    }

    /// <summary>A rulebook without rules, which guesses as this one does.</summary>
    public Rulebook Emptied() => new([], Guesses);

    /// <summary>This rulebook with equations that are used as its rules are.</summary>
    public Rulebook WithRules(params IEnumerable<Equation> rules) => new([.. Entries, .. MovesOf(rules).Select(move => new Entry(move))], Guesses);

    /// <summary>This rulebook with consequences of it. One that would put nodes on any bare wire only takes them off.</summary>
    public Rulebook WithLemmas(params IEnumerable<Equation> lemmas)
    {
        IEnumerable<Move> moves = MovesOf(lemmas).Where(move => move.Growth <= 0 || move.From.IsAnchored);
        return new Rulebook([.. Entries, .. moves.Select(move => new Entry(move) { IsLemma = true })], Guesses);
    }

    public Rulebook Where(Func<Entry, bool> keeps) => new([.. Entries.Where(keeps)], Guesses);

    private static IEnumerable<Move> MovesOf(IEnumerable<Equation> equations) =>
        equations.SelectMany(equation => (Move[])[equation.Forward, equation.Backward]);

    private static bool IsShrinking(Entry entry) => entry.Sample is { Growth: < 0, Equation.IsInequality: false };
}
