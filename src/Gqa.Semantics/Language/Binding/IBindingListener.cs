namespace Gqa.Language;

/// <summary>Hears what the binder makes of each name and term, in imported files too. An editor builds its index from this.</summary>
internal interface IBindingListener
{
    /// <summary>A theory may be read several times, and only the last reading counts; see <see cref="LateMeanings"/>.</summary>
    void ReadingBegins();

    /// <summary>The subterm that a name, a number, an operator or a bracket completes, with the names that it could see.</summary>
    void SubtermBound(Origin token, NodeKind kind, Operand value, IReadOnlyList<Parameter> parameters, Scope scope);

    /// <summary>The rule is null when its definition has a mistake.</summary>
    void RuleCited(Origin name, Origin definition, RuleDefinition? rule);

    /// <summary>Comes after the statement's subterms, when the scope holds what it defines.</summary>
    void StatementBound(SourceFile source, Statement statement, Scope scope);
}
