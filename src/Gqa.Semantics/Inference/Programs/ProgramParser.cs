using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Inference.Programs;

/// <summary>
/// Parses a program by the shunting-yard method, so that depth costs no stack, and goes on after a mistake.
/// <code>
/// program = [ 'input' name { ',' name } ';' ] term
/// term    = 'let' name '=' term 'in' term | term operator term | ('-' | '√' | 'fst' | 'snd') term
///         | number | name | [ name ] '(' [ term { ',' term } ] ')'
/// </code>
/// Loosest first: the body of a <c>let</c>, <c>;</c>, <c>=:=</c>, <c>+ -</c>, <c>* /</c>,
/// unary minus and <c>√</c>, <c>^</c>, <c>fst snd</c>.
/// </summary>
internal sealed partial class ProgramParser(SourceFile source, ErrorList errors, Action<PostfixStep> emit)
{
    private readonly Lexer lexer = new(source);

    // Operators that lack their last operand, open parentheses, and each let that lacks its "in" (Bind) or its end (Unbind).
    private readonly Stack<PostfixStep> pending = new();
    private int brackets, bindings;

    private bool AtKeyword => lexer.Is("let") || lexer.Is("in") || lexer.Is("fst") || lexer.Is("snd");

    private bool AtEndOfBindingName =>
        lexer.Kind is TokenKind.Equal or TokenKind.Condition or TokenKind.Semicolon or TokenKind.End || lexer.Is("in") || lexer.Is("let");

    /// <summary>Emits steps that leave one value, unless it gives up; it has then reported why.</summary>
    public void Parse()
    {
        try
        {
            ReadInputs();
            do
            {
                ReadOperand();
            }
            while (ReadOperator() && !errors.IsFull);
        }
        catch (SyntaxException fatal)
        {
            errors.Add(source, fatal.Range, ErrorIds.InvalidText, fatal.Message);
        }
    }

    private static int Precedence(Opcode opcode) => opcode switch
    {
        Opcode.Unbind or Opcode.Sequence => 1,
        Opcode.Condition => 2,
        Opcode.Add or Opcode.Subtract => 3,
        Opcode.Multiply or Opcode.Divide => 4,
        Opcode.Negate or Opcode.Root => 5,
        Opcode.Power => 6,
        Opcode.First or Opcode.Second => 7,
        _ => 0,
    };

    private static Opcode? Infix(TokenKind kind) => kind switch
    {
        TokenKind.Semicolon => Opcode.Sequence,
        TokenKind.Condition => Opcode.Condition,
        TokenKind.Plus => Opcode.Add,
        TokenKind.Minus => Opcode.Subtract,
        TokenKind.Star => Opcode.Multiply,
        TokenKind.Slash => Opcode.Divide,
        TokenKind.Caret => Opcode.Power,
        _ => null,
    };

    private Opcode? Prefix() => lexer.Kind switch
    {
        TokenKind.Minus => Opcode.Negate,
        TokenKind.Root => Opcode.Root,
        _ when lexer.Is("fst") => Opcode.First,
        _ when lexer.Is("snd") => Opcode.Second,
        _ => null,
    };

    private void ReadInputs()
    {
        while (lexer.Is("input") && lexer.Peek().Kind == TokenKind.Name)
        {
            lexer.Next();
            do
            {
                if (ReadName("the name of an input") is { } name)
                    emit(new PostfixStep(Opcode.Input, name));
            }
            while (lexer.Accept(TokenKind.Comma));
            if (!lexer.Accept(TokenKind.Semicolon))
                Expected("',' or the ';' that ends the inputs");
        }
    }

    private TextRange? ReadName(string what)
    {
        if (lexer.Kind == TokenKind.Name && !AtKeyword)
            return lexer.Next().Range;
        Expected(what, lexer.Kind == TokenKind.OpenParen ? " Name the whole tuple, and take it apart with fst and snd." : "");
        return null;
    }

    /// <summary>Reads prefixes and opening parentheses, and then one value.</summary>
    private void ReadOperand()
    {
        while (true)
        {
            Work.Charge(1);
            TextRange range = lexer.Current.Range;
            if (Prefix() is { } prefix)
                pending.Push(new PostfixStep(prefix, lexer.Next().Range, 1));
            else if (lexer.Accept("let"))
                ReadBinding();
            else if (ReadValueOrOpen(range))
                return;
        }
    }

    private void ReadBinding()
    {
        int start = lexer.Current.Range.Start;
        TextRange? name = ReadName("a name after 'let'");
        if (name is not null && lexer.Kind != TokenKind.Equal)
            Expected("'=' after the name", lexer.Kind == TokenKind.OpenParen ? " Programs have no functions." : "");
        while (!AtEndOfBindingName)
            lexer.Next();
        if (!lexer.Accept(TokenKind.Equal))
            lexer.Accept(TokenKind.Condition);
        pending.Push(new PostfixStep(Opcode.Bind, name ?? new TextRange(start, start), 1));
        bindings++;
    }

    /// <summary>False when it has opened a parenthesis, so that the value is still to come.</summary>
    private bool ReadValueOrOpen(TextRange range)
    {
        bool named = lexer.Kind == TokenKind.Name && !AtKeyword;
        if (named && (lexer.Is("cos") || lexer.Is("sin")) && lexer.Peek().Kind == TokenKind.OpenParen)
        {
            lexer.Next();
            SkipGroup();
            emit(new PostfixStep(Opcode.Trigonometry, range.Through(lexer.Previous.Range)));
            return true;
        }

        if (named)
            lexer.Next();
        if (lexer.Accept(TokenKind.OpenParen))
            return Open(new PostfixStep(named ? Opcode.Call : Opcode.Tuple, range));
        if (named || lexer.Accept(TokenKind.Number))
        {
            emit(new PostfixStep(named ? Opcode.Name : Opcode.Number, range));
            return true;
        }

        Expected("a term", lexer.Kind == TokenKind.End ? " A program ends in its result; write () for none." : "");
        SkipToBoundary();
        emit(new PostfixStep(Opcode.Broken, range));
        return true;
    }

    private bool Open(PostfixStep bracket)
    {
        if (lexer.Accept(TokenKind.CloseParen))
        {
            emit(bracket with { End = lexer.Previous.Range.End });
            return true;
        }

        brackets++;
        if (brackets > Limits.Nesting.Maximum)
            throw new SyntaxException(bracket.Range, $"This passes {Limits.Nesting}. Name the inner parts with 'let'.");
        pending.Push(bracket with { Operands = 1 });
        return false;
    }

    /// <summary>Reads closing parentheses and then whatever calls for another operand. False at the end of the program.</summary>
    private bool ReadOperator()
    {
        while (true)
        {
            if (Infix(lexer.Kind) is { } opcode)
            {
                bool groupsToTheRight = opcode is Opcode.Sequence or Opcode.Power;
                Reduce(Precedence(opcode) + (groupsToTheRight ? 1 : 0));
                pending.Push(new PostfixStep(opcode, lexer.Next().Range, 2));
                return true;
            }

            if (!AtCloser())
            {
                if (Recover())
                    return true;
                continue;
            }

            Reduce(1);
            if (!pending.TryPop(out PostfixStep open))
                return false;
            bool operandFollows = open.Opcode == Opcode.Bind ? EndBinding(open) : ContinueBracket(open);
            if (operandFollows)
                return true;
        }
    }

    /// <summary>Whether the token ends something that is open.</summary>
    private bool AtCloser() => lexer.Kind switch
    {
        TokenKind.End => true,
        TokenKind.Comma or TokenKind.CloseParen => brackets > 0,
        _ => bindings > 0 && lexer.Is("in"),
    };

    /// <summary>True when the body follows.</summary>
    private bool EndBinding(PostfixStep binding, bool bodyFollows = false)
    {
        bool hasBody = lexer.Is("in") || bodyFollows;
        if (!lexer.Accept("in"))
            Expected($"the 'in' for the 'let' of line {source.Locate(binding.Range.Start).Line}");
        bindings--;
        emit(binding);
        pending.Push(new PostfixStep(Opcode.Unbind, binding.Range, 1));
        if (!hasBody)
            emit(new PostfixStep(Opcode.Broken, lexer.Current.Range));
        return hasBody;
    }

    /// <summary>True when another term follows in the same parentheses.</summary>
    private bool ContinueBracket(PostfixStep bracket)
    {
        if (lexer.Accept(TokenKind.Comma))
        {
            pending.Push(bracket with { Operands = bracket.Operands + 1 });
            return true;
        }

        if (!lexer.Accept(TokenKind.CloseParen))
            Expected($"the ')' that closes the bracket of line {source.Locate(bracket.Range.Start).Line}");
        brackets--;
        emit(bracket with { End = lexer.Previous.Range.End });
        return false;
    }

    private void Reduce(int precedence)
    {
        while (pending.TryPeek(out PostfixStep top) && Precedence(top.Opcode) >= precedence)
            emit(pending.Pop());
    }
}
