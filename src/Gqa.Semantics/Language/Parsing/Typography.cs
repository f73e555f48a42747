namespace Gqa.Language;

/// <summary>The characters of printed mathematics: what those that are read stand for, and what to write for the others.</summary>
internal static class Typography
{
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>The plain character that one stands for.</summary>
    public static char Plain(char c) => c <= '~' ? c : Unadorned(c);

    private static char Unadorned(char c) => c switch
    {
        '\u2212' or '\u2010' or '\u2011' or '\u2012' or '\u2013' => '-',
        '\u201C' or '\u201D' => '"',
        '⊗' or '×' or '∗' or '·' or '⋅' => '*',
        '÷' or '\u2215' or '\u2044' => '/',
        '⨾' or '⨟' or '\u037E' => ';',
        '⩽' or '≦' => '≤',
        '⩾' or '≧' => '≥',
        '⟶' => '→',
        _ => c,
    };

    /// <summary>Between diagrams a dot means either composition, depending on the author, so it multiplies numbers only.</summary>
    public static bool IsDot(string symbol) => symbol is "·" or "⋅";

    public static bool IsRaisedDigit(char c) => c > '~' && RaisedDigits.Contains(c);

    public static bool IsRaisedSign(char c) => c is '⁻' or '⁺';

    /// <summary>A character of a number, as it is written on the line.</summary>
    public static char Lowered(char c) => c switch
    {
        '⁻' => '-',
        '⁺' => '+',
        _ when IsRaisedDigit(c) => (char)('0' + RaisedDigits.IndexOf(c)),
        _ => Plain(c),
    };

    /// <summary>What to write in place of a symbol that cannot be read where it stands, or null.</summary>
    public static string? Remedy(string symbol) => symbol switch
    {
        "∘" or "◦" or "○" => "Write 'f ; g' for 'g ∘ f': diagrams compose from left to right.",
        "†" => "For 'f†' write mirror(f), which reflects a diagram, or dual(f), which exchanges its colours.",
        "⊕" => "Write '*' or '⊗' to put diagrams side by side, and '+' to add numbers.",
        "∛" or "∜" => "Exact numbers hold square roots only.",
        "′" or "’" => "Write a prime as '.",
        "\U0001D70B" or "\U0001D6D1" => "Write pi or π.",
        "\0" => "Remove it, or save the whole file as UTF-8.",
        "^" => "Put parentheses round a power of a power, as in (x²)^3.",
        [(>= '¼' and <= '¾') or (>= '⅐' and <= '⅞')] => "Write a fraction with '/', as in 1/2.",
        [>= '！' and <= '～'] => $"Write '{(char)(symbol[0] - '！' + '!')}'.",
        [var first, ..] when IsRaisedDigit(first) || IsRaisedSign(first) || first is 'ⁿ' or '⁽' =>
            "A raised exponent is one integer after its base. Write any other with '^'.",
        _ => null,
    };
}
