namespace Gqa.Language;

/// <summary>Ends the statement that is being parsed. The parser reports it and goes on with the next.</summary>
internal sealed class SyntaxException(TextRange range, string message, string? suggestion = null) : Exception(message)
{
    public TextRange Range { get; } = range;

    public string? Suggestion { get; } = suggestion;
}

/// <summary>
/// Parses numbers, angles and diagrams, which share one grammar, by the shunting-yard method.
/// <code>
/// term    = operand | ('-' | '√') term | term (';' | '+' | '-' | '*' | '/' | '^') term
/// operand = number | name | name '(' terms ')' | name '[' terms ']' | '[' terms ']' | '(' term ')'
/// </code>
/// </summary>
internal sealed class ExpressionParser(Lexer lexer)
{
    private readonly List<Node> output = [];
    private readonly Stack<Node> pending = new();
    private int depth;

    public static bool AtReservedWord(Lexer lexer) =>
        (TheoryParser.AtStatement(lexer) || lexer.Is("by") || lexer.Is("where")) && !TheoryParser.AtKeywordAsName(lexer);

    /// <summary>An error at the current token; or just after the last one, when the current one belongs to the next statement.</summary>
    public static SyntaxException Expected(Lexer lexer, string what)
    {
        TextRange previous = lexer.Previous.Range;
        bool atNextStatement = TheoryParser.AtStatement(lexer) && previous.End > 0;
        TextRange range = atNextStatement ? new TextRange(previous.End, previous.End) : lexer.Current.Range;
        string hint = lexer.Kind switch
        {
            TokenKind.Greater when lexer.Peek().Kind == TokenKind.Greater => " In text, ';' composes in sequence.",
            TokenKind.Invalid when lexer.Source[lexer.Current.Range] == "?" => " Chyp's holes are not supported: write the term.",
            _ => lexer.Remedy(),
        };
        return new SyntaxException(range, $"Expected {what}, but found {lexer.Describe()}.{hint}");
    }

    private static int Precedence(NodeKind kind) => kind switch
    {
        NodeKind.Sequence => 1,
        NodeKind.Add or NodeKind.Subtract => 2,
        NodeKind.Multiply or NodeKind.Divide => 3,
        NodeKind.Negate or NodeKind.Root => 4,
        NodeKind.Power => 5,
        _ => 0,
    };

    private static NodeKind? Infix(TokenKind kind) => kind switch
    {
        TokenKind.Semicolon => NodeKind.Sequence,
        TokenKind.Plus => NodeKind.Add,
        TokenKind.Minus => NodeKind.Subtract,
        TokenKind.Star => NodeKind.Multiply,
        TokenKind.Slash => NodeKind.Divide,
        TokenKind.Caret => NodeKind.Power,
        _ => null,
    };

    private static TokenKind Closer(NodeKind kind) =>
        kind is NodeKind.Group or NodeKind.Call ? TokenKind.CloseParen : TokenKind.CloseBracket;

    /// <summary>Reads the next expression. One parser serves a whole file.</summary>
    public Expression Parse()
    {
        output.Clear();
        pending.Clear();
        depth = 0;
        int start = lexer.Current.Range.Start;
        do
        {
            ReadOperand();
        }
        while (ReadOperator());
        return new Expression([.. output], new TextRange(start, lexer.Previous.Range.End));
    }

    private void ReadOperand()
    {
        while (true)
        {
            TextRange range = lexer.Current.Range;
            if (lexer.Accept(TokenKind.Minus))
            {
                pending.Push(new Node(NodeKind.Negate, range, 1, range.End));
                continue;
            }

            if (lexer.Accept(TokenKind.Root))
            {
                pending.Push(new Node(NodeKind.Root, range, 1, range.End));
                continue;
            }

            NodeKind kind = ReadOperandStart();
            if (kind is NodeKind.Number or NodeKind.Name || (kind != NodeKind.Group && lexer.Accept(Closer(kind))))
            {
                output.Add(new Node(kind, range, 0, lexer.Previous.Range.End));
                return;
            }

            if (++depth > Limits.Nesting.Maximum)
                throw new SyntaxException(range, $"This passes {Limits.Nesting}. Name the inner parts with 'let'.");
            pending.Push(new Node(kind, range, 1, range.End));
        }
    }

    private NodeKind ReadOperandStart()
    {
        if (lexer.Accept(TokenKind.Number))
            return NodeKind.Number;
        if (lexer.Accept(TokenKind.OpenParen))
            return NodeKind.Group;
        if (lexer.Accept(TokenKind.OpenBracket))
            return NodeKind.Row;
        if (AtReservedWord(lexer) || !lexer.Accept(TokenKind.Name))
            throw Expected(lexer, "a diagram or a number");
        if (lexer.Accept(TokenKind.OpenParen))
            return NodeKind.Call;
        return lexer.Accept(TokenKind.OpenBracket) ? NodeKind.Index : NodeKind.Name;
    }

    /// <summary>Reads closing brackets and then an operator or a comma. False at the end of the expression.</summary>
    private bool ReadOperator()
    {
        while (true)
        {
            if (Infix(lexer.Kind) is { } kind)
            {
                // Only ^ groups to the right.
                Reduce(Precedence(kind) + (kind == NodeKind.Power ? 1 : 0));
                TextRange range = lexer.Next().Range;
                pending.Push(new Node(kind, range, 2, range.End));
                return true;
            }

            Reduce(1);
            if (pending.Count == 0)
                return false;
            Node open = pending.Pop();
            if (open.Kind != NodeKind.Group && lexer.Accept(TokenKind.Comma))
            {
                pending.Push(open with { Count = open.Count + 1 });
                return true;
            }

            if (!lexer.Accept(Closer(open.Kind)))
                throw Unclosed(open);
            depth--;
            output.Add(WithRowsUnwrapped(open) with { End = lexer.Previous.Range.End });
        }
    }

    /// <summary>Reads <c>matrix([[a, b], [c, d]])</c>, in which meanings print their matrices, as <c>matrix([a, b], [c, d])</c>.</summary>
    private Node WithRowsUnwrapped(Node call)
    {
        bool hasListOfRows = output is [.., { Kind: NodeKind.Row }, { Kind: NodeKind.Row, Count: > 0 }];
        if (call is not { Kind: NodeKind.Call, Count: 1 } || !hasListOfRows || lexer.Source[call.Range] != "matrix")
            return call;
        int rows = output[output.Count - 1].Count;
        output.RemoveAt(output.Count - 1);
        return call with { Count = rows };
    }

    private SyntaxException Unclosed(Node open)
    {
        char closer = Closer(open.Kind) == TokenKind.CloseParen ? ')' : ']';
        int line = lexer.Source.Locate(open.Range.Start).Line;
        return Expected(lexer, $"an operator or the '{closer}' that closes the bracket of line {line}");
    }

    private void Reduce(int precedence)
    {
        while (pending.Count > 0 && Precedence(pending.Peek().Kind) >= precedence)
            output.Add(pending.Pop());
    }
}
