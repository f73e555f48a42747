using Gqa.Language;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>The statements of a file as they are written, for copying into another.</summary>
internal sealed class SourceStatements
{
    private readonly Dictionary<string, Written> lets = [];
    private readonly Dictionary<int, Written> byNamePosition = [];

    public SourceStatements(SourceFile source)
    {
        for (var lexer = new Lexer(source); lexer.Kind != TokenKind.End;)
        {
            bool isLet = lexer.Is("let");
            lexer.Next();
            TextRange name = lexer.Next().Range;
            var used = new HashSet<string>();
            for (; lexer.Kind != TokenKind.End && !AtStatement(lexer); lexer.Next())
                used.Add(source[lexer.Current.Range]);
            var written = new Written(source[name], name.Start, source.Verbatim(new TextRange(name.End, lexer.Previous.Range.End)), used);
            byNamePosition[name.Start] = written;
            if (isLet)
                lets[written.Name] = written;
        }
    }

    /// <summary>What follows the rule's name.</summary>
    public string TailOf(RuleDefinition rule)
    {
        // The file may have lined its colons up.
        string[] parts = byNamePosition[rule.Origin.Range.Start].Tail.Split(" :");
        return string.Join(" :", parts.Select(part => part.TrimEnd(' ')));
    }

    /// <summary>The <c>let</c> statements of this file that the rules use, directly or not, in order.</summary>
    public IEnumerable<string> LetsUnder(IEnumerable<RuleDefinition> rules)
    {
        var needed = new HashSet<Written>();
        var pending = new Stack<Written>(rules.Select(rule => byNamePosition[rule.Origin.Range.Start]));
        while (pending.TryPop(out Written? user))
        {
            foreach (Written let in user.Uses.Where(lets.ContainsKey).Select(name => lets[name]).Where(let => let.Position < user.Position))
            {
                if (needed.Add(let))
                    pending.Push(let);
            }
        }

        return needed.OrderBy(let => let.Position).Select(let => $"let {let.Name}{let.Tail}");
    }

    // 'rule(' is a reason.
    private static bool AtStatement(Lexer lexer) =>
        TheoryParser.AtStatement(lexer) && !TheoryParser.AtKeywordAsName(lexer) && lexer.Peek().Kind == TokenKind.Name;

    private sealed record Written(string Name, int Position, string Tail, HashSet<string> Uses);
}
