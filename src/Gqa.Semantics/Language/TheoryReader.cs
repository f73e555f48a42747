using Gqa.Resources;

namespace Gqa.Language;

/// <summary>Reads a theory and everything that it imports.</summary>
internal static class TheoryReader
{
    /// <summary>The built-in axioms, in the order of <see cref="AxiomTable"/>.</summary>
    public static IReadOnlyList<RuleDefinition> AxiomRules => TheoryBinder.AxiomRules;

    /// <summary>Reads the theory, adding its mistakes to the list. The result is whole only if there are none.</summary>
    public static TheoryModule Read(SourceFile source, ImportResolver resolver, ErrorList errors, CancellationToken cancellation = default) =>
        Read(source, _ => resolver, errors, cancellation);

    /// <summary>The same, with a resolver that is made for each reading of the theory and may look at its mistakes so far.</summary>
    public static TheoryModule Read(
        SourceFile source,
        Func<ErrorList, ImportResolver> resolver,
        ErrorList errors,
        CancellationToken cancellation,
        IBindingListener? listener = null)
    {
        var meanings = new LateMeanings();
        TheoryBinder theory = NewReading();
        var binder = new StatementBinder(theory, source, "", _ => null);
        Guard(() => theory.Position, errors, ReadUntilSettled, cancellation);
        foreach (TextError error in theory.Errors.Sorted())
            errors.Add(error);
        IEnumerable<RuleDefinition> visible = binder.Scope.Rules.Values.Select(entry => entry.Rule).OfType<RuleDefinition>();
        return new TheoryModule(source, binder.Lets, theory.Rules) { Axioms = [.. visible.Where(rule => rule.Kind == RuleKind.Axiom)] };

        TheoryBinder NewReading()
        {
            listener?.ReadingBegins();
            var mistakes = new ErrorList();
            return new TheoryBinder(source, resolver(mistakes), meanings) { Errors = mistakes, Listener = listener };
        }

        // Only the last reading knows what each box means, so only its mistakes count.
        void ReadUntilSettled()
        {
            binder.BindAll();
            for (int known = 0; known < meanings.Count;)
            {
                known = meanings.Count;
                theory = NewReading();
                binder = new StatementBinder(theory, source, "", _ => null);
                binder.BindAll();
            }
        }
    }

    /// <summary>Reads text that is one constant expression, or adds its mistakes to the list and returns null.</summary>
    public static Value? ReadValue(SourceFile source, Sort sort, ErrorList errors, CancellationToken cancellation = default) =>
        ReadExpression(source, sort, [], errors, cancellation)?.Constant;

    /// <summary>Reads text that is one expression in these parameters, or adds its mistakes to the list and returns null.</summary>
    public static Template? ReadExpression(
        SourceFile source, Sort sort, IReadOnlyList<Parameter> parameters, ErrorList errors, CancellationToken cancellation = default)
    {
        Template? result = null;
        Guard(() => new Origin(source, default), errors, Read, cancellation);
        return result;

        void Read()
        {
            var lexer = new Lexer(source);
            Expression expression = new ExpressionParser(lexer).Parse();
            if (lexer.Kind != TokenKind.End)
                throw ExpressionParser.Expected(lexer, "an operator or the end of the text");
            result = new ExpressionBinder(source, new Scope(), parameters, errors, new()).Bind(expression, sort);
        }
    }

    private static void Guard(Func<Origin> position, ErrorList errors, Action read, CancellationToken cancellation)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            Limits.FileSize.Check(position().Source.Text.Length);
            read();
        }
        catch (SyntaxException error)
        {
            errors.Add(position().Source, error.Range, ErrorIds.InvalidText, error.Message);
        }
        catch (Exception limit) when (limit is LimitExceededException or OverflowException)
        {
            string message = limit is OverflowException ? $"This passes {Limits.Width}." : limit.Message;
            errors.Add(position().Source, position().Range, ErrorIds.InvalidText, message);
        }
    }
}
