using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>A zero with the coefficient 1 at one word, read as a rule that rewrites that word into the others.</summary>
internal sealed class Rewrite(KnownZero zero, Monomial lead)
{
    public KnownZero Zero { get; } = zero;

    public Monomial Lead { get; } = lead;

    public bool IsRetired { get; set; }
}

/// <summary>Rewrite rules, on top of those of another set.</summary>
internal sealed class RuleSet(Alphabet alphabet, RuleSet? under = null)
{
    private static readonly Comparer<Monomial> HighestFirst = Comparer<Monomial>.Create((a, b) => b.CompareTo(a));

    private readonly List<Rewrite> own = [];
    private readonly Dictionary<char, List<Rewrite>> byFirstLetter = [];

    // The identity of such a size is zero, so the size has no wires.
    private readonly Dictionary<int, Rewrite> byEmptySize = [];

    public IReadOnlyList<Rewrite> Own => own;

    public IEnumerable<Rewrite> All => under is null ? own : own.Concat(under.All);

    public void Add(Rewrite rule)
    {
        own.Add(rule);
        if (rule.Lead.Length == 0)
            byEmptySize[rule.Zero.Value.Rows] = rule;
        else if (!byFirstLetter.TryAdd(rule.Lead[0], [rule]))
            byFirstLetter[rule.Lead[0]].Add(rule);
    }

    /// <summary>Takes out the rules that meet a condition, apart from those for empty sizes, and returns them.</summary>
    public List<Rewrite> Retire(Predicate<Rewrite> isOutdated)
    {
        Work.Charge(2 * own.Count);
        List<Rewrite> retired = own.FindAll(rule => rule.Lead.Length > 0 && isOutdated(rule));
        foreach (Rewrite rule in retired)
        {
            rule.IsRetired = true;
            byFirstLetter[rule.Lead[0]].Remove(rule);
        }

        own.RemoveAll(rule => rule.IsRetired);
        return retired;
    }

    /// <summary>Rewrites until no rule applies. What was taken off is added to the uses.</summary>
    public Combo Reduce(Combo combo, List<Use>? uses = null)
    {
        var factors = new Dictionary<Monomial, Number>();
        var pending = new PriorityQueue<Monomial, Monomial>(HighestFirst);
        var rest = new List<(Monomial, Number)>();
        Array.ForEach(combo.Terms, term => Put(term.Word, term.Factor));
        bool isChanged = false;
        while (pending.TryDequeue(out Monomial word, out _))
        {
            factors.Remove(word, out Number factor);
            if (factor.IsPlainZero)
                continue;
            if (Find(word, combo.Rows) is not (Rewrite rule, int place))
            {
                rest.Add((word, factor));
                continue;
            }

            (Monomial left, Monomial right, isChanged) = (word[..place], word[(place + rule.Lead.Length)..], true);
            uses?.Add(new Use(factor, left, rule.Zero, IsTransposed: false, right));
            foreach ((Monomial other, Number times) in rule.Zero.Value.Terms)
            {
                if (other != rule.Lead)
                    Put(Monomial.Join(left, other, right), -factor * times);
            }
        }

        return isChanged ? Combo.Of(combo.Rows, combo.Columns, rest) : combo;

        void Put(Monomial word, Number factor)
        {
            Work.Charge(20 + word.Length);
            if (factors.TryAdd(word, factor))
                pending.Enqueue(word, word);
            else
                factors[word] += factor;
        }
    }

    private (Rewrite Rule, int Place)? Find(Monomial word, int rows)
    {
        if (under?.Find(word, rows) is { } found)
            return found;
        for (int place = 0; byEmptySize.Count > 0 && place <= word.Length; place++)
        {
            if (byEmptySize.TryGetValue(alphabet.SizeAt(word, place, rows), out Rewrite? empty))
                return (empty, place);
        }

        for (int place = word.Length - 1; place >= 0; place--)
        {
            if (!byFirstLetter.TryGetValue(word[place], out List<Rewrite>? rules))
                continue;
            Work.Charge(rules.Count);
            foreach (Rewrite rule in rules)
            {
                if (word.Text.AsSpan(place).StartsWith(rule.Lead.Text))
                    return (rule, place);
            }
        }

        return null;
    }
}
