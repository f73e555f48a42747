using CsCheck;
using Gqa.Testing;
using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Tests.Models;

/// <summary>Holds QuadRel to its definition: the least sum of squares over all values of the wires that meet the generators' equations.</summary>
[TestClass]
public sealed class FloatingPointOracleTests
{
    [TestMethod]
    public void CostsAgreeWithAConstrainedLeastSquaresSolve()
    {
        Gen<Number> small = Gen.Int[-2, 2].Select(whole => (Number)whole);
        (int finite, int infinite) = (0, 0);
        foreach ((Diagram diagram, Number[] anywhere) in Gen.Select(Gens.Widths.SelectMany(outputs => Gens.Diagrams(1, outputs, size: 6, scalars: small)), small.Array[4]).Take(150))
        {
            QuadRel relation = QuadRel.Of(diagram);
            Number[] point = anywhere[..(1 + diagram.Outputs)];
            if (relation.Domain() is { IsFeasible: true } domain && anywhere[3].Sign >= 0)
                point = (ExactMatrix.FromRows([[.. domain.Point]]) + (ExactMatrix.FromRows([anywhere[..domain.Directions.Rows]]) * domain.Directions)).Row(0);
            double? expected = Solve(new ProblemModel().Interpret(diagram), point), actual = relation.CostAt(point[..1], point[1..])?.ToDouble();
            Assert.AreEqual(expected is null, actual is null, diagram.ToString());
            Assert.AreEqual(expected ?? 0, actual ?? 0, 1e-7 * (1 + (actual ?? 0)), diagram.ToString());
            (finite, infinite) = actual > 0 ? (finite + 1, infinite) : (finite, infinite + (actual is null ? 1 : 0));
        }

        Assert.IsTrue(finite > 25 && infinite > 25, $"{finite} {infinite}");
    }

    private static double? Solve(Problem problem, Number[] point)
    {
        Equation[] equations = [.. problem.Equations, .. problem.Inputs.Concat(problem.Outputs).Select((wire, i) => new Equation([(wire, 1)], point[i].ToDouble()))];
        List<object> wires = [.. equations.SelectMany(equation => equation.Terms).Select(term => term.Wire).Concat(problem.Squared).Distinct()];

        // The Karush–Kuhn–Tucker system has a solution exactly when the equations have.
        int size = wires.Count + equations.Length;
        Matrix<double> system = Matrix<double>.Build.Dense(size, size);
        Vector<double> right = Vector<double>.Build.Dense(size);
        foreach (int wire in problem.Squared.Select(wire => wires.IndexOf(wire)))
            system[wire, wire] += 1;
        foreach ((int row, Equation equation) in equations.Select((equation, i) => (wires.Count + i, equation)))
        {
            right[row] = equation.Value;
            foreach ((int column, double factor) in equation.Terms.Select(term => (wires.IndexOf(term.Wire), term.Factor)))
                system[column, row] = system[row, column] += factor;
        }

        var spectrum = system.Evd(Symmetricity.Symmetric);
        Vector<double> solution = spectrum.EigenVectors * spectrum.EigenVectors.TransposeThisAndMultiply(right)
            .MapIndexed((i, part) => Math.Abs(spectrum.EigenValues[i].Real) > 1e-10 ? part / spectrum.EigenValues[i].Real : 0);
        return ((system * solution) - right).L2Norm() > 1e-6 ? null : problem.Squared.Sum(wire => Math.Pow(solution[wires.IndexOf(wire)], 2) / 2);
    }

    private sealed record Equation((object Wire, double Factor)[] Terms, double Value = 0);

    private sealed record Problem(object[] Inputs, object[] Outputs, Equation[] Equations, object[] Squared);

    /// <summary>Collects the equations, and solves nothing.</summary>
    private sealed class ProblemModel : IModel<Problem>
    {
        public string Name => "problem";

        public Fragment Fragment => Fragment.Relational;

        public Problem Meaning(Generator generator, Number factor)
        {
            object a = new(), b = new(), c = new();
            return generator switch
            {
                Generator.Copy => new([a], [a, a], [], []),
                Generator.Discard => new([a], [], [], []),
                Generator.Add => new([a, b], [c], [new([(a, 1), (b, 1), (c, -1)])], []),
                Generator.Zero => new([], [a], [new([(a, 1)])], []),
                Generator.Scalar => new([a], [b], [new([(a, factor.ToDouble()), (b, -1)])], []),
                Generator.One => new([], [a], [new([(a, 1)], 1)], []),
                Generator.Normal => new([], [a], [], [a]),
                _ => Meaning(Enum.Parse<Generator>(generator.ToString()["Co".Length..], ignoreCase: true), factor) is var image ? image with { Inputs = image.Outputs, Outputs = image.Inputs } : null!,
            };
        }

        public Problem Permutation(IReadOnlyList<int> sources)
        {
            object[] wires = [.. sources.Select(_ => new object())];
            return new(wires, [.. sources.Select(source => wires[source])], [], []);
        }

        public Problem Compose(Problem first, Problem second) => new(
            first.Inputs, second.Outputs, [.. first.Equations, .. second.Equations, .. first.Outputs.Zip(second.Inputs, (a, b) => new Equation([(a, 1), (b, -1)]))], [.. first.Squared, .. second.Squared]);

        public Problem Tensor(Problem top, Problem bottom) =>
            new([.. top.Inputs, .. bottom.Inputs], [.. top.Outputs, .. bottom.Outputs], [.. top.Equations, .. bottom.Equations], [.. top.Squared, .. bottom.Squared]);
    }
}
