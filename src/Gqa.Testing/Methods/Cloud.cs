using Gqa.Algebra;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Methods;

/// <summary>Sampled instances as points of one space, with the affine hull of the defined ones.</summary>
/// <param name="names">The coordinates.</param>
/// <param name="isDrawn">Whether a user's generator gives some of them. It may have few values, so flatness takes more evidence.</param>
internal sealed class Cloud(string[] names, bool isDrawn)
{
    private const int FewestReturns = 3;
    private const int MostUndefined = 200;

    // Each point has a 1 after it, so that affine hulls are spans.
    private readonly List<Number[]> basis = [];
    private readonly List<(Instance Instance, Number[] Point)> undefined = [];

    // How many defined points have fallen within the hull since it last grew.
    private int returns;

    public int Dimension => names.Length;

    public bool IsFull => basis.Count > names.Length;

    /// <summary>The first defined instance.</summary>
    public Instance? Defined { get; private set; }

    /// <summary>The undefined instances outside the hull, the simplest first.</summary>
    public IEnumerable<Instance> Outside => undefined.OrderBy(each => Complexity(each.Point)).Select(each => each.Instance);

    /// <summary>Whether the defined instances obey a linear equation that an undefined one breaks.</summary>
    public bool LooksFlat => basis.Count > 0 && undefined.Count > 0;

    /// <summary>Whether it looks flat, and neither for want of points nor because the undefined ones are as few.</summary>
    public bool IsFlat => LooksFlat && (!isDrawn || (returns >= FewestReturns && Rank(undefined.Select(each => each.Point)) > basis.Count));

    /// <summary>The equations that the defined instances obey, as in <c>m - n = 0</c>.</summary>
    public string Equations
    {
        get
        {
            Number[][] equations = Subspaces.Complement(ExactMatrix.FromRows([.. basis])).ToRows();
            return string.Join(", ", equations.Select(equation => $"{Sum(equation)} = {-equation[^1]}"));
        }
    }

    public void Place(Instance instance, IEnumerable<Number> coordinates)
    {
        if (IsFull)
            return;
        Number[] point = [.. coordinates, 1];
        if (instance.Outcome == Outcome.Undefined)
        {
            // A divisor vanishes on a thin set, however many of a generator's values lie there.
            bool isThin = isDrawn && instance.Cause == UndefinedCause.DivisionByZero;
            if (!isThin && undefined.Count < MostUndefined && !IsSpanned(point))
                undefined.Add((instance, point));
        }
        else if (IsSpanned(point))
        {
            returns++;
        }
        else
        {
            Defined ??= instance;
            basis.Add(point);
            returns = 0;
            undefined.RemoveAll(other => IsFull || IsSpanned(other.Point));
        }
    }

    private static int Rank(IEnumerable<Number[]> points) => Echelon.Of(ExactMatrix.FromRows([.. points])).Rank;

    private static (int, double) Complexity(Number[] point) =>
        (point.Sum(value => value.ToString().Length), point.Sum(value => Math.Abs(value.ToDouble())));

    private bool IsSpanned(Number[] point) => Rank([.. basis, point]) == basis.Count;

    private string Sum(Number[] equation)
    {
        IEnumerable<string> terms = names.Zip(equation)
            .Where(term => !term.Second.IsZero)
            .Select(term => term.Second == 1 ? term.First : $"({term.Second})*{term.First}");
        return string.Join(" + ", terms).Replace("+ (-1)*", "- ", StringComparison.Ordinal);
    }
}
