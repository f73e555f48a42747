namespace Gqa.Inference.Engine;

internal readonly record struct Term<T>(int Variable, T Coefficient);

/// <summary>Which variables each row of a sparse system mentions. The equations come first, and then the outputs.</summary>
internal class Pattern
{
    private readonly ChunkedList<int> ends = new();
    private readonly ChunkedList<int> variables = new();

    public int Variables { get; protected set; }

    public int Rows => ends.Count;

    public int Outputs { get; protected set; }

    public int FirstOutput => Rows - Outputs;

    public int Entries => variables.Count;

    /// <summary>The row's entries are numbered from here up to <see cref="End"/>.</summary>
    public int Start(int row) => row == 0 ? 0 : ends[row - 1];

    public int End(int row) => ends[row];

    public int VariableAt(int entry) => variables[entry];

    protected void AddEntry(int variable) => variables.Add(variable);

    protected void EndRow() => ends.Add(variables.Count);
}

/// <summary>
/// Rows Σ coefficient · variable + constant. An equation says that its row is zero, up to independent noise;
/// an output is a row whose law is wanted. A variable has no law but what the equations give it.
/// </summary>
internal sealed class Equations<T> : Pattern
    where T : struct, IScalar<T>
{
    private readonly ChunkedList<T> coefficients = new();
    private readonly ChunkedList<T> constants = new();
    private readonly ChunkedList<T> variances = new();

    // For each condition, the number of equations up to and including its own.
    private readonly ChunkedList<int> conditionEnds = new();

    public T CoefficientAt(int entry) => coefficients[entry];

    public T Constant(int row) => constants[row];

    public T Variance(int equation) => variances[equation];

    /// <summary>A new variable that equals the value, which is used up.</summary>
    public int Define(LinearValue<T> value)
    {
        value.Terms.Add(new Term<T>(Variables, -T.One));
        AddEquation(value);
        return Variables++;
    }

    public void AddCondition(LinearValue<T> difference)
    {
        AddEquation(difference);
        conditionEnds.Add(Rows);
    }

    public void AddOutput(LinearValue<T> value)
    {
        AddRow(value);
        Outputs++;
    }

    /// <summary>The noiseless equations up to a condition, which alone decide whether it can hold with those before it.</summary>
    public Equations<T> Constraints(int lastCondition)
    {
        var constraints = new Equations<T> { Variables = Variables };
        var value = new LinearValue<T>();
        foreach (int row in Enumerable.Range(0, conditionEnds[lastCondition]).Where(row => variances[row].IsZero))
        {
            value.Clear();
            for (int entry = Start(row); entry < End(row); entry++)
                value.Terms.Add(new Term<T>(VariableAt(entry), coefficients[entry]));
            value.Constant = constants[row];
            constraints.AddEquation(value);
        }

        return constraints;
    }

    /// <summary>Flat noise meets any equation at no cost, so such an equation says nothing.</summary>
    private void AddEquation(LinearValue<T> value)
    {
        if (value.IsFlat)
            return;
        AddRow(value);
        variances.Add(value.Variance);
    }

    private void AddRow(LinearValue<T> value)
    {
        foreach ((int variable, T coefficient) in value.Terms)
        {
            AddEntry(variable);
            coefficients.Add(coefficient);
        }

        EndRow();
        constants.Add(value.Constant);
    }
}
