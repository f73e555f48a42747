namespace Gqa.Testing.Proving.Letters;

/// <summary>Records how each zero was found, and writes out the part of that which an argument needs.</summary>
internal sealed class Ledger(Alphabet alphabet)
{
    private int serial;
    private int givenCount;

    /// <summary>The facts that the argument starts with, in the checker's order.</summary>
    public KnownZero[] Give(IEnumerable<WordSum> facts)
    {
        var source = new Deduction(serial++, [], null);
        return [.. facts.Select(fact => new KnownZero(alphabet.Read(fact), source, givenCount++))];
    }

    public KnownZero Combine(Combo sum, IReadOnlyList<Use> uses) =>
        new(sum, new Deduction(serial++, uses, cite => new ProofStep.Combine(alphabet.Write(sum), cite(uses, sum.Rows))), 0);

    public KnownZero Transpose(KnownZero zero) => Combine(zero.Value.Transposed, [zero.Whole with { IsTransposed = true }]);

    /// <summary>What a step yields, which does not depend on the multiples that it cites.</summary>
    public KnownZero[] Step(IReadOnlyList<Use> uses, Func<Citation, ProofStep> write)
    {
        var source = new Deduction(serial++, uses, write);
        return [.. write((_, _) => []).Yields.Select((fact, place) => new KnownZero(alphabet.Read(fact), source, place))];
    }

    /// <summary>The steps that some uses rest on, and the way to cite their facts.</summary>
    public (ProofStep[] Steps, Citation Cite) WriteOut(IEnumerable<Use> needed)
    {
        var reached = new HashSet<Deduction>();
        var pending = new Stack<Use>(needed);
        while (pending.TryPop(out Use use))
        {
            foreach (Use earlier in reached.Add(use.Zero.Source) ? use.Zero.Source.Uses : [])
                pending.Push(earlier);
        }

        var firstFact = new Dictionary<Deduction, int>();
        var steps = new List<ProofStep>();
        int facts = givenCount;
        foreach (Deduction deduction in reached.Where(each => each.Write is not null).OrderBy(each => each.Serial))
        {
            steps.Add(deduction.Write!(Cite));
            firstFact[deduction] = facts;
            facts += steps[^1].Yields.Count();
        }

        return ([.. steps], Cite);

        Multiple[] Cite(IReadOnlyList<Use> uses, int rows) => [.. Merged(uses).Select(use => new Multiple(
            use.Factor * alphabet.Write(use.Left, rows),
            firstFact.GetValueOrDefault(use.Zero.Source) + use.Zero.Place,
            use.IsTransposed,
            alphabet.Write(use.Right, use.IsTransposed ? use.Zero.Value.Rows : use.Zero.Value.Columns)))];
    }

    private static IEnumerable<Use> Merged(IReadOnlyList<Use> uses) => uses
        .GroupBy(use => (use.Left, use.Zero.Source, use.Zero.Place, use.IsTransposed, use.Right))
        .Select(same => same.First() with { Factor = same.Aggregate((Number)0, (sum, use) => sum + use.Factor) })
        .Where(use => !use.Factor.IsPlainZero);
}
