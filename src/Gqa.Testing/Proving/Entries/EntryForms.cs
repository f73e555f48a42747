using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Proving.Entries;

/// <summary>
/// The normal form of a diagram variable, with a real or angle parameter for each entry. Each member of the class means the same in
/// QuadRel, and so in every model, as the form does at some values; and the form is a member at all values that it accepts.
/// </summary>
internal sealed class EntryForms(string name, Func<Variable, object> valueOf)
{
    /// <summary>The form in the words of a proof.</summary>
    public static string Describe(string name, DiagramClass diagramClass) => diagramClass switch
    {
        DiagramClass.Linear => $"{name} is the matrix of the entries {name}[i,j].",
        DiagramClass.Invertible => $"{name} is the matrix of the entries {name}[i,j], whose determinant is not 0.",
        DiagramClass.Orthogonal => $"{name} is a product of plane rotations by angles {name}[i,j], with a reflection if {name}.r = 0.",
        DiagramClass.Covariance => $"{name} is L D Lᵀ, with L unit triangular and D the diagonal of the {name}.d[i] >= 0.",
        DiagramClass.Affine => $"{name} is A x + b.",
        DiagramClass.Causal => $"{name} is A x + b + L z, with L unit triangular, and z[i] noise of variance {name}.d[i] >= 0.",
        DiagramClass.Extended => $"{name} is A x + b + L z, {Sources(name)}",
        _ => $"{name} is infeasible if {name}.s < 0. Otherwise it has that score, and its wires are b + L z, {Sources(name)}",
    };

    /// <summary>Null where the values give no member of the class.</summary>
    public Diagram? Of(DiagramDomain domain) => domain.Class switch
    {
        DiagramClass.Linear => Matrix(Dense(name, domain.Outputs, domain.Inputs)),
        DiagramClass.Invertible => Invertible(domain.Inputs),
        DiagramClass.Orthogonal => Matrix(Orthogonal(domain.Inputs)),
        DiagramClass.Covariance => Covariance(domain.Inputs),
        DiagramClass.Affine => Map(domain.Inputs, Empty, ExactMatrix.Zero(domain.Outputs, 0)),
        DiagramClass.Causal => Causal(domain.Inputs, domain.Outputs),
        DiagramClass.Extended => Extended(domain.Inputs, domain.Outputs),
        _ => Relation(domain.Inputs, domain.Outputs),
    };

    private static string Sources(string name) =>
        $"with L unit triangular, and z[i] noise of variance {name}.d[i], or free if that is negative.";

    /// <summary>Expansion along the first row, which divides by nothing and so splits no case.</summary>
    private static Number Determinant(ExactMatrix square)
    {
        Number sum = square.Rows == 0 ? 1 : 0;
        for (int column = 0; column < square.Columns; column++)
        {
            var minor = new ExactMatrix(square.Rows - 1, square.Rows - 1, (i, j) => square[i + 1, j < column ? j : j + 1]);
            Number term = square[0, column] * Determinant(minor);
            sum += column % 2 == 0 ? term : -term;
        }

        return sum;
    }

    private static ExactMatrix PlaneRotation(int size, int first, int second, Angle angle)
    {
        Number[][] rows = ExactMatrix.Identity(size).ToRows();
        (rows[first][first], rows[first][second]) = (angle.Cos, -angle.Sin);
        (rows[second][first], rows[second][second]) = (angle.Sin, angle.Cos);
        return ExactMatrix.FromRows(rows, size);
    }

    private Diagram? Invertible(int size)
    {
        ExactMatrix matrix = Dense(name, size, size);
        return Determinant(matrix).IsZero ? null : Matrix(matrix);
    }

    /// <summary>Rotations clear an orthogonal matrix column by column, and leave the identity but for the sign of its last entry.</summary>
    private ExactMatrix Orthogonal(int size)
    {
        ExactMatrix product = ExactMatrix.Identity(size);
        for (int column = 0; column < size; column++)
        {
            for (int row = column + 1; row < size; row++)
                product *= PlaneRotation(size, column, row, (Angle)valueOf(new Variable.Rotation($"{name}[{row + 1},{column + 1}]")));
        }

        bool reflects = size > 0 && Real($"{name}.r").IsZero;
        return new ExactMatrix(size, size, (i, j) => reflects && j == size - 1 ? -product[i, j] : product[i, j]);
    }

    private Diagram? Covariance(int size)
    {
        Number[] variances = Variances(size);
        if (!Array.TrueForAll(variances, variance => variance >= 0))
            return null;
        ExactMatrix lower = UnitLower(size);
        return Matrix(lower * ExactMatrix.Diagonal(variances) * lower.Transpose());
    }

    private Diagram? Causal(int inputs, int outputs)
    {
        Number[] variances = Variances(outputs);
        return Array.TrueForAll(variances, variance => variance >= 0) ? Noisy(inputs, variances) : null;
    }

    private Diagram Extended(int inputs, int outputs) => Noisy(inputs, Variances(outputs));

    /// <summary>Each output is free, or affine in the earlier ones with noise of its own. That makes L unit triangular.</summary>
    private Diagram Noisy(int inputs, Number[] variances)
    {
        Diagram sources = Layout.Stack(variances.Select(variance => variance >= 0 ? Gaussian(0, variance) : Codiscard).ToArray());
        return Map(inputs, sources, UnitLower(variances.Length));
    }

    /// <summary>A cost that is finite somewhere is its least value plus an extended Gaussian on all its wires.</summary>
    private Diagram Relation(int inputs, int outputs)
    {
        Number score = Real($"{name}.s");
        bool isFeasible = score >= 0;
        if (!isFeasible)
            return Layout.Stack(One >> Cozero, Discard.Thick(inputs), Codiscard.Thick(outputs));
        Diagram joint = Wires(inputs) * Extended(0, inputs + outputs);
        return (joint >> (Cap.Thick(inputs) * Wires(outputs))) * Score(score);
    }

    /// <summary>It holds <c>one</c> at all values, so it has no colour swap, and nothing is proved of its dual.</summary>
    private Diagram Map(int inputs, Diagram sources, ExactMatrix weights)
    {
        ExactMatrix all = Dense($"{name}.A", weights.Rows, inputs).Beside(weights).Beside(Dense($"{name}.b", weights.Rows, 1));
        return (Wires(inputs) * sources * One) >> Matrix(all);
    }

    private ExactMatrix Dense(string label, int rows, int columns) => new(rows, columns, (i, j) => Real($"{label}[{i + 1},{j + 1}]"));

    private ExactMatrix UnitLower(int size) => new(size, size, (i, j) => (i - j) switch
    {
        > 0 => Real($"{name}.L[{i + 1},{j + 1}]"),
        0 => 1,
        _ => 0,
    });

    private Number[] Variances(int count) => [.. Enumerable.Range(1, count).Select(i => Real($"{name}.d[{i}]"))];

    private Number Real(string label) => (Number)valueOf(new Variable.Real(label));
}
