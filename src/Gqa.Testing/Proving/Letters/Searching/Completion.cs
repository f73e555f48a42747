using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Buchberger's algorithm for words. It need not end, so it resolves a given number of overlaps at a time, the shortest first.
/// </summary>
internal sealed class Completion(Alphabet alphabet, Ledger ledger, RuleSet? under = null)
{
    private readonly Queue<KnownZero> incoming = [];
    private readonly PriorityQueue<(Rewrite First, Rewrite Second, int Shared), (int Length, int Serial)> overlaps = new();
    private readonly List<KnownZero> found = [];
    private int serial;
    private bool transposesVectors;

    public RuleSet Rules { get; } = new(alphabet, under);

    /// <summary>Every zero that was not already known when it came, both as it came and as a rule.</summary>
    public IReadOnlyList<KnownZero> Found => found;

    /// <summary>In a tagged system, the zeros that have no row tag left. They are not made rules.</summary>
    public List<Combo> Untagged { get; } = [];

    /// <summary>Overlaps that are longer are left alone.</summary>
    public int LongestOverlap { get; set; }

    public bool HasOverlaps => overlaps.TryPeek(out _, out (int Length, int Serial) next) && next.Length <= LongestOverlap;

    private bool IsTagged => under is not null;

    public void Add(params IEnumerable<KnownZero> zeros)
    {
        foreach (KnownZero zero in zeros)
        {
            incoming.Enqueue(zero);
            if (!IsTagged && !Rules.Reduce(zero.Value).IsZero)
                found.Add(zero);
        }

        Absorb();
    }

    /// <summary>From now on, equations between vectors are also read as rows, which gives facts about inner products.</summary>
    public void TransposeVectors()
    {
        if (transposesVectors)
            return;
        transposesVectors = true;
        foreach (Rewrite rule in Rules.Own.Where(rule => rule.Zero.Value.HasVector))
            incoming.Enqueue(ledger.Transpose(rule.Zero));
        Absorb();
    }

    public void Resolve(int most)
    {
        while (most > 0 && HasOverlaps)
        {
            (Rewrite first, Rewrite second, int shared) = overlaps.Dequeue();
            if (first.IsRetired || second.IsRetired)
                continue;
            most--;
            (Monomial left, Monomial right) = (first.Lead[..^shared], second.Lead[shared..]);
            (int rows, int columns) = (first.Zero.Value.Rows, second.Zero.Value.Columns);
            Combo byFirst = first.Zero.Value.Between(Monomial.Empty, right, rows, columns);
            Combo bySecond = second.Zero.Value.Between(left, Monomial.Empty, rows, columns);
            Use[] uses = [first.Zero.Whole with { Right = right }, second.Zero.Whole with { Factor = -1, Left = left }];
            Learn(byFirst - bySecond, uses);
            Absorb();
        }
    }

    private void Absorb()
    {
        while (incoming.TryDequeue(out KnownZero? zero))
            Learn(zero.Value, [zero.Whole]);
    }

    private void Learn(Combo value, Use[] because)
    {
        var removed = new List<Use>();
        value = Rules.Reduce(value, removed);

        // Asking whether a symbolic coefficient is zero gives its special values a case of their own.
        while (!value.IsZero && value.FactorOf(LeadOf(value)).IsZero && LeadOf(value) is var vanishing)
            value = value.Where(word => word != vanishing);
        if (value.IsZero)
            return;
        if (IsTagged && !value.Lead.StartsWithRowTag)
        {
            Untagged.Add(value);
            return;
        }

        Monomial lead = LeadOf(value);
        Number scale = 1 / value.FactorOf(lead);
        Use[] uses = [.. because.Select(use => use.Times(scale)), .. removed.Select(use => use.Times(-scale))];
        KnownZero zero = ledger.Combine(scale * value, uses);
        Install(new Rewrite(zero, lead));
    }

    /// <summary>
    /// The highest word; but an equation that gives a letter outright removes that letter, even in favour of longer words.
    /// </summary>
    private Monomial LeadOf(Combo value)
    {
        foreach ((Monomial word, Number factor) in IsTagged ? [] : value.Terms)
        {
            bool isLoneLetter = word.Length == 1 && word[0] >= Codes.Matrix && factor.Symbolic is null;
            if (isLoneLetter && value.Terms.Count(term => term.Word.Mentions(word[0])) == 1 && word.HasVector == value.HasVector)
                return word;
        }

        return value.Lead;
    }

    private void Install(Rewrite rule)
    {
        foreach (Rewrite outdated in Rules.Retire(old => Outdates(rule, old)))
            incoming.Enqueue(outdated.Zero);
        Rules.Add(rule);
        foreach (Rewrite other in Rules.All)
        {
            FindOverlaps(rule, other);
            if (other != rule)
                FindOverlaps(other, rule);
        }

        if (IsTagged)
            return;
        found.Add(rule.Zero);
        if (transposesVectors || !rule.Zero.Value.HasVector)
            incoming.Enqueue(ledger.Transpose(rule.Zero));
    }

    /// <summary>A rule for one letter may lengthen a word, so no other rule may bring that letter back.</summary>
    private bool Outdates(Rewrite rule, Rewrite old) => rule.Lead.Length switch
    {
        0 => alphabet.SizesAlong(old.Lead, old.Zero.Value.Rows).Contains(rule.Zero.Value.Rows),
        1 => Array.Exists(old.Zero.Value.Terms, term => term.Word.Text.Contains(rule.Lead[0])),
        _ => old.Lead.Text.Contains(rule.Lead.Text, StringComparison.Ordinal),
    };

    private void FindOverlaps(Rewrite first, Rewrite second)
    {
        Work.Charge(2);
        for (int shared = 1; shared < Math.Min(first.Lead.Length, second.Lead.Length); shared++)
        {
            if (first.Lead.Text.AsSpan().EndsWith(second.Lead.Text.AsSpan(0, shared)))
                overlaps.Enqueue((first, second, shared), (first.Lead.Length + second.Lead.Length - shared, serial++));
        }
    }
}
