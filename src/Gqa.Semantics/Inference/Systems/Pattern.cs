namespace Gqa.Inference.Engine;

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
