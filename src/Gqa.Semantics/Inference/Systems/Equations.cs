namespace Gqa.Inference.Engine;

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
