namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Equations Σ Mᵢⱼ·wⱼ + gᵢ = 0 in unknown vectors w, to be solved up to the rules. After the unknowns that an equation gives outright,
/// each column becomes a rule Σ Eᵢ·Mᵢⱼ → Tⱼ in tags. When completion turns Σ Eᵢ·gᵢ into Σ Tⱼ·vⱼ, then w = −v is a solution.
/// </summary>
internal sealed class LinearSystem
{
    private readonly Alphabet alphabet;
    private readonly RuleSet rules;
    private readonly char[] unknowns;
    private readonly List<char> open;
    private readonly List<Combo> equations;
    private readonly List<(char Unknown, Combo Value)> outright = [];
    private readonly Completion tagged;
    private readonly Combo constants;

    /// <summary>The unknowns that come first are the first to be solved for.</summary>
    public LinearSystem(Alphabet alphabet, Ledger ledger, Completion known, Letter[] unknowns, IEnumerable<WordSum> equations)
    {
        (this.alphabet, rules) = (alphabet, known.Rules);
        this.unknowns = [.. unknowns.Select(alphabet.UnknownFor)];
        open = [.. this.unknowns];
        this.equations = [.. equations.Select(alphabet.Read).Select(equation => rules.Reduce(equation))];
        while (SolveOutright(allowsSymbolic: false) || SolveOutright(allowsSymbolic: true))
            this.equations.RemoveAll(equation => equation.IsZero);

        tagged = new Completion(alphabet, ledger, rules) { LongestOverlap = known.LongestOverlap };
        IEnumerable<Combo> rows = this.equations.Select((equation, row) => alphabet.Single(RowTag(row)) * equation);
        Combo all = rows.Aggregate(Combo.Zero(Alphabet.NoSize, Alphabet.Unit), (sum, row) => sum + row);
        constants = all.Where(IsConstant);
        foreach ((int column, char unknown) in open.Index())
        {
            Combo rule = all.Before(Monomial.Of(unknown), alphabet.Rows(unknown)) - alphabet.Single(ColumnTag(column));
            tagged.Add(ledger.Combine(rule, []));
        }
    }

    /// <summary>The matrices Mᵢⱼ of the unknowns that are not given outright, equation by equation.</summary>
    public IEnumerable<Combo[]> Coefficients => equations.Select(equation =>
        open.Select(unknown => equation.Before(Monomial.Of(unknown), alphabet.Rows(unknown))).Where(matrix => !matrix.IsZero).ToArray());

    /// <summary>For each equation, what could not be matched by the unknowns.</summary>
    public IEnumerable<Combo> Remainders
    {
        get
        {
            Combo rest = tagged.Rules.Reduce(constants);
            return equations
                .Select((equation, row) => Combo.Of(equation.Rows, equation.Columns, PartIn(row).Terms))
                .Where(remainder => !remainder.IsZero);

            Combo PartIn(int row) => rest.After(Monomial.Of(RowTag(row)), equations[row].Rows);
        }
    }

    /// <summary>A value for each unknown, or null if none is found within this many overlaps.</summary>
    public Combo[]? Solve(int overlaps)
    {
        for (int batch = 4; ; batch *= 2)
        {
            Combo rest = tagged.Rules.Reduce(constants);
            if (rest.IsZero || !rest.Lead.StartsWithRowTag)
                return ValuesFrom(-1 * rest, isHomogeneous: false);
            if (overlaps <= 0 || !tagged.HasOverlaps)
                return null;
            tagged.Resolve(batch);
            overlaps -= batch;
        }
    }

    /// <summary>Solutions of the equations without their constants, the shortest first. Their columns may be of any size.</summary>
    public IEnumerable<Combo[]> HomogeneousSolutions(int overlaps)
    {
        tagged.Resolve(overlaps);
        return tagged.Untagged.OrderBy(relation => relation.Degree).ThenBy(relation => relation.Terms.Length)
            .Select(relation => ValuesFrom(relation, isHomogeneous: true));
    }

    private static bool IsConstant(Monomial word) => word.Length == 0 || word[^1] is < Codes.Unknown or >= Codes.ColumnTag;

    /// <summary>The terms of a sum that end in an unknown, at a value of it.</summary>
    private static Combo TermIn(Combo sum, char unknown, Combo value) => sum.Before(Monomial.Of(unknown), value.Rows) * value;

    private char RowTag(int row) => alphabet.Tag(Codes.RowTag, row, equations[row].Rows);

    private char ColumnTag(int column) => alphabet.Tag(Codes.ColumnTag, column, alphabet.Rows(open[column]));

    private bool SolveOutright(bool allowsSymbolic)
    {
        foreach (char unknown in open)
        {
            Monomial alone = Monomial.Of(unknown);
            foreach (Combo equation in equations)
            {
                bool standsAlone = equation.Where(word => word.EndsWith(alone)).Terms is [var only] && only.Word == alone;
                Number factor = equation.FactorOf(alone);
                if (!standsAlone || (factor.Symbolic is not null && !allowsSymbolic) || factor.IsZero)
                    continue;
                Combo value = (-1 / factor) * equation.Where(word => word != alone);
                foreach ((int row, Combo old) in equations.Index().ToList())
                    equations[row] = rules.Reduce(old.Where(word => !word.EndsWith(alone)) + TermIn(old, unknown, value));
                outright.Add((unknown, value));
                open.Remove(unknown);
                return true;
            }
        }

        return false;
    }

    private Combo[] ValuesFrom(Combo inColumnTags, bool isHomogeneous)
    {
        int columns = inColumnTags.Columns;
        Dictionary<char, Combo> values = open.Index().ToDictionary(
            column => column.Item, column => inColumnTags.After(Monomial.Of(ColumnTag(column.Index)), alphabet.Rows(column.Item)));
        foreach ((char unknown, Combo value) in Enumerable.Reverse(outright))
        {
            Combo constant = isHomogeneous ? Combo.Zero(value.Rows, columns) : value.Where(IsConstant);
            values[unknown] = rules.Reduce(values.Aggregate(constant, (sum, known) => sum + TermIn(value, known.Key, known.Value)));
        }

        return [.. unknowns.Select(unknown => values[unknown])];
    }
}
