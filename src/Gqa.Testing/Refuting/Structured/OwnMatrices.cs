using Gqa.Algebra;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>Square matrices that are read off a law.</summary>
internal static class OwnMatrices
{
    private const int MostConstants = 6;
    private const int MostPolynomials = 8;

    /// <summary>The square matrices and the numbers in an instance, each with its negative, its inverse and its transpose.</summary>
    public static ExactMatrix[] Constants(Premises premises, Claim? claim)
    {
        IEnumerable<Claim> claims = premises.Given.SelectMany(alternative => alternative).Concat(claim is null ? [] : [claim]);
        AtomMap[] atoms =
        [
            .. from each in claims
               from side in new[] { each.Left, each.Right }
               from node in Wiring.Of(side, unfoldBoxes: true).Nodes
               select AtomMap.Of(node.Atom, mirrored: false),
        ];
        IEnumerable<ExactMatrix> squares = atoms.Select(atom => atom.Matrix).Where(matrix => matrix.Rows == matrix.Columns);
        IEnumerable<ExactMatrix> numbers = atoms
            .SelectMany(atom => atom.Matrix.Entries.Concat(atom.Offset.Entries).Append(atom.Variance))
            .Select(number => ExactMatrix.FromRows([number]));
        return [.. squares.Concat(numbers).Where(IsTelling).Distinct().Take(MostConstants).SelectMany(Kin).Distinct()];
    }

    /// <summary>
    /// The companion matrices of the polynomials that the law holds in one variable. Those show when the variable is x times the identity:
    /// they are what the evaluator asks to be zero.
    /// </summary>
    public static ExactMatrix[] Companions(Trial trial, Chooser others, int position)
    {
        var asked = new List<Polynomial>();
        using (var run = new SymbolicRun(Region.Everywhere, setAside: _ => { }) { Asked = asked.Add })
        {
            try
            {
                Number x = run.Free(0);
                trial.Run((variable, at) => at == position && variable is Variable.Shaped f ? Scaled(f.Domain, x) : others(variable, at));
            }
            catch (Exception error) when (error is LimitExceededException || UserCode.IsFault(error))
            {
                // What was asked until then stands.
            }
        }

        return [.. asked.Where(IsInX).Distinct().Take(MostPolynomials).SelectMany(CompanionsOf).Distinct()];
    }

    private static bool IsInX(Polynomial polynomial) => polynomial is { IsUnivariate: true, Variable: 0 };

    private static IEnumerable<ExactMatrix> CompanionsOf(Polynomial polynomial) =>
        from part in polynomial.Factors().Select(each => each.Factor).Append(polynomial)
        where part.Degree <= StructuredMatrices.Widest
        select Patterns.Companion([.. part.Coefficients.Select(coefficient => coefficient.Constant)]);

    private static Diagram Scaled(DiagramDomain domain, Number x) =>
        Diagrams.Matrix(new ExactMatrix(domain.Outputs, domain.Inputs, (i, j) => i == j ? x : 0));

    private static bool IsTelling(ExactMatrix matrix) =>
        !matrix.IsPlainZero && !matrix.Equals(ExactMatrix.Identity(matrix.Rows)) && !matrix.Equals(-ExactMatrix.Identity(matrix.Rows));

    private static ExactMatrix[] Kin(ExactMatrix matrix)
    {
        ExactMatrix inverse = Subspaces.PseudoInverse(matrix);
        return [matrix, -matrix, inverse, -inverse, matrix.Transpose()];
    }
}
