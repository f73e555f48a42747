using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// What a diagram means for all values of its variables: at the input x and the output y it costs the least ½‖z‖² with
/// In·x + Out·y + Free·u + Noise·z + Offset = 0.
/// </summary>
internal sealed record Side(Port[] Inputs, Port[] Outputs, Blocks In, Blocks Out, Blocks Free, Blocks Noise, Blocks Offset)
{
    /// <summary>Whether every input is known to have an output.</summary>
    public bool IsTotal { get; init; }

    /// <summary>Whether some point is known to have a finite cost.</summary>
    public bool IsFeasible => IsTotal || Offset.IsEmpty;

    /// <summary>Whether it is the Gaussian map y = In·x + Noise·z + Offset.</summary>
    public bool IsMap => Free.Columns.Length == 0 && Out.IsSameAs(-Blocks.Identity(Rows));

    public bool IsLinear => IsMap && Noise.IsEmpty && Offset.IsEmpty;

    public Side Mirrored => new(Outputs, Inputs, Out, In, Free, Noise, Offset);

    /// <summary>The same equations with the noise at no cost, which is the meaning in AffRel.</summary>
    public Side Costless => (this with { Free = Free.Beside(Noise), Noise = Blocks.Zero(Rows, []) }).Simplified();

    /// <summary>
    /// The convex conjugate with the inputs negated, of a side without an offset. With a multiplier λ for each equation, it has
    /// x = Inᵀλ, y = −Outᵀλ, 0 = Freeᵀλ and z = Noiseᵀλ.
    /// </summary>
    public Side Conjugate
    {
        get
        {
            Blocks multiplied = In.Beside(-Out).Beside(Free).Beside(Noise).Transposed, own = -Blocks.Identity(multiplied.Rows);
            int[] all = [.. Enumerable.Range(0, own.Columns.Length)];
            Blocks inputs = own.WithColumns(all[..Inputs.Length]);
            Blocks outputs = own.WithColumns(all[Inputs.Length..][..Outputs.Length]);
            Blocks noise = own.WithColumns(all[^Noise.Columns.Length..]);
            return new Side(Inputs, Outputs, inputs, outputs, multiplied, noise, Blocks.Zero(own.Rows, [1])).Simplified();
        }
    }

    public Width[] Rows => In.Rows;

    private Blocks[] Matrices => [In, Out, Free, Noise, Offset];

    /// <summary>y = matrix·x + free·u + noise·z + offset, where a part that is left out is zero.</summary>
    public static Side Map(Port[] inputs, Port[] outputs, Blocks? matrix, Blocks? offset = null, Blocks? noise = null, Blocks? free = null)
    {
        Width[] rows = outputs.Sizes();
        Blocks none = Blocks.Zero(rows, []);
        matrix ??= Blocks.Zero(rows, inputs.Sizes());
        offset ??= Blocks.Zero(rows, [1]);
        return new Side(inputs, outputs, matrix, -Blocks.Identity(rows), free ?? none, noise ?? none, offset) { IsTotal = true };
    }

    public Side Tensor(Side below) => new(
        [.. Inputs, .. below.Inputs],
        [.. Outputs, .. below.Outputs],
        In.Diagonal(below.In),
        Out.Diagonal(below.Out),
        Free.Diagonal(below.Free),
        Noise.Diagonal(below.Noise),
        Offset.Above(below.Offset))
    { IsTotal = IsTotal && below.IsTotal };

    /// <summary>The wires between the two become free unknowns.</summary>
    public Side Then(Side next)
    {
        Port.Align(Outputs, next.Inputs);
        return new Side(
            Inputs,
            next.Outputs,
            In.Above(Blocks.Zero(next.Rows, In.Columns)),
            Blocks.Zero(Rows, next.Out.Columns).Above(next.Out),
            Out.Above(next.In).Beside(Free.Diagonal(next.Free)),
            Noise.Diagonal(next.Noise),
            Offset.Above(next.Offset))
        { IsTotal = IsTotal && next.IsTotal }.Simplified();
    }

    public bool IsSameAs(Side other) =>
        Matrices.Zip(other.Matrices).All(pair => pair.First.IsSameAs(pair.Second));

    /// <summary>The same operation on each of the five matrices.</summary>
    public Side Select(Func<Blocks, Blocks> change) =>
        this with { In = change(In), Out = change(Out), Free = change(Free), Noise = change(Noise), Offset = change(Offset) };

    /// <summary>
    /// Solves for each free unknown that an equation gives outright, and drops the unknowns and equations that say nothing.
    /// </summary>
    public Side Simplified()
    {
        Side side = this;
        while (side.Pivots().FirstOrDefault() is (int row, int column, { } factor))
        {
            int[] others = [.. Enumerable.Range(0, side.Rows.Length).Where(other => other != row)];
            Blocks multipliers = (1 / factor) * side.Free.WithRows(others).WithColumns(column);
            side = side.Select(part => part.WithRows(others) - (multipliers * part.WithRows(row)));
        }

        Blocks whole = side.Matrices.Aggregate((some, next) => some.Beside(next));
        int[] telling = [.. Enumerable.Range(0, side.Rows.Length).Where(row => !whole.WithRows(row).IsEmpty)];
        return (side with { Free = UsedColumns(side.Free), Noise = UsedColumns(side.Noise) }).Select(part => part.WithRows(telling));

        static Blocks UsedColumns(Blocks part) =>
            part.WithColumns([.. Enumerable.Range(0, part.Columns.Length).Where(j => !part.WithColumns(j).IsEmpty)]);
    }

    /// <summary>The blocks of <see cref="Free"/> that are the identity times a number which depends on no parameter.</summary>
    private IEnumerable<(int Row, int Column, Number? Factor)> Pivots() =>
        from column in Enumerable.Range(0, Free.Columns.Length)
        from row in Enumerable.Range(0, Rows.Length)
        where Free[row, column].AsScalar is { Symbolic: null }
        select (row, column, Free[row, column].AsScalar);
}
