using CsCheck;
using Gqa.Algebra;
using Gqa.Testing.Claims;
using Gqa.Testing.Constructing;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Guarding;

/// <summary>
/// The values of one instance, with nothing special about them: every entry is a prime of its own, so none is zero and no two agree.
/// Later attempts vary the widths, and the sizes of the values, since <c>s - t</c> is a covariance only where s is the larger.
/// </summary>
internal sealed class GenericValues(int attempt, int widest, IReadOnlySet<string> covariances, PCG pcg)
{
    // Each is below eight times each other one.
    private static readonly int[] Primes =
        [.. Enumerable.Range(53, 350).Where(n => Enumerable.Range(2, 19).All(factor => n % factor != 0))];

    private int nextPrime = pcg.Below(Primes.Length);

    public object Choose(Variable variable, int position) => variable switch
    {
        Variable.Nat => (Number)NextWidth(),
        Variable.Real => NextSigned() * NextScale() / 100,
        Variable.Rotation => attempt % 2 == 0 ? 2 * Angle.Atan2(NextSigned(), NextPrime()) : pcg.Draw(Gens.Angles),
        Variable.Shaped { Domain.Class: DiagramClass.Linear or DiagramClass.Invertible } shaped when covariances.Contains(shaped.Name) =>
            Matrix(Covariance(shaped.Domain.Outputs)),
        Variable.Shaped shaped => Next(shaped.Domain),
        _ => ((Variable.Drawn)variable).At(pcg.Next(), pcg.Next64()),
    };

    private int NextWidth() => (attempt % 8) switch
    {
        0 or 1 or 4 => 2,
        2 or 5 => 1 + pcg.Below(3),
        3 => 1,
        6 => 1 + pcg.Below(2),
        _ => 1 + pcg.Below(Math.Min(widest, 3 + (attempt / 12))),
    };

    private Number NextScale() => attempt == 0 ? 1 : ((Number)10).Pow(pcg.Pick(-6, -3, -2, -2, 0, 0, 0, 2));

    private Number NextPrime()
    {
        // The stride shares no factor with the number of primes, so all come round before one returns.
        nextPrime = (nextPrime + 17) % Primes.Length;
        return Primes[nextPrime];
    }

    private Number NextSigned() => NextPrime() * pcg.Pick(1, -1);

    private Diagram Next(DiagramDomain domain)
    {
        int rows = domain.Outputs;
        Diagram diagram = domain.Class switch
        {
            DiagramClass.Covariance => Matrix(Covariance(rows)),
            DiagramClass.Orthogonal => Matrix(Reflection(Dense(rows, 1))),
            DiagramClass.Linear or DiagramClass.Invertible => Matrix(Dense(rows, domain.Inputs)),
            DiagramClass.Affine => Maps.Of(Dense(rows, domain.Inputs), Dense(rows, 1), ExactMatrix.Zero(rows, rows)),
            _ => Maps.Of(Dense(rows, domain.Inputs), Dense(rows, 1), Covariance(rows)),
        };
        return domain.Class == DiagramClass.Invertible && !domain.Contains(diagram) ? Wires(rows) : diagram;
    }

    private static ExactMatrix Reflection(ExactMatrix normal) =>
        ExactMatrix.Identity(normal.Rows) - ((normal + normal) * Subspaces.PseudoInverse(normal));

    private ExactMatrix Dense(int rows, int columns)
    {
        Number scale = NextScale();
        return new ExactMatrix(rows, columns, (_, _) => scale * NextSigned());
    }

    /// <summary>A symmetric matrix is positive definite when each entry of its diagonal outweighs the rest of its row.</summary>
    private ExactMatrix Covariance(int size)
    {
        Number scale = NextScale();
        var lower = new ExactMatrix(size, size, (i, j) => (i - j) switch
        {
            0 => scale * NextPrime(),
            > 0 => scale * NextSigned() / (8 * size),
            _ => 0,
        });
        return new ExactMatrix(size, size, (i, j) => lower[Math.Max(i, j), Math.Min(i, j)]);
    }
}
