using Gqa.Language;

namespace Gqa.Inference.Programs;

internal sealed partial class ProgramParser
{
    // One token gets one message, however many things it fails to be.
    private int lastMistake = -1;

    private void Expected(string what, string hint = "")
    {
        TextRange range = lexer.Current.Range;
        if (range.Start > lastMistake)
            errors.Add(source, range, ErrorIds.InvalidText, $"Expected {what}, but found {lexer.Describe()}.{SymbolRemedy() ?? hint}");
        lastMistake = range.Start;
        if (errors.IsFull)
            throw new SyntaxException(range, "There are too many mistakes to go on.");
    }

    private string? SymbolRemedy() => source[lexer.Current.Range] switch
    {
        "∘" => " Programs have no '∘'. Write 'let x = s in t' to use the result of s in t, or '*' for a product.",
        "†" => " Programs have no '†'. Write a condition with =:= to reason from a result back to its causes.",
        "⊕" => " Write '+' for a sum, or (s, t) for a pair.",
        _ => lexer.Kind == TokenKind.Invalid && lexer.Remedy() is { Length: > 0 } remedy ? remedy : null,
    };

    /// <summary>
    /// Deals with a token that cannot follow a term. True when it has supplied what was missing, and an operand comes next.
    /// </summary>
    private bool Recover()
    {
        Reduce(Precedence(Opcode.Condition));
        bool inBinding = pending.TryPeek(out PostfixStep top) && top.Opcode == Opcode.Bind;
        bool startsLine = source.Locate(lexer.Current.Range.Start).Line > source.Locate(lexer.Previous.Range.Start).Line;
        bool startsTerm = lexer.Kind is TokenKind.Name or TokenKind.Number or TokenKind.OpenParen or TokenKind.Root && !lexer.Is("in");
        bool isStatement = lexer.Is("let") || (startsLine && startsTerm);
        if (isStatement && inBinding)
            return EndBinding(pending.Pop(), bodyFollows: true);

        Expected(WhatMayFollow(inBinding), isStatement ? "" : Hint(startsTerm));
        emit(new PostfixStep(Opcode.Broken, lexer.Current.Range, 1));
        if (isStatement)
        {
            pending.Push(new PostfixStep(Opcode.Sequence, lexer.Current.Range, 2));
            return true;
        }

        SkipGroup();
        SkipToBoundary();
        return false;
    }

    private string WhatMayFollow(bool inBinding)
    {
        if (inBinding)
            return "an operator or 'in'";
        return brackets > 0 ? "an operator, ',' or ')'" : "an operator or ';'";
    }

    private string Hint(bool startsTerm) => lexer.Kind switch
    {
        TokenKind.Equal or TokenKind.Colon => " A condition is written =:=.",
        TokenKind.Less or TokenKind.LessOrEqual or TokenKind.Greater or TokenKind.GreaterOrEqual or TokenKind.NotEqual =>
            " The only condition that keeps a law Gaussian is =:=.",
        TokenKind.Comma => " A tuple needs parentheses, and a decimal takes a point.",
        TokenKind.Name when lexer.Previous.Kind == TokenKind.Name && source[lexer.Previous.Range] == "input" =>
            " Inputs are declared at the start of the program.",
        _ => startsTerm ? " A product is written with *." : "",
    };

    /// <summary>Skips the rest of a broken term.</summary>
    private void SkipToBoundary()
    {
        while (lexer.Kind != TokenKind.Semicolon && !AtCloser() && !lexer.Is("let"))
            SkipGroup();
    }

    /// <summary>Skips one token, or a parenthesis and all up to its partner.</summary>
    private void SkipGroup()
    {
        int depth = 0;
        do
        {
            depth += lexer.Next().Kind switch { TokenKind.OpenParen => 1, TokenKind.CloseParen => -1, _ => 0 };
        }
        while (depth > 0 && lexer.Kind != TokenKind.End);
    }
}
