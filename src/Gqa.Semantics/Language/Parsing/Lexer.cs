using System.Globalization;

namespace Gqa.Language;

internal enum TokenKind : byte
{
    End, Invalid, Name, Number, String,
    Semicolon, Plus, Minus, Star, Slash, Caret, Comma, Colon, Arrow,
    OpenParen, CloseParen, OpenBracket, CloseBracket,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,

    /// <summary><c>=:=</c>, in programs.</summary>
    Condition,

    /// <summary><c>√</c></summary>
    Root,
}

internal readonly record struct Token(TokenKind Kind, TextRange Range);

/// <summary>Splits theories, diagrams and programs into tokens, with one token of look-ahead.</summary>
internal sealed class Lexer
{
    // Longer symbols first. "==" and "~>" are Chyp's spellings.
    private static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        (";", TokenKind.Semicolon), ("*", TokenKind.Star), ("(", TokenKind.OpenParen), (")", TokenKind.CloseParen), (",", TokenKind.Comma),
        ("=:=", TokenKind.Condition), ("==", TokenKind.Equal), ("=\u0338", TokenKind.NotEqual), ("=", TokenKind.Equal),
        ("->", TokenKind.Arrow), ("-", TokenKind.Minus),
        ("+", TokenKind.Plus), ("/", TokenKind.Slash), ("^", TokenKind.Caret), (":", TokenKind.Colon),
        ("[", TokenKind.OpenBracket), ("]", TokenKind.CloseBracket),
        ("!=", TokenKind.NotEqual), ("<=", TokenKind.LessOrEqual), ("~>", TokenKind.LessOrEqual), ("<", TokenKind.Less),
        (">=", TokenKind.GreaterOrEqual), (">", TokenKind.Greater),
        ("→", TokenKind.Arrow), ("≠", TokenKind.NotEqual), ("≤", TokenKind.LessOrEqual), ("≥", TokenKind.GreaterOrEqual),
        ("√", TokenKind.Root),
    ];

    private readonly string text;

    public Lexer(SourceFile source, int start = 0)
    {
        Source = source;
        text = source.Text;
        Current = Scan(new Token(TokenKind.End, new TextRange(start, start)));
    }

    public SourceFile Source { get; }

    public Token Current { get; private set; }

    public Token Previous { get; private set; }

    public TokenKind Kind => Current.Kind;

    public Token Peek() => Scan(Current);

    public Token Next()
    {
        Previous = Current;
        Current = Scan(Current);
        return Previous;
    }

    public bool Accept(TokenKind kind) => Kind == kind && Next().Kind == kind;

    public bool Accept(string word) => Is(word) && Accept(TokenKind.Name);

    public bool Is(string word) =>
        Kind == TokenKind.Name
        && Current.Range.End - Current.Range.Start == word.Length
        && string.CompareOrdinal(text, Current.Range.Start, word, 0, word.Length) == 0;

    /// <summary>The value of a number token.</summary>
    public static Number ValueOf(SourceFile source, TextRange range)
    {
        string written = source.Verbatim(range);
        bool isShortInteger = int.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out int integer);
        return isShortInteger ? integer : Numbers.DecimalText.Parse(new string([.. written.Select(Typography.Lowered)]));
    }

    /// <summary>The current token as a message names it.</summary>
    public string Describe()
    {
        if (Kind == TokenKind.End)
            return "the end of the text";
        char first = text[Current.Range.Start];
        int point = char.IsSurrogatePair(text, Current.Range.Start) ? char.ConvertToUtf32(text, Current.Range.Start) : first;
        return Kind == TokenKind.Invalid && (char.IsControl(first) || first > '~')
            ? $"the character U+{point.ToString("X4", CultureInfo.InvariantCulture)}"
            : $"'{Source.Quote(Current.Range)}'";
    }

    /// <summary>A sentence, with a space before it, on what to write in place of a current token that does not fit; or nothing.</summary>
    public string Remedy()
    {
        string symbol = Source[Current.Range];
        if ((Kind == TokenKind.Invalid || symbol == "ⁿ") && Typography.Remedy(symbol) is { } remedy)
            return " " + remedy;
        bool followsFactor = Previous.Kind is TokenKind.Number or TokenKind.Name or TokenKind.CloseParen;
        return followsFactor && (Kind == TokenKind.Root || symbol == "π") ? " A product is written with *." : "";
    }

    // Editors that break a line at Unicode's separators show what follows one as code.
    private static bool EndsComment(char c) => SourceFile.IsLineBreak(c) || c is '\u0085' or '\u2028' or '\u2029';

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u2060' or '\u001A';

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int offset) => offset < text.Length ? Typography.Plain(text[offset]) : '\n';

    private int Skip(int offset, Func<char, bool> skipped)
    {
        while (offset < text.Length && skipped(At(offset)))
            offset++;
        return offset;
    }

    // Most of a text is blanks and names, so these two do without the call of a delegate for each character.
    private int SkipBlanks(int offset)
    {
        while (offset < text.Length && IsBlank(text[offset]))
            offset++;
        return offset;
    }

    private int SkipName(int offset)
    {
        while (offset < text.Length && NameCharacters.Continues(text[offset]))
            offset++;
        return offset;
    }

    private bool IsRaisedAt(int offset) =>
        At(offset) > '~' && Typography.IsRaisedDigit(At(Typography.IsRaisedSign(At(offset)) ? offset + 1 : offset));

    private Token Scan(Token last)
    {
        // A raised exponent is two tokens on one range: the '^' that it implies, and then its number.
        bool afterRaised = last.Kind is TokenKind.Caret or TokenKind.Number && IsRaisedAt(last.Range.Start);
        if (afterRaised && last.Kind == TokenKind.Caret)
            return last with { Kind = TokenKind.Number };

        int from = last.Range.End;
        int start = SkipBlanks(from);
        while (At(start) == '#')
            start = SkipBlanks(Skip(start, c => !EndsComment(c)));
        if (start >= text.Length)
            return new Token(TokenKind.End, new TextRange(from, from));
        (TokenKind kind, int end) = Measure(start);

        // '^' groups to the right, which would turn x²^3 into x^8.
        bool afterBase = !afterRaised && last.Kind is TokenKind.Name or TokenKind.Number or TokenKind.CloseParen;
        bool lacksBase = kind == TokenKind.Caret && !afterBase && (afterRaised || IsRaisedAt(start));
        return new Token(lacksBase ? TokenKind.Invalid : kind, new TextRange(start, end));
    }

    private (TokenKind Kind, int End) Measure(int start)
    {
        char first = At(start);
        if (NameCharacters.Starts(first))
            return (TokenKind.Name, SkipName(start));
        if (IsDigit(first) || (first == '.' && IsDigit(At(start + 1))))
            return (TokenKind.Number, EndOfNumber(start));
        if (IsRaisedAt(start))
            return (TokenKind.Caret, Skip(start + 1, Typography.IsRaisedDigit));
        if (first == '"')
        {
            int close = Skip(start + 1, c => c != '"' && !EndsComment(c));
            return At(close) == '"' ? (TokenKind.String, close + 1) : (TokenKind.Invalid, start + 1);
        }

        foreach ((string symbol, TokenKind kind) in Symbols)
        {
            if (symbol[0] == first && ContinuesAs(symbol, start))
                return (kind, start + symbol.Length);
        }

        return (TokenKind.Invalid, start + (char.IsSurrogatePair(first, At(start + 1)) ? 2 : 1));
    }

    private bool ContinuesAs(string symbol, int start) =>
        (symbol.Length < 2 || symbol[1] == At(start + 1)) && (symbol.Length < 3 || symbol[2] == At(start + 2));

    private int EndOfNumber(int start)
    {
        int end = Skip(start, IsDigit);
        if (At(end) == '.')
            end = Skip(end + 1, IsDigit);
        int exponent = end + (At(end + 1) is '+' or '-' ? 2 : 1);
        return At(end) is 'e' or 'E' && IsDigit(At(exponent)) ? Skip(exponent, IsDigit) : end;
    }
}
