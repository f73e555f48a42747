using Gqa.Testing.Claims;
using Gqa.Testing.Results;

namespace Gqa.Testing;

/// <summary>An instance of a law that fails. It was evaluated a second time before it was reported.</summary>
public sealed class Counterexample
{
    private const int LargestSearched = 2_000;

    private readonly string? model;
    private string ruleName;

    internal Counterexample(string law, string? model, Instance instance, CostPoint? point, string leftMeaning, string rightMeaning)
    {
        this.model = model;
        ruleName = $"{AsName(law)}_counterexample";
        (Left, Right, IsInequality) = (instance.Claim!.Left, instance.Claim.Right, instance.Claim.IsInequality);
        var bindings = new OrderedDictionary<string, string>();
        foreach ((Variable variable, object value) in instance.Bindings.OrderBy(binding => binding.Variable.Rank))
        {
            // Nested lambdas may use one name twice.
            for (string name = variable.Name; !bindings.TryAdd(name, value.ToString()!);)
                name += "'";
        }

        Bindings = bindings;

        // Without a point the meanings are a user's own, and so is their text.
        WireNames names = point is null ? WireNames.Usual : WireNames.Avoiding(bindings.Keys);
        Point = point is null ? null : point with { Names = names };
        (LeftMeaning, RightMeaning) = (names.Rename(leftMeaning), names.Rename(rightMeaning));
    }

    /// <summary>The value of each variable, as text. That of a number, an angle or a diagram parses back.</summary>
    public IReadOnlyDictionary<string, string> Bindings { get; }

    /// <summary>The left side, with the values filled in.</summary>
    public Diagram Left { get; }

    /// <summary>The right side, with the values filled in.</summary>
    public Diagram Right { get; }

    /// <summary>What the left side means, such as <c>N(0, 2)</c>.</summary>
    public string LeftMeaning { get; }

    /// <summary>What the right side means.</summary>
    public string RightMeaning { get; }

    /// <summary>Where the costs differ. Null only in a user's model whose meanings are of a type of its own.</summary>
    public CostPoint? Point { get; }

    /// <summary>Whether the law is an inequality.</summary>
    public bool IsInequality { get; }

    /// <summary>Whether <see cref="ToRule()"/> is short enough for a report.</summary>
    internal bool IsSmall => Left.Size + Right.Size <= 200;

    internal string BindingsText => string.Join(", ", Bindings.Select(binding => $"{binding.Key} = {binding.Value}"));

    /// <summary>The decimals in the sides that look rounded, apart from the values of variables.</summary>
    internal IReadOnlyList<RoundedNumber> Rounded => field ??= FindRounded();

    /// <summary>A rule without parameters that is refuted in the same way, to paste into a theory file.</summary>
    public string ToRule() => ToRule(model is null ? [] : [model]);

    /// <summary>The bindings, both meanings and the point, a line each.</summary>
    public override string ToString()
    {
        string bindings = Bindings.Count > 0 ? $"with   {BindingsText}\n" : "";
        string point = Point is null ? "" : $"\n{Point}";
        return bindings + Brief($"left   {LeftMeaning}\nright  {RightMeaning}{point}");
    }

    /// <summary>A meaning or a point for people to read, without the long fractions that rounded numbers lead to.</summary>
    internal string Brief(string text) => Rounded.Count > 0 ? ShortNumbers.Roughly(text) : text;

    internal string ToRule(IReadOnlyList<string> models)
    {
        string sign = IsInequality ? "<=" : "=";
        string scope = models.Count > 0 ? " in " + string.Join(", ", models) : "";
        string claim = $"{Left} {sign} {Right}";
        return $"rule {ruleName} : {(Rounded.Count > 0 ? ShortNumbers.Exactly(claim) : claim)}{scope}";
    }

    /// <summary>Names the rules of a law's counterexamples so that they fit in one file, with those of its namesakes.</summary>
    internal static void NameApart(Law law, IEnumerable<ModelResult> models)
    {
        int namesakes = law.Rule?.Provenance.Listing?.Namesakes ?? 0;
        string stem = $"{AsName(law.Name)}_counterexample{(namesakes > 0 ? $"_{namesakes + 1}" : "")}";
        foreach ((int before, ModelResult refuting) in models.Where(result => result.Counterexample is not null).Index())
            refuting.Counterexample!.ruleName = before == 0 ? stem : $"{stem}_{AsName(refuting.Model)}";
    }

    private RoundedNumber[] FindRounded()
    {
        if (Left.Size > LargestSearched || Right.Size > LargestSearched)
            return [];
        IEnumerable<Number> written = ShortNumbers.FractionsIn($"{Left} {Right}").Except(ShortNumbers.FractionsIn(BindingsText));
        return [.. written.Select(RoundedNumber.Of).OfType<RoundedNumber>()];
    }

    private static string AsName(string text) =>
        string.Concat(text.Select((c, i) => char.IsLetter(c) || (i > 0 && (char.IsAsciiDigit(c) || c == '\'')) ? c : '_'));
}
