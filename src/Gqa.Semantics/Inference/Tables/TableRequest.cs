namespace Gqa.Inference.Tables;

/// <summary>Which columns of a table to read, and how.</summary>
/// <param name="Response">The column that is read last.</param>
/// <param name="Predictors">The columns before it, or null for all others but row labels.</param>
/// <param name="Mark">The decimal mark.</param>
/// <param name="RefusesGaps">Whether a missing value is an error. Otherwise its row is left out.</param>
internal sealed record TableRequest(string Response, IReadOnlyList<string>? Predictors, DecimalMark Mark, bool RefusesGaps);
