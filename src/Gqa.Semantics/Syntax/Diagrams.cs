using Gqa.Numbers;
using Gqa.Syntax;

namespace Gqa;

/// <summary>
/// The generators and derived forms. Write <c>using static Gqa.Diagrams;</c> and compose them with <c>&gt;&gt;</c> and <c>*</c>.
/// </summary>
public static class Diagrams
{
    /// <summary>1 → 2: x ↦ (x, x).</summary>
    public static Diagram Copy => Primitive.Of(Generator.Copy);

    /// <summary>1 → 0: forgets its input.</summary>
    public static Diagram Discard => Primitive.Of(Generator.Discard);

    /// <summary>2 → 1: (x, y) ↦ x + y.</summary>
    public static Diagram Add => Primitive.Of(Generator.Add);

    /// <summary>0 → 1: the value 0.</summary>
    public static Diagram Zero => Primitive.Of(Generator.Zero);

    /// <summary>0 → 1: the value 1.</summary>
    public static Diagram One => Primitive.Of(Generator.One);

    /// <summary>0 → 1: N(0, 1), or the cost y²/2.</summary>
    public static Diagram Normal => Primitive.Of(Generator.Normal);

    /// <summary>0 → 1: any value, at no cost.</summary>
    public static Diagram Codiscard => Primitive.Of(Generator.Codiscard);

    /// <summary>2 → 1: requires its inputs to be equal, and passes their value on.</summary>
    public static Diagram Cocopy => Primitive.Of(Generator.Cocopy);

    /// <summary>1 → 2: any two values whose sum is the input.</summary>
    public static Diagram Coadd => Primitive.Of(Generator.Coadd);

    /// <summary>1 → 0: requires its input to be 0.</summary>
    public static Diagram Cozero => Primitive.Of(Generator.Cozero);

    /// <summary>1 → 0: requires its input to be 1.</summary>
    public static Diagram Coone => Primitive.Of(Generator.Coone);

    /// <summary>1 → 0: the cost x²/2.</summary>
    public static Diagram Conormal => Primitive.Of(Generator.Conormal);

    /// <summary>0 → 2: any two equal values; <c>codiscard ; copy</c>.</summary>
    public static Diagram Cup { get; } = new Abbreviation(() => "cup", Codiscard >> Copy);

    /// <summary>2 → 0: requires its inputs to be equal; <c>cocopy ; discard</c>.</summary>
    public static Diagram Cap { get; } = new Abbreviation(() => "cap", Cocopy >> Discard);

    /// <summary>1 → 1: one wire.</summary>
    public static Diagram Id { get; } = new Identity(1);

    /// <summary>0 → 0: no wires.</summary>
    public static Diagram Empty { get; } = new Identity(0);

    /// <summary>2 → 2: two wires cross.</summary>
    public static Diagram Swap { get; } = new Permutation([1, 0]);

    /// <summary>1 → 1: y = kx.</summary>
    public static Diagram Scalar(Number k) => Primitive.Of(Generator.Scalar, k);

    /// <summary>1 → 1: the relation x = ky.</summary>
    public static Diagram Coscalar(Number k) => Primitive.Of(Generator.Coscalar, k);

    /// <summary>0 → n: the point with these coordinates.</summary>
    public static Diagram Const(params Number[] values) => values.Length == 0 ? Empty : new ConstAtom([.. values]);

    /// <summary>columns → rows: y = Ax, with A given row by row, as in <c>Matrix([1, 2], [3, 4])</c>.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static Diagram Matrix(params Number[][] rows) => Matrix(ExactMatrix.FromRows(rows));

    /// <summary>columns → rows: y = Ax.</summary>
    public static Diagram Matrix(ExactMatrix matrix) => matrix switch
    {
        { Rows: 0 } => Layout.Repeat(Discard, matrix.Columns),
        { Columns: 0 } => Layout.Repeat(Zero, matrix.Rows),
        _ => new MatrixAtom(matrix),
    };

    /// <summary>2 → 2: the matrix with rows (cos φ, −sin φ) and (sin φ, cos φ).</summary>
    public static Diagram Rotate(Angle phi) => new Abbreviation(() => $"rotate({phi})", Matrix([phi.Cos, -phi.Sin], [phi.Sin, phi.Cos]));

    /// <summary>0 → 1: N(mean, variance). It takes no square root.</summary>
    /// <exception cref="UndefinedValueException">The variance is negative.</exception>
    public static Diagram Gaussian(Number mean, Number variance) =>
        new GaussianAtom(mean, CheckNotNegative(variance, "variance", UndefinedCause.NegativeVariance));

    /// <summary>0 → n: N(mean, covariance), for an affine mean 0 → n and a linear covariance n → n. It takes no square root.</summary>
    /// <exception cref="ArgumentException">An operand has another arity or class.</exception>
    /// <exception cref="UndefinedValueException">The covariance is not symmetric and positive semidefinite.</exception>
    public static Diagram Gaussian(Diagram mean, Diagram covariance) => Forms.Gaussian(mean, covariance);

    /// <summary>n → 1: the sum of the inputs.</summary>
    /// <exception cref="UndefinedValueException">The count is negative.</exception>
    public static Diagram Sum(int count) => Forms.Sum(CheckWidth(count));

    /// <summary>1 → n: the input on every output.</summary>
    /// <exception cref="UndefinedValueException">The count is negative.</exception>
    public static Diagram Copies(int count) => Forms.Copies(CheckWidth(count));

    /// <summary>0 → 0: a constant cost.</summary>
    /// <exception cref="UndefinedValueException">The cost is negative.</exception>
    public static Diagram Score(Number cost) => new ScoreAtom(CheckNotNegative(cost, "score", UndefinedCause.NegativeScore));

    /// <summary>n → n: wires that run straight through.</summary>
    /// <exception cref="UndefinedValueException">The count is negative.</exception>
    public static Diagram Wires(int count) => new Identity(CheckWidth(count));

    /// <summary>n → n: output i is input <c>sources[i]</c>.</summary>
    /// <exception cref="ArgumentException">The sources are not 0 to n − 1, each once.</exception>
    public static Diagram Permute(params int[] sources)
    {
        bool[] seen = new bool[sources.Length];
        foreach (int source in sources)
        {
            if (source < 0 || source >= seen.Length)
                throw NoPermutation(source, "out of range", seen.Length);
            if (seen[source])
                throw NoPermutation(source, "there twice", seen.Length);
            seen[source] = true;
        }

        return sources.Length == 0 ? Empty : new Permutation([.. sources]);
    }

    /// <summary>m + n → n + m: the first m wires pass the next n.</summary>
    /// <exception cref="UndefinedValueException">A count is negative.</exception>
    public static Diagram SwapBundles(int m, int n)
    {
        int total = CheckWidth(CheckWidth(m) + CheckWidth(n));
        return new Abbreviation(() => $"swap({m}, {n})", new Permutation([.. Enumerable.Range(0, total).Select(i => (i + m) % total)]));
    }

    internal static int CheckWidth(int count)
    {
        Limits.Width.Check(count);
        return count >= 0 ? count : Leniency.StandIn(0, Negative(count, "width", UndefinedCause.NegativeWidth));
    }

    private static ArgumentException NoPermutation(Number source, string fault, int count) =>
        new($"This is no permutation: {source} is {fault}. List each of 0 to {count - 1} once.");

    private static Number CheckNotNegative(Number value, string what, UndefinedCause cause) =>
        value >= 0 ? value : Leniency.StandIn<Number>(1, Negative(value, what, cause));

    private static UndefinedValueException Negative(Number value, string what, UndefinedCause cause) =>
        new(cause, $"A {what} must be at least 0, but {value.Describe()} is negative.");
}
