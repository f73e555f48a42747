using Gqa.Language;

namespace Gqa.Cli.Server.Features;

internal enum Expected
{
    Term,
    NewName,
    Module,
    Reason,
    Model,
    Sort,
}

/// <summary>The tokens of a statement up to the name that is being typed.</summary>
internal sealed class TypedSoFar
{
    private readonly List<string> tokens = [];

    public TypedSoFar(string text)
    {
        for (var lexer = new Lexer(new SourceFile("", text)); lexer.Kind != TokenKind.End; lexer.Next())
            tokens.Add(lexer.Source[lexer.Current.Range]);
    }

    public Expected Expects => tokens switch
    {
        [.., "import"] => Expected.Module,
        [.., "let" or "rule" or "rewrite" or "gen" or "def" or "as"] => Expected.NewName,
        [.., "by"] or [.., "by", "-"] => Expected.Reason,
        [.., "(" or "," or "-"] when OpenCall() is "simp" or "rule" => Expected.Reason,
        [.., ":"] when OpenCall() is not null => Expected.Sort,
        ["rule", .., "in"] => Expected.Model,
        ["rule", .., ","] when tokens.Contains("in") && !tokens.Skip(tokens.LastIndexOf("in")).Contains("where") => Expected.Model,
        _ => Expected.Term,
    };

    /// <summary>The names in the parentheses after the statement's own, with the widths that stand beside an arrow.</summary>
    public IEnumerable<string> Parameters
    {
        get
        {
            if (tokens is not ["let" or "rule", _, "(", ..])
                yield break;
            for (int i = 3, depth = 1; i < tokens.Count && depth > 0; depth += Nesting(tokens[i++]))
            {
                bool isDeclared = depth == 1 && tokens[i - 1] is "(" or ",";
                bool isWidth = tokens[i - 1] is "->" or "→" || tokens.ElementAtOrDefault(i + 1) is "->" or "→";
                if ((isDeclared || isWidth) && NameCharacters.IsName(tokens[i]))
                    yield return tokens[i];
            }
        }
    }

    private static int Nesting(string token) => token switch
    {
        "(" => 1,
        ")" => -1,
        _ => 0,
    };

    /// <summary>The token before the innermost parenthesis that is still open.</summary>
    private string? OpenCall()
    {
        for (int i = tokens.Count - 1, depth = 0; i > 0; i--)
        {
            depth += Nesting(tokens[i]);
            if (depth > 0)
                return tokens[i - 1];
        }

        return null;
    }
}
