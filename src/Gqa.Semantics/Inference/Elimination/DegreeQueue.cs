namespace Gqa.Inference.Engine;

/// <summary>Variables in buckets by degree, as doubly linked lists. Within a bucket, the last one in is the first out.</summary>
internal sealed class DegreeQueue(int capacity)
{
    // Links hold a variable plus one, so that zero ends a list.
    private readonly int[] heads = new int[capacity + 1];
    private readonly (int Degree, int Previous, int Next)[] links = new (int, int, int)[capacity + 1];
    private int least;

    public int DegreeOf(int variable) => links[variable + 1].Degree;

    public void Add(int variable, int degree)
    {
        links[variable + 1] = (degree, 0, heads[degree]);
        links[heads[degree]].Previous = variable + 1;
        heads[degree] = variable + 1;
        least = Math.Min(least, degree);
    }

    public void Remove(int variable)
    {
        (int degree, int previous, int next) = links[variable + 1];
        links[next].Previous = previous;
        if (previous == 0)
            heads[degree] = next;
        else
            links[previous].Next = next;
    }

    public void Move(int variable, int degree)
    {
        Remove(variable);
        Add(variable, degree);
    }

    /// <summary>A variable of least degree; there must be one.</summary>
    public int Peek()
    {
        while (heads[least] == 0)
            least++;
        return heads[least] - 1;
    }
}
