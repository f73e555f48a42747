namespace Gqa.Inference.Tables;

/// <summary>Finds the columns in use.</summary>
internal static class ColumnChoice
{
    /// <summary>
    /// The positions of the predictors, then that of the response. Without a list of predictors, all others but row labels are.
    /// </summary>
    /// <exception cref="InvalidTextException">A name fits no column or several, or a column is used twice.</exception>
    public static int[] Of(TableHeader header, string response, IReadOnlyList<string>? predictors)
    {
        var errors = new List<TextError>();
        int last = Locate(header, response, errors);
        Limits.Terms.Check(predictors?.Count ?? header.Names.Length - header.LabelColumns.Count - 2);
        var columns = new List<int>();
        foreach (string name in predictors ?? Others(header, response))
        {
            int column = Locate(header, name, errors);
            if (column >= 0 && (column == last || columns.Contains(column)))
            {
                string role = column == last ? "both the response and a predictor" : "among the predictors twice";
                errors.Add(header.Row.Error(column, $"The column {Cells.Show(name)} is {role}. Name it once."));
            }

            columns.Add(column);
        }

        return errors.Count == 0 ? [.. columns, last] : throw new InvalidTextException(errors);
    }

    private static List<string> Others(TableHeader header, string response)
    {
        string[] responses = [.. header.Matches(response).Select(column => header.Names[column])];
        return [.. header.Names.Where((name, column) => name.Length > 0 && !header.LabelColumns.Contains(column)).Except(responses)];
    }

    private static int Locate(TableHeader header, string name, List<TextError> errors)
    {
        int[] matches = header.Matches(name);
        if (matches is [var only])
            return only;
        errors.Add(matches.Length == 0 ? header.UnknownColumn(name) : NamedAlike(header, matches[0], matches[1], name));
        return -1;
    }

    private static TextError NamedAlike(TableHeader header, int first, int second, string name) =>
        header.Row.Error(second, $"Columns {first + 1} and {second + 1} are both named {Cells.Show(name)}. Rename one.");
}
