using System.Text;
using Gqa.Language;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>
/// Collects statements for a theory file that stands alone. A name shadows a built-in one for all later statements,
/// so a statement whose name the others use goes last, and takes a prime if one after it still does.
/// </summary>
internal sealed class TheoryWriter
{
    private readonly List<Statement> statements = [];
    private bool importsAxioms;

    public void AddLet(string name, Diagram term)
    {
        string text = term.ToString();
        var used = new HashSet<string>();
        for (var lexer = new Lexer(new SourceFile(name, text)); lexer.Kind != TokenKind.End; lexer.Next())
        {
            if (lexer.Kind == TokenKind.Name)
                used.Add(lexer.Source[lexer.Current.Range]);
        }

        statements.Add(new Statement(name, chosen => $"let {chosen} = {text}\n", used));
    }

    public void AddRewrite(string name, Derivation derivation)
    {
        string chain = derivation.Chain;
        importsAxioms = true;
        statements.Add(new Statement(name, chosen => $"\nrewrite {chosen} :\n{chain}\n", derivation.Axioms));
    }

    public void AddComment(string text) =>
        statements.Add(new Statement("", _ => $"\n# {text.ReplaceLineEndings("\n# ")}\n", new HashSet<string>()));

    /// <exception cref="LimitExceededException">The file would be too large to read.</exception>
    public string Write()
    {
        var text = new StringBuilder(importsAxioms ? "import gqa\n" : "");
        ILookup<string, Statement> users = statements.SelectMany(statement => statement.Uses.Select(name => (name, statement)))
            .ToLookup(use => use.name, use => use.statement);
        HashSet<string> names = [.. statements.Select(statement => statement.Name)];
        var written = new HashSet<Statement>();
        foreach (Statement statement in statements.OrderBy(statement => users[statement.Name].Any(user => user != statement)))
        {
            written.Add(statement);
            string name = statement.Name;
            if (!users[name].All(written.Contains))
            {
                while (!names.Add(name))
                    name += "'";
            }

            Limits.FileSize.Check(text.Append(statement.Print(name)).Length);
        }

        return text.ToString().TrimStart('\n');
    }

    private sealed record Statement(string Name, Func<string, string> Print, IReadOnlySet<string> Uses);
}
