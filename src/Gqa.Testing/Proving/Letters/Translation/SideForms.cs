using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Proving.Letters;

/// <summary>Guesses a matrix L with LLᵀ equal to the one given, or gives null. The guess is checked.</summary>
internal delegate Blocks? RootGuess(Blocks covariance);

/// <summary>The meaning of each form of the language, on sides.</summary>
/// <param name="assumed">Takes the equations of the letters that the forms bring in.</param>
/// <param name="valueOf">The number that a law's width stands for.</param>
/// <param name="guessRoot">Spares a letter where a covariance is plainly one.</param>
internal sealed class SideForms(Assumptions assumed, Func<WidthUnknown, Number> valueOf, RootGuess guessRoot)
{
    private const int LongestRepeat = 64;

    private readonly Dictionary<Width, WordSum> ones = new() { [1] = WordSum.Identity(1) };
    private readonly Dictionary<(Letter, Width), Letter> thickened = [];
    private readonly List<(Blocks Matrix, Blocks Inverse)> inverses = [];
    private readonly List<(Side Body, Width Count, Side Power)> powers = [];

    public static Side Atom(AtomMap map)
    {
        Port[] inputs = Port.Singles(map.Matrix.Columns), outputs = Port.Singles(map.Matrix.Rows);
        Blocks noise = Number.Sqrt(map.Variance) * Blocks.Identity(outputs.Sizes());
        Side side = Side.Map(inputs, outputs, Numbers(map.Matrix), Numbers(map.Offset), noise).Simplified();
        if (!map.Score.IsPlainZero)
        {
            // A normal that is held at √(2c) costs c.
            Blocks one = Blocks.Identity([1]), none = Blocks.Zero([1], []);
            side = side.Tensor(new Side([], [], none, none, none, one, Number.Sqrt(2 * map.Score) * one));
        }

        return map.Mirrored ? side.Mirrored : side;
    }

    /// <summary>Output i is input <c>sources[i]</c>.</summary>
    public static Side Permutation(Port[] inputs, params int[] sources) =>
        Side.Map(inputs, [.. sources.Select(source => inputs[source])], Blocks.Identity(inputs.Sizes()).WithRows(sources));

    /// <summary>A form of the language that has no generator of its own.</summary>
    public Side Derived(FormKind kind, Side[] operands, Width count) => kind switch
    {
        FormKind.Add => Add(operands[0], operands[1]),
        FormKind.Subtract => Add(operands[0], Negate(operands[1])),
        FormKind.Negate => Negate(operands[0]),
        FormKind.Transpose => Transpose(operands[0]),
        FormKind.PseudoInverse => PseudoInverse(operands[0]),
        FormKind.Gaussian => Gaussian(operands[0], operands[1]),
        FormKind.Sum => Transpose(Copies(count)),
        FormKind.Copies => Copies(count),
        FormKind.Repeat => Repeat(operands[0], count),
        FormKind.Unscored => Unscored(operands[0]),
        _ => throw new OutOfReachException($"the form {kind}"),
    };

    private static Side Add(Side a, Side b)
    {
        Port.Align(a.Inputs, b.Inputs);
        Port.Align(a.Outputs, b.Outputs);
        Blocks before = Blocks.Identity(a.Inputs.Sizes()), after = Blocks.Identity(a.Outputs.Sizes());
        Side copy = Side.Map(a.Inputs, [.. a.Inputs, .. a.Inputs], before.Above(before));
        return copy.Then(a.Tensor(b)).Then(Side.Map([.. a.Outputs, .. a.Outputs], a.Outputs, after.Beside(after)));
    }

    private static Side Negate(Side a) => a.Then(Side.Map(a.Outputs, a.Outputs, -Blocks.Identity(a.Outputs.Sizes())));

    private static Side Transpose(Side a) => Side.Map(a.Outputs, a.Inputs, MatrixOf(a).Transposed);

    public Side Wires(Width count) => Identity(assumed.Bundle(count));

    public Side Swap(Width first, Width second)
    {
        Port[] top = assumed.Bundle(first), bottom = assumed.Bundle(second);
        return Permutation([.. top, .. bottom], [.. Enumerable.Range(top.Length, bottom.Length), .. Enumerable.Range(0, top.Length)]);
    }

    private Side Copies(Width count)
    {
        Port[] outputs = assumed.Bundle(count);
        return Side.Map(Port.Singles(1), outputs, Ones(outputs));
    }

    /// <summary>Each matrix M becomes M ⊗ 1, and the constant wire is copied to each strand.</summary>
    public Side Thick(Side body, Width count)
    {
        Port[] strands = assumed.Bundle(count);
        foreach (Port port in body.Inputs.Concat(body.Outputs).Where(port => port.Size != 1))
        {
            if (port.Size.IsConstant)
                throw new UnevenCutException(port, new Port(1));
            if (strands.Length > 1)
                throw new OutOfReachException("bundles of bundles");
        }

        Side thick = body.Select(matrix => Thick(matrix, strands.Sizes()));
        Blocks offset = body.Offset.IsEmpty ? Blocks.Zero(thick.Rows, [1]) : thick.Offset * Ones(strands);
        return thick with { Inputs = ThickPorts(body.Inputs), Outputs = ThickPorts(body.Outputs), Offset = offset };

        Port[] ThickPorts(Port[] ports) =>
            [.. ports.SelectMany(_ => strands, (port, strand) => port.Size == 1 ? strand : new Port(port.Size * strand.Size))];
    }

    /// <summary>The colour swap is the convex conjugate, and is defined only where there is no constant.</summary>
    public Side Dual(Side body)
    {
        assumed.Reliances++;
        assumed.Assume("the dual being defined, which leaves no constant", body.Offset);
        return body.Conjugate;
    }

    private Side PseudoInverse(Side a)
    {
        Blocks matrix = MatrixOf(a);
        Blocks? inverse = inverses.Find(known => known.Matrix.IsSameAs(matrix)).Inverse;
        if (inverse is null)
        {
            string name = matrix.Entries is [{ AsLetter: { IsTransposed: false } letter }] ? letter.Name + "⁺" : "G";
            inverses.Add((matrix, inverse = Blocks.Unknown(name, matrix.Columns, matrix.Rows)));
            assumed.Glosses.Add(new Gloss("{0} is the pseudoinverse of {1}.", inverse, matrix));
            assumed.Assume(new Ground("Penrose's equations"), Penrose.Equations(matrix, inverse));
        }

        return Side.Map(a.Outputs, a.Inputs, inverse);
    }

    /// <summary>Where the form is defined, the covariance has a root.</summary>
    private Side Gaussian(Side mean, Side covariance)
    {
        Port.Align(covariance.Inputs, covariance.Outputs);
        Port.Align(mean.Outputs, covariance.Outputs);
        Blocks square = MatrixOf(covariance);
        if (!mean.IsMap || !mean.Noise.IsEmpty)
            throw new OutOfReachException("a mean that is not plainly a point");
        if (guessRoot(square) is not { } root || !(root * root.Transposed).IsSameAs(square))
        {
            root = Blocks.Unknown("L", square.Rows, assumed.InnerWidth());
            assumed.Reliances++;
            assumed.Glosses.Add(new Gloss("Where the law is defined, {0} is a covariance, so it equals {1}.", square, root * root.Transposed));
            assumed.Assume("the root of a covariance", (root * root.Transposed) - square);
        }

        return Side.Map([], mean.Outputs, null, mean.Offset, root);
    }

    /// <summary>
    /// With M for the matrices of x, y and u, the offset is −Mw − Nz + r, where z = Nᵀλ is the shortest such noise and r is what they
    /// cannot reach. Any other noise that fits is z plus one orthogonal to it, so measuring it from z takes off the least cost.
    /// </summary>
    private Side Unscored(Side body)
    {
        if (body.IsTotal || body.Offset.IsEmpty)
            return body;
        (Blocks m, Blocks n) = (body.In.Beside(body.Out).Beside(body.Free), body.Noise);
        Blocks w = Blocks.Unknown("w*", m.Columns, [1]), r = Blocks.Unknown("r*", m.Rows, [1]);
        Blocks multiplier = Blocks.Unknown("λ*", m.Rows, [1]);
        Blocks offset = body.Offset + (n * n.Transposed * multiplier);
        assumed.Glosses.Add(new Gloss("The least cost is at {0}, with the multiplier {1} and the residual {2}.", w, multiplier, r));
        assumed.Assume("the least cost", (m * w) + offset - r, m.Transposed * multiplier, m.Transposed * r, n.Transposed * r);
        return body with { Offset = offset };
    }

    /// <summary>
    /// A power with an unknown exponent is some diagram of the body's class, the same each time. A matrix commutes with its powers.
    /// </summary>
    private Side Repeat(Side body, Width count)
    {
        Port.Align(body.Outputs, body.Inputs);
        if (!Cuts.IsNeverNegative(count) || count.Constant > LongestRepeat)
            throw new OutOfReachException("this count of repeats");
        Width unknown = count - count.Constant;
        Side? known = powers.Find(each => each.Count == unknown && each.Body.IsSameAs(body)).Power;
        Side start = unknown == 0 ? Identity(body.Inputs) : known ?? NewPower(body, unknown);
        return Enumerable.Repeat(body, (int)count.Constant).Aggregate(start, (chain, next) => chain.Then(next));
    }

    private static Side Identity(Port[] ports) => Side.Map(ports, ports, Blocks.Identity(ports.Sizes()));

    private static Blocks MatrixOf(Side a) => a.IsLinear ? a.In : throw new OutOfReachException("a matrix that is not plainly one");

    private static Blocks Numbers(ExactMatrix matrix) =>
        new(Port.Singles(matrix.Rows).Sizes(), Port.Singles(matrix.Columns).Sizes(), (i, j) => matrix[i, j] * WordSum.Identity(1));

    private Side NewPower(Side body, Width count)
    {
        DiagramClass diagramClass = body switch
        {
            { IsLinear: true } => DiagramClass.Linear,
            { IsMap: true } => body.Noise.IsEmpty ? DiagramClass.Affine : DiagramClass.Causal,
            _ => body.IsTotal ? DiagramClass.Extended : DiagramClass.Any,
        };
        string name = $"R{powers.Count + 1}";
        Side power = NormalForms.Of(name, diagramClass, body.Inputs, body.Outputs, assumed);
        assumed.Glosses.Add(body.IsLinear
            ? new Gloss($"{name} stands for {{0}} to the power {count}.", body.In)
            : new Gloss($"{name} stands for repeat(…, {count}), of which only the class is used."));
        if (body.IsLinear)
            assumed.Assume("a matrix commuting with its powers", (power.In * body.In) - (body.In * power.In));
        powers.Add((body, count, power));
        return power;
    }

    /// <summary>The column of ones, whose squared length is its number of rows.</summary>
    private Blocks Ones(Port[] ports) => new(ports.Sizes(), [1], (i, _) =>
    {
        Width size = ports[i].Size;
        if (ones.TryGetValue(size, out WordSum? known))
            return known;
        WordSum column = ones[size] = new Letter("e", size, 1);
        assumed.Glosses.Add(new Gloss($"{{0}} is a column of {size} ones.", new Blocks([size], [1], (_, _) => column)));
        assumed.Assume(new Ground("a column of ones"), [(column.Transposed * column) - (size.At(valueOf) * WordSum.Identity(1))]);
        return column;
    });

    private Blocks Thick(Blocks matrix, Width[] strands)
    {
        int count = strands.Length;
        return new Blocks(Times(matrix.Rows), Times(matrix.Columns), (i, j) =>
            i % count == j % count ? Kronecker(matrix[i / count, j / count], strands[i % count]) : null);

        Width[] Times(Width[] sizes) => [.. sizes.SelectMany(_ => strands, (size, strand) => size * strand)];
    }

    private WordSum Kronecker(WordSum entry, Width times) => times == 1 ? entry : entry.Replace(
        letter => thickened.GetValueOrDefault((letter, times))
            ?? (thickened[(letter, times)] = new Letter($"({letter.Name}⊗1)", letter.Rows * times, letter.Columns * times)),
        entry.Rows * times,
        entry.Columns * times);
}
