using Gqa.Algebra;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Methods;

/// <summary>
/// How the sampled instances are spread over some of their numeric variables. It is flat when the defined ones obey a linear equation
/// that an undefined one breaks, as those of a sliver do.
/// </summary>
internal sealed class Spread(Func<Variable, bool> isWatched)
{
    // A basis of the defined points, each with a 1 after it.
    private readonly List<Number[]> basis = [];
    private readonly List<Instance> undefined = [];
    private string[]? names;
    private bool isFull;

    /// <summary>An undefined instance that shows the spread to be flat, or null.</summary>
    public Instance? Beyond => isFull || basis.Count == 0 ? null : undefined.FirstOrDefault();

    /// <summary>The equations that the defined instances obey, as in <c>m - n = 0</c>.</summary>
    public string Equations
    {
        get
        {
            Number[][] equations = Subspaces.Complement(ExactMatrix.FromRows([.. basis])).ToRows();
            return string.Join(", ", equations.Select(equation => $"{Sum(equation)} = {-equation[^1]}"));
        }
    }

    public void Place(Instance instance)
    {
        if (isFull || instance.Outcome is not (Outcome.Untried or Outcome.Undefined))
            return;

        // Instances with different variables lie in no one space.
        string[] own = [.. Watched(instance).Select(binding => binding.Variable.Name)];
        isFull = !own.SequenceEqual(names ??= own);
        if (isFull || IsSpanned(instance))
            return;
        if (instance.Outcome == Outcome.Undefined)
        {
            undefined.Add(instance);
            return;
        }

        basis.Add(PointOf(instance));
        isFull = basis.Count > own.Length;
        undefined.RemoveAll(other => isFull || IsSpanned(other));
    }

    private IEnumerable<Binding> Watched(Instance instance) => instance.Bindings.Where(binding => isWatched(binding.Variable));

    private Number[] PointOf(Instance instance) => [.. Watched(instance).Select(binding => (Number)binding.Value), 1];

    private bool IsSpanned(Instance instance) => Echelon.Of(ExactMatrix.FromRows([.. basis, PointOf(instance)])).Rank == basis.Count;

    private string Sum(Number[] equation)
    {
        IEnumerable<string> terms = names!.Zip(equation)
            .Where(term => !term.Second.IsZero)
            .Select(term => term.Second == 1 ? term.First : $"({term.Second})*{term.First}");
        return string.Join(" + ", terms).Replace("+ (-1)*", "- ", StringComparison.Ordinal);
    }
}
