namespace Gqa.Testing;

public sealed partial class Law
{
    /// <summary>Reads one <c>rule</c>, as in a theory file. Definitions may stand before it.</summary>
    /// <example><c>Law.Parse("rule r(f : m -> n) : f ; discard(n) &lt;= discard(m)").Assert();</c></example>
    /// <exception cref="InvalidTextException">The text has mistakes; all are listed.</exception>
    /// <exception cref="ArgumentException">The text states no law, or several.</exception>
    public static Law Parse(string text) => Theory.Parse(text).Laws switch
    {
        [var only] => only,
        [] => throw new ArgumentException("The text states no law. Write one as 'rule name : left = right'.", nameof(text)),
        var laws => throw new ArgumentException($"The text states {laws.Count} laws. Read it with Theory.Parse.", nameof(text)),
    };
}
