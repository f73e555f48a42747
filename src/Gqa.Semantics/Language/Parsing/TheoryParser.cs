namespace Gqa.Language;

/// <summary>
/// Parses theory files.
/// <code>
/// statement = 'let' name [parameters] '=' term
///           | 'rule' name [parameters] ':' term ('=' | '&lt;=') term ['where' conditions] ['in' model,…]
///           | 'gen' name ':' term '->' term [colour [colour]]
///           | 'def' name '=' term [colour [colour]]
///           | 'rewrite' name ':' term (('=' | '&lt;=') term ['by' reason])+
///           | 'import' name ['as' name] ['(' name '=' term,… ')']
///           | 'show' name
/// conditions = comparison,… ('or' comparison,…)*
/// parameter = name [':' ('real' | 'angle' | 'nat' | [class] term '->' term)]
/// reason    = use | 'refl' ['()'] | 'affine()' | 'rule(' use ')' | 'simp(' (use | '+' flag),… ')'
/// use       = ['-'] name ['(' term,… ')']
/// </code>
/// </summary>
internal sealed class TheoryParser
{
    private static readonly string[] Keywords = ["let", "rule", "gen", "def", "rewrite", "import", "show", "theorem"];
    private static readonly string[] WordsAfterAName = [.. Keywords, "by", "where", "in", "or", "as", "lemma", "proposition"];

    private readonly Lexer lexer;
    private readonly ExpressionParser expressions;
    private TextRange? name;

    private TheoryParser(SourceFile source, int start = 0)
    {
        lexer = new Lexer(source, start);
        expressions = new ExpressionParser(lexer);
    }

    public static bool AtStatement(Lexer lexer)
    {
        foreach (string keyword in Keywords)
        {
            if (lexer.Is(keyword))
                return true;
        }

        return false;
    }

    /// <summary>
    /// As in Chyp, <c>by</c>, <c>show</c> and <c>where</c> may be names. Where a name is due, one of them is still the keyword
    /// if what follows could not follow a name, so that a missing term is reported as such.
    /// </summary>
    public static bool AtKeywordAsName(Lexer lexer)
    {
        if (!lexer.Is("by") && !lexer.Is("show") && !lexer.Is("where"))
            return false;
        Token next = lexer.Peek();
        return next.Kind == TokenKind.Name ? WordsAfterAName.Contains(lexer.Source[next.Range]) : next.Kind != TokenKind.Number;
    }

    public static IEnumerable<Statement> Parse(SourceFile source, ErrorList errors)
    {
        var parser = new TheoryParser(source);
        while (parser.lexer.Kind != TokenKind.End && !errors.IsFull)
        {
            if (parser.ReadNext(errors) is { } statement)
                yield return statement;
        }
    }

    /// <summary>The statement whose <see cref="Statement.Extent"/> this is.</summary>
    public static Statement ParseAt(SourceFile source, TextRange extent) =>
        new TheoryParser(source, extent.Start).ReadNext(new ErrorList()) ?? throw new ArgumentException("No statement is there.");

    private static Keyword? KeywordOf(string word) => word switch
    {
        "let" => Keyword.Let,
        "rule" => Keyword.Rule,
        "gen" => Keyword.Gen,
        "def" => Keyword.Def,
        "rewrite" => Keyword.Rewrite,
        "import" => Keyword.Import,
        "show" => Keyword.Show,
        "theorem" or "lemma" or "proposition" => Keyword.Theorem,
        _ => null,
    };

    private static bool IsTheorem(string word) => KeywordOf(word) == Keyword.Theorem;

    private Statement? ReadNext(ErrorList errors)
    {
        TextRange first = lexer.Current.Range;
        return ReadOrRecover(errors) is { } statement
            ? statement with { Extent = first.Through(statement.Name).Through(lexer.Previous.Range) }
            : null;
    }

    /// <summary>The error for text that follows a whole statement.</summary>
    private SyntaxException Surplus(Statement statement)
    {
        SyntaxException error = Expected("an operator or the next statement");
        bool meansWhere = statement is RuleStatement && Spelling.Nearest(lexer.Source[lexer.Current.Range], ["where"]) is not null;
        return meansWhere ? new SyntaxException(error.Range, $"{error.Message} Did you mean 'where'?", "where") : error;
    }

    private Statement? ReadOrRecover(ErrorList errors)
    {
        Token first = lexer.Current;
        string keyword = lexer.Source[first.Range];
        name = null;
        try
        {
            Statement statement = ReadStatement(keyword);

            // A misspelt keyword is the next statement's mistake; anything else is this one's.
            bool atBoundary = lexer.Kind == TokenKind.End || AtStatement(lexer) || IsTheorem(lexer.Source[lexer.Current.Range]);
            if (!atBoundary && MisspeltKeyword() is null)
                throw Surplus(statement);
            return statement;
        }
        catch (SyntaxException error)
        {
            errors.Add(lexer.Source, error.Range, ErrorIds.InvalidText, error.Message, error.Suggestion);
            if (lexer.Current == first)
                lexer.Next();

            // A proof has 'rewrite' steps of its own, which are no statements.
            bool inProof = false;
            while (lexer.Kind != TokenKind.End && (inProof || !AtLikelyStatement()))
            {
                inProof = IsTheorem(keyword) && !lexer.Is("qed") && (inProof || lexer.Is("proof"));
                lexer.Next();
            }

            Keyword? meant = KeywordOf(keyword) ?? KeywordOf(error.Suggestion ?? "");
            return name is { } defined && meant is { } kind ? new BrokenStatement(defined, kind) : null;
        }
    }

    private bool AtLikelyStatement() => AtKeyword() && lexer.Peek().Kind is TokenKind.Name or TokenKind.Minus;

    private bool AtKeyword() => AtStatement(lexer) && !AtKeywordAsName(lexer);

    private string? MisspeltKeyword()
    {
        bool atTwoNames = lexer.Kind == TokenKind.Name && lexer.Peek().Kind == TokenKind.Name;
        return atTwoNames ? Spelling.Nearest(lexer.Source[lexer.Current.Range], Keywords) : null;
    }

    private Statement ReadStatement(string keyword)
    {
        TextRange range = lexer.Current.Range;
        if (!AtStatement(lexer) && !IsTheorem(keyword))
        {
            if (MisspeltKeyword() is not { } meant)
                throw Expected("a statement (let, rule, gen, def, rewrite, import or show)");
            name = lexer.Peek().Range;
            throw new SyntaxException(range, $"Unknown statement '{keyword}'. Did you mean '{meant}'?", meant);
        }

        lexer.Next();
        Keyword? kind = KeywordOf(keyword);
        if (kind == Keyword.Rewrite && lexer.Kind == TokenKind.Minus)
            throw new SyntaxException(lexer.Current.Range, "Chyp's proofs of a converse are not supported. Give the rewrite a name of its own.");
        TextRange defined = ReadName($"a name after '{keyword}'");
        name = defined;
        return kind switch
        {
            Keyword.Let => new LetStatement(defined, ReadParameters(), After(TokenKind.Equal, "'='")),
            Keyword.Def => new DefStatement(defined, After(TokenKind.Equal, "'='"), ReadColours()),
            Keyword.Gen => new GenStatement(defined, After(TokenKind.Colon, "':'"), After(TokenKind.Arrow, "'->'"), ReadColours()),
            Keyword.Rule => ReadRule(defined),
            Keyword.Rewrite => ReadRewrite(defined),
            Keyword.Import => ReadImport(defined),
            Keyword.Show => new ShowStatement(defined),
            _ => throw new SyntaxException(range, $"Chyp's '{keyword} … proof … qed' is not supported. State the proof as a 'rewrite'."),
        };
    }

    private ImportStatement ReadImport(TextRange module)
    {
        TextRange? alias = lexer.Accept("as") ? ReadName("a name after 'as'") : null;
        return new ImportStatement(module, alias, ReadList(() => (ReadName("a name to bind"), After(TokenKind.Equal, "'='"))) ?? []);
    }

    private RuleStatement ReadRule(TextRange defined)
    {
        List<ParameterSyntax> parameters = ReadParameters();
        Expression left = After(TokenKind.Colon, "':'");
        if (lexer.Kind == TokenKind.GreaterOrEqual)
            throw new SyntaxException(lexer.Current.Range, "A law is stated with '=' or '<='. Exchange its sides, and write '<='.");
        if (lexer.Kind is not (TokenKind.Equal or TokenKind.LessOrEqual))
            throw Expected("an operator, '=' or '<='");
        var claim = new ComparisonSyntax(left, lexer.Next(), ReadTerm());
        var alternatives = new List<IReadOnlyList<ComparisonSyntax>>();
        var models = new List<TextRange>();
        while (true)
        {
            if (alternatives.Count == 0 && lexer.Accept("where"))
                ReadAlternatives(alternatives);
            else if (models.Count == 0 && lexer.Accept("in"))
                models.AddRange(ReadSeparated(() => ReadName("a model")));
            else
                return new RuleStatement(defined, parameters, claim, alternatives, models);
        }
    }

    private void ReadAlternatives(List<IReadOnlyList<ComparisonSyntax>> alternatives)
    {
        do
        {
            alternatives.Add([.. ReadSeparated(ReadComparisons).SelectMany(chain => chain)]);
        }
        while (lexer.Accept("or"));
        (TextRange range, string symbol) = Connective();
        if (symbol is "and" or "&&" or "&" or "∧")
            throw new SyntaxException(range, $"Conditions are joined by a comma. Write ',' in place of '{symbol}'.", ",");
        if (symbol is "||" or "|" or "∨")
            throw new SyntaxException(range, $"Alternatives are joined by a word. Write 'or' in place of '{symbol}'.", "or");
    }

    /// <summary>The current token, with the next if that is the same symbol again.</summary>
    private (TextRange Range, string Symbol) Connective()
    {
        TextRange range = lexer.Current.Range, next = lexer.Peek().Range;
        if (next.Start == range.End && lexer.Source.Verbatim(next) == lexer.Source.Verbatim(range))
            range = range.Through(next);
        return (range, lexer.Source.Verbatim(range));
    }

    /// <summary>One comparison, or a chain such as <c>0 &lt; k &lt; 1</c>.</summary>
    private List<ComparisonSyntax> ReadComparisons()
    {
        Expression left = ReadTerm();
        var chain = new List<ComparisonSyntax>();
        while (lexer.Kind.IsComparison())
        {
            chain.Add(new ComparisonSyntax(left, lexer.Next(), ReadTerm()));
            left = chain[chain.Count - 1].Right;
        }

        return chain.Count > 0 ? chain : throw Expected("a comparison (=, !=, <, <=, > or >=)");
    }

    private RewriteStatement ReadRewrite(TextRange defined)
    {
        if (lexer.Kind == TokenKind.OpenParen)
            throw new SyntaxException(lexer.Current.Range, "A rewrite takes no parameters. State the schema as a 'rule', or derive one instance of it.");
        Expression start = After(TokenKind.Colon, "':'");
        var steps = new List<StepSyntax>();
        while (lexer.Kind is TokenKind.Equal or TokenKind.LessOrEqual)
        {
            var step = new StepSyntax(lexer.Next(), ReadTerm(), Tactic.Reflexivity, [], SimplifyFlags.None, null);
            if (lexer.Accept("by"))
            {
                TextRange from = lexer.Current.Range;
                step = ReadReason(step) with { Reason = from.Through(lexer.Previous.Range) };
            }

            steps.Add(step);
        }

        return steps.Count > 0 ? new RewriteStatement(defined, start, steps) : throw Expected("an operator, or '=' and the next term");
    }

    private StepSyntax ReadReason(StepSyntax step)
    {
        bool called = lexer.Peek().Kind == TokenKind.OpenParen;
        if (lexer.Accept("refl") || (called && lexer.Accept("affine")))
        {
            Tactic tactic = lexer.Source[lexer.Previous.Range] == "refl" ? Tactic.Reflexivity : Tactic.Affine;
            ReadList<Token>(() => throw Expected("')'"));
            return step with { Tactic = tactic };
        }

        if (called && lexer.Accept("simp"))
        {
            SimplifyFlags flags = SimplifyFlags.None;
            var rules = new List<RuleUseSyntax>();
            ReadList(() =>
            {
                if (lexer.Accept(TokenKind.Plus))
                    flags |= ReadFlag();
                else
                    rules.Add(ReadRuleUse());
                return true;
            });
            return step with { Tactic = Tactic.Simplify, Rules = rules, Flags = flags };
        }

        bool wrapped = called && lexer.Accept("rule") && lexer.Accept(TokenKind.OpenParen);
        RuleUseSyntax use = ReadRuleUse();
        if (wrapped)
            Expect(TokenKind.CloseParen, "')'");
        return step with { Tactic = Tactic.Rule, Rules = [use] };
    }

    private SimplifyFlags ReadFlag()
    {
        if (lexer.Accept("nodefs"))
            return SimplifyFlags.NoDefinitions;
        return lexer.Accept("nobound") ? SimplifyFlags.NoBound : throw Expected("'nodefs' or 'nobound'");
    }

    private RuleUseSyntax ReadRuleUse()
    {
        bool reversed = lexer.Accept(TokenKind.Minus);
        return new RuleUseSyntax(ReadRuleName(), reversed, ReadList(ReadTerm));
    }

    /// <summary>A name, or one of the paper's labels, which may be several tokens with no space between them, as in <c>r-inv</c>.</summary>
    private TextRange ReadRuleName()
    {
        TextRange range = AtLabelSymbol() ? lexer.Next().Range : ReadName("the name of a rule");
        while (lexer.Current.Range.Start == range.End && (lexer.Kind is TokenKind.Name or TokenKind.Minus || AtLabelSymbol()))
            range = range.Through(lexer.Next().Range);
        return range;

        bool AtLabelSymbol() => lexer.Kind == TokenKind.Number || lexer.Source.Verbatim(lexer.Current.Range) is "•" or "∘";
    }

    private List<ParameterSyntax> ReadParameters() => ReadList(ReadParameter) ?? [];

    private ParameterSyntax ReadParameter()
    {
        TextRange parameter = ReadName("the name of a parameter");
        if (!lexer.Accept(TokenKind.Colon))
            return new ParameterSyntax(parameter, null, null, null);
        TokenKind following = lexer.Peek().Kind;
        if (lexer.Kind == TokenKind.Name && following is TokenKind.Comma or TokenKind.CloseParen)
            return new ParameterSyntax(parameter, lexer.Next().Range, null, null);

        // Before a parenthesis, any name but a class's is a call that gives a width.
        bool isSurelyClass = ClassNames.All.Keys.Any(lexer.Is) && !lexer.Is(ClassNames.Covariance);
        bool classBeforeParenthesis = following == TokenKind.OpenParen && isSurelyClass;
        bool precedesWidth = following is TokenKind.Name or TokenKind.Number || classBeforeParenthesis;
        bool hasClass = lexer.Kind == TokenKind.Name && precedesWidth && !AtKeyword();
        TextRange? sort = hasClass ? lexer.Next().Range : null;
        return new ParameterSyntax(parameter, sort, ReadTerm(), After(TokenKind.Arrow, "'->'"));
    }

    private List<string> ReadColours()
    {
        var colours = new List<string>();
        while (lexer.Kind == TokenKind.String && colours.Count < 2)
        {
            TextRange range = lexer.Next().Range;
            string colour = lexer.Source[new TextRange(range.Start + 1, range.End - 1)];
            if (colour.Length != 6 || !colour.All(Uri.IsHexDigit))
                throw new SyntaxException(range, "A colour is six hexadecimal digits, as in \"ffdddd\".");
            colours.Add(colour);
        }

        return colours;
    }

    /// <summary>Items in parentheses, or null when no parenthesis opens.</summary>
    private List<T>? ReadList<T>(Func<T> readItem)
    {
        if (!lexer.Accept(TokenKind.OpenParen))
            return null;
        List<T> items = lexer.Kind == TokenKind.CloseParen ? [] : ReadSeparated(readItem);
        Expect(TokenKind.CloseParen, "',' or ')'");
        return items;
    }

    private List<T> ReadSeparated<T>(Func<T> readItem)
    {
        var items = new List<T> { readItem() };
        while (lexer.Accept(TokenKind.Comma))
            items.Add(readItem());
        return items;
    }

    private TextRange ReadName(string what) => lexer.Kind == TokenKind.Name && !AtKeyword() ? lexer.Next().Range : throw Expected(what);

    private Expression ReadTerm() => expressions.Parse();

    private Expression After(TokenKind kind, string what)
    {
        Expect(kind, what);
        return ReadTerm();
    }

    private void Expect(TokenKind kind, string what)
    {
        if (!lexer.Accept(kind))
            throw Expected(what);
    }

    private SyntaxException Expected(string what) => ExpressionParser.Expected(lexer, what);
}
