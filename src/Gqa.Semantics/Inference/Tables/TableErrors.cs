namespace Gqa.Inference.Tables;

/// <summary>
/// The mistakes in a table's rows. One fault often repeats down a column, so only its first few are kept and the rest counted.
/// </summary>
internal sealed class TableErrors
{
    private const int MostOfAKind = 5;
    private const int Most = 100;

    private readonly List<(int Kind, TextError Error)> errors = [];
    private readonly Dictionary<int, long> counts = [];

    public bool Any => errors.Count > 0;

    public bool IsFull => errors.Count >= Most;

    /// <summary>
    /// Counts a mistake, and says whether it is one to <see cref="Add"/>. The kind is a column, or negative for a fault of the whole row.
    /// </summary>
    public bool Count(int kind)
    {
        long count = counts.GetValueOrDefault(kind) + 1;
        counts[kind] = count;
        return count <= MostOfAKind && !IsFull;
    }

    public void Add(int kind, TextError error) => errors.Add((kind, error));

    public void ThrowIfAny()
    {
        if (Any)
            throw new InvalidTextException([.. errors.Select((each, index) => WithRest(each.Kind, each.Error, index))]);
    }

    private TextError WithRest(int kind, TextError error, int index)
    {
        long rest = counts[kind] - MostOfAKind;
        bool isLastOfKind = errors.FindLastIndex(each => each.Kind == kind) == index;
        if (rest <= 0 || !isLastOfKind)
            return error;
        string where = kind < 0 ? "of this kind" : "in this column";
        return new TextError(error.Source, error.Range, error.Id, $"{error.Message} Further mistakes {where}: {rest}.");
    }
}
