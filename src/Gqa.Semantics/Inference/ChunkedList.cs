namespace Gqa.Inference.Engine;

/// <summary>A list that grows by adding chunks, so that millions of items need neither copying nor twice their room.</summary>
internal sealed class ChunkedList<T>
{
    private const int Bits = 15, ChunkSize = 1 << Bits;

    private T[][] chunks = [new T[8]];

    public int Count { get; private set; }

    public ref readonly T this[int index] => ref chunks[index >> Bits][index & (ChunkSize - 1)];

    /// <summary>Appends an item and returns its index.</summary>
    public int Add(T item)
    {
        int chunk = Count >> Bits, offset = Count & (ChunkSize - 1);
        if (chunk == chunks.Length)
            chunks = [.. chunks, new T[ChunkSize]];
        else if (offset == chunks[chunk].Length)
            Array.Resize(ref chunks[chunk], 4 * offset);
        chunks[chunk][offset] = item;
        return Count++;
    }
}
