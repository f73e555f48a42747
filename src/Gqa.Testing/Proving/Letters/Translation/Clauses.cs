using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Says that one side equals another, or lies below it, in clauses about vectors. For AffRel, pass sides that are costless.
/// </summary>
internal sealed class Clauses
{
    private readonly Side left, right;

    // The boundary: input, output, and the constant 1 taken as one more wire. Then a slope for each.
    private readonly Blocks x, y, t, p, q, r;

    public Clauses(Side left, Side right)
    {
        Port.Align(left.Inputs, right.Inputs);
        Port.Align(left.Outputs, right.Outputs);
        (this.left, this.right) = (left, right);
        Width[] inputs = left.Inputs.Sizes(), outputs = left.Outputs.Sizes();
        Width[] constant = left.Offset.IsEmpty && right.Offset.IsEmpty ? [] : [1];
        (x, y, t) = (Vector("x", inputs), Vector("y", outputs), Vector("t", constant));
        (p, q, r) = (Vector("p", inputs), Vector("q", outputs), Vector("τ", constant));
    }

    private bool HasNoise => left.Noise.Columns.Length + right.Noise.Columns.Length > 0;

    /// <summary>What the vectors of a clause stand for, by their initial.</summary>
    public static string MeaningOfVector(char initial) => initial switch
    {
        'x' => "the input",
        'y' => "the output",
        't' => "the constant 1, taken as a wire",
        'p' => "the slope along the input",
        'q' => "the slope along the output",
        'τ' => "the slope along the constant",
        'z' => "the noise",
        'λ' => "the multipliers",
        _ => "what is free",
    };

    /// <summary>Two Gaussian maps are equal exactly when these vanish. Null unless both sides are such maps.</summary>
    public WordSum[]? MapDifferences()
    {
        if (!left.IsMap || !right.IsMap)
            return null;
        Blocks covariances = (left.Noise * left.Noise.Transposed) - (right.Noise * right.Noise.Transposed);
        return [.. (left.In - right.In).Entries, .. (left.Offset - right.Offset).Entries, .. covariances.Entries];
    }

    /// <summary>Each list of clauses implies the law.</summary>
    public Clause[][] Sufficient(bool isInequality)
    {
        Clause[] below = [Points(fromRight: false, keepsConstant: true), Conjugates(fromRight: true)];
        if (isInequality)
            return [.. below.Select(clause => new[] { clause })];
        if (MapDifferences() is { } differences)
            return [[Clause.OfMaps(differences)]];
        Clause[] above = [Points(fromRight: true, keepsConstant: true), Conjugates(fromRight: false)];
        Clause[][] bothWays = [.. below.SelectMany(_ => above, (first, second) => new[] { first, second })];
        return HasNoise ? [[Slopes(fromRight: false)], [Slopes(fromRight: true)], .. bothWays] : bothWays;
    }

    /// <summary>
    /// Clauses that the law implies. The constant may be taken as a wire only where the lower side is feasible,
    /// because two infeasible relations are equal and may still differ at t = 0.
    /// </summary>
    public IEnumerable<Clause> Necessary(bool isInequality)
    {
        bool isFeasible = left.IsFeasible || (!isInequality && right.IsFeasible);
        foreach (bool fromRight in isInequality ? [false] : new[] { false, true })
        {
            yield return Points(fromRight, keepsConstant: !isFeasible);
            if (isFeasible)
                yield return Conjugates(!fromRight);
            if (isFeasible && !isInequality && HasNoise)
                yield return Slopes(fromRight);
        }
    }

    private static Blocks Vector(string name, Width[] sizes) => Blocks.Unknown(name, sizes, [1], Role.Vector);

    private static Letter[] LettersOf(params Blocks[] vectors) =>
        [.. vectors.SelectMany(vector => vector.Entries).SelectMany(entry => entry.Letters)];

    private (Unknowns From, Unknowns To) Order(bool fromRight) =>
        fromRight ? (new(right, ""), new(left, "′")) : (new(left, ""), new(right, "′"));

    /// <summary>
    /// The first side lies below the second: whatever meets its equations meets the other's, with noise that is no longer.
    /// </summary>
    private Clause Points(bool fromRight, bool keepsConstant)
    {
        (Unknowns from, Unknowns to) = Order(fromRight);
        Blocks one = keepsConstant ? Blocks.Identity(t.Rows) : t;
        Letter[] given = LettersOf(x, y, one, from.U, from.Z), wanted = LettersOf(to.U, to.Z);
        return new Clause(ClauseForm.Points, fromRight, given, Primal(from, one), wanted, Primal(to, one), SurplusOf(from, to))
        {
            Subjects = SubjectsOf(from, to),
        };
    }

    /// <summary>Conjugation reverses the order, so this puts the second side below the first.</summary>
    private Clause Conjugates(bool fromRight)
    {
        (Unknowns from, Unknowns to) = Order(fromRight);
        Letter[] given = LettersOf(p, q, r, from.Multiplier, from.Z), wanted = LettersOf(to.Multiplier, to.Z);
        return new Clause(ClauseForm.Conjugates, fromRight, given, Dual(from), wanted, Dual(to), SurplusOf(from, to))
        {
            Subjects = SubjectsOf(from, to),
        };
    }

    /// <summary>
    /// The pairs of a point and a slope that extend to a solution of both systems form a subspace whose dimension is the boundary's width,
    /// and the cost is half their inner product. So if one side's subspace lies in the other's, the sides are equal.
    /// </summary>
    private Clause Slopes(bool fromRight)
    {
        (Unknowns from, Unknowns to) = Order(fromRight);
        Letter[] given = LettersOf(x, y, t, p, q, r, from.U, from.Multiplier, from.Z), wanted = LettersOf(to.U, to.Multiplier, to.Z);
        WordSum[] premises = [.. Primal(from, t), .. Dual(from)], conclusions = [.. Primal(to, t), .. Dual(to)];
        return new Clause(ClauseForm.Slopes, fromRight, given, premises, wanted, conclusions) { Subjects = SubjectsOf(from, to) };
    }

    private static Surplus? SurplusOf(Unknowns from, Unknowns to) =>
        to.Z.Rows.Length == 0 ? null : new Surplus(LettersOf(from.Z), LettersOf(to.Z));

    private Letter[] SubjectsOf(Unknowns from, Unknowns to) => LettersOf(y, p, q, r, from.Z, to.Z);

    private Blocks OffsetOf(Side side) => t.Rows.Length == 0 ? Blocks.Zero(side.Rows, []) : side.Offset;

    private WordSum[] Primal(Unknowns of, Blocks one)
    {
        Side side = of.Side;
        Blocks sum = (side.In * x) + (side.Out * y) + (side.Free * of.U) + (side.Noise * of.Z);
        return [.. (one.Rows.Length == 0 ? sum : sum + (side.Offset * one)).Entries];
    }

    /// <summary>
    /// The cost is least when the noise is Noiseᵀλ for multipliers λ that the free unknowns cannot move. The slope is then
    /// −Boundaryᵀλ.
    /// </summary>
    private WordSum[] Dual(Unknowns of)
    {
        Side side = of.Side;
        Blocks boundary = side.In.Beside(side.Out).Beside(OffsetOf(side));
        Blocks slope = p.Above(q).Above(r) + (boundary.Transposed * of.Multiplier);
        Blocks moved = side.Free.Transposed * of.Multiplier, noise = of.Z - (side.Noise.Transposed * of.Multiplier);
        return [.. slope.Entries, .. moved.Entries, .. noise.Entries];
    }

    private sealed class Unknowns(Side side, string mark)
    {
        public Side Side { get; } = side;

        public Blocks U { get; } = Vector("u" + mark, side.Free.Columns);

        public Blocks Z { get; } = Vector("z" + mark, side.Noise.Columns);

        public Blocks Multiplier { get; } = Vector("λ" + mark, side.Rows);
    }
}
