using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA007: a false law fails nothing until it is asserted, or its verdict is read.</summary>
internal sealed class LawsMustBeUsed(Compilation compilation, Library library)
{
    private const string Law = "Law";

    public Diagnostic? Check(IExpressionStatementOperation statement, ISymbol owner, CancellationToken cancellation)
    {
        IOperation expression = statement.Operation;
        if (expression is not ISimpleAssignmentOperation assignment)
            return IsDropped(expression, owner, cancellation) ? Dropped(expression) : null;
        if (assignment.Target is not ILocalReferenceOperation target || !IsUnread(target.Local, assignment.Value))
            return null;
        return IsDropped(assignment.Value, owner, cancellation)
            ? Unread(target.Local, assignment.Value, target.Syntax.GetLocation())
            : null;
    }

    public Diagnostic? Check(IVariableDeclaratorOperation declarator, ISymbol owner, CancellationToken cancellation)
    {
        ILocalSymbol local = declarator.Symbol;
        if (declarator.Initializer?.Value is not { } value || !IsUnread(local, value))
            return null;
        return IsDropped(value, owner, cancellation) ? Unread(local, value, local.Locations[0]) : null;
    }

    private static IOperation LastCall(IOperation expression) =>
        expression is IConditionalAccessOperation access ? LastCall(access.WhenNotNull) : expression;

    private static bool IsNamedAsDiscard(ILocalSymbol local) => local.Name[0] == '_' && local.Name.All(c => c == '_' || char.IsDigit(c));

    private static Diagnostic Unread(ILocalSymbol local, IOperation value, Location name)
    {
        string what = value.Type?.Name == Law ? "law" : "verdict";
        string message = $"The {what} in '{local.Name}' is never used, so a false law would pass. Call {local.Name}.Assert().";
        return Descriptors.DroppedLaw.At(name, message);
    }

    private bool IsUnread(ILocalSymbol local, IOperation value)
    {
        if (!IsLawOrVerdict(value.Type) || local is { IsRef: true } or { Name: "" } || IsNamedAsDiscard(local))
            return false;
        return References.In(value).To(local).All(use => use.IsAssigned());
    }

    private Diagnostic Dropped(IOperation expression)
    {
        string message = (expression.Type?.Name, OriginOf(expression)) switch
        {
            (Law, ILocalReferenceOperation or IParameterReferenceOperation) =>
                "This makes a new law and drops it; the law that it starts from is unchanged. Keep the result, or call Assert() on it.",
            (Law, _) => "This law is made and never checked, so it would pass if it were false. Call Assert() on it.",
            _ => "Check returns its verdict and throws nothing for a false law. Call Assert() on the result, or read it.",
        };
        return Descriptors.DroppedLaw.At(expression.Syntax.GetLocation(), message);
    }

    /// <summary>What a chain of the library's methods starts from.</summary>
    public IOperation OriginOf(IOperation expression) =>
        expression is IInvocationOperation { Instance: { } receiver } call && library.Declares(call.TargetMethod)
            ? OriginOf(receiver)
            : expression;

    private bool IsLawOrVerdict(ITypeSymbol? type) => type is { Name: Law or "LawResult" or "TheoryResult" } && library.Declares(type);

    private bool IsDropped(IOperation expression, ISymbol owner, CancellationToken cancellation)
    {
        if (!IsLawOrVerdict(expression.Type) || LastCall(expression) is not IInvocationOperation call)
            return false;
        bool isUnasserted = IsUnasserted(call) || OnlyMakesLaws(call.TargetMethod, cancellation);
        return isUnasserted && !ExpectedExceptions.Surround(expression, owner);
    }

    private bool IsUnasserted(IInvocationOperation call) => library.Declares(call.TargetMethod) && call.TargetMethod.Name != "Assert";

    /// <summary>A helper may assert or store the law that it returns, unless it makes that law in the act of returning it.</summary>
    private bool OnlyMakesLaws(IMethodSymbol helper, CancellationToken cancellation)
    {
        if (helper.IsVirtual || helper.IsOverride || helper.DeclaringSyntaxReferences is not [var declaration])
            return false;
        if (References.Bind(compilation, declaration.GetSyntax(cancellation), cancellation) is not { } body)
            return false;
        List<IOperation> code = [.. body.Descendants()];
        bool judges = code.Exists(step => step is IThrowOperation || step.UsedMember()?.Name is "Assert" or "Passed" or "Verdict");
        List<IReturnOperation> returns = [.. code.OfType<IReturnOperation>().Where(exit => IsLawOrVerdict(exit.ReturnedValue?.Type))];
        return !judges && returns.Count > 0 && returns.TrueForAll(exit => IsFresh(exit.ReturnedValue!));

        bool IsFresh(IOperation value) => OriginOf(value) is IInvocationOperation origin && IsUnasserted(origin);
    }
}
