using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA007: a false law fails nothing until it is asserted, or its verdict is read.</summary>
internal sealed class LawsMustBeUsed(Library library)
{
    private const string Law = "Law";

    public void CheckStatement(OperationAnalysisContext context)
    {
        IOperation expression = ((IExpressionStatementOperation)context.Operation).Operation;
        if (expression.Kind == OperationKind.SimpleAssignment)
        {
            if (expression is ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } assignment)
                CheckStored(context, target.Local, assignment.Value, target.Syntax.GetLocation());
        }
        else if (IsDropped(context, expression))
        {
            Report(context, expression);
        }
    }

    public void CheckLocal(OperationAnalysisContext context)
    {
        var declarator = (IVariableDeclaratorOperation)context.Operation;
        if (declarator.Initializer is { } initializer && IsLawOrVerdict(initializer.Value.Type))
            CheckStored(context, declarator.Symbol, initializer.Value, declarator.Symbol.Locations[0]);
    }

    private static IOperation LastCall(IOperation expression) =>
        expression is IConditionalAccessOperation access ? LastCall(access.WhenNotNull) : expression;

    private static bool IsNamedAsDiscard(ILocalSymbol local) => local.Name[0] == '_' && local.Name.All(c => c == '_' || char.IsDigit(c));

    private void CheckStored(OperationAnalysisContext context, ILocalSymbol local, IOperation value, Location name)
    {
        if (!IsLawOrVerdict(value.Type) || local is { IsRef: true } or { Name: "" } || IsNamedAsDiscard(local))
            return;
        if (References.In(value).To(local).Any(use => !use.IsAssigned()) || !IsDropped(context, value))
            return;
        string what = value.Type?.Name == Law ? "law" : "verdict";
        string message = $"The {what} in '{local.Name}' is never used, so a false law would pass. Call {local.Name}.Assert().";
        context.ReportDiagnostic(Descriptors.DroppedLaw.At(name, message));
    }

    private void Report(OperationAnalysisContext context, IOperation expression)
    {
        string message = (expression.Type?.Name, OriginOf(expression)) switch
        {
            (Law, ILocalReferenceOperation or IParameterReferenceOperation) =>
                "This makes a new law and drops it; the law that it starts from is unchanged. Keep the result, or call Assert() on it.",
            (Law, _) => "This law is made and never checked, so it would pass if it were false. Call Assert() on it.",
            _ => "Check returns its verdict and throws nothing for a false law. Call Assert() on the result, or read it.",
        };
        context.ReportDiagnostic(Descriptors.DroppedLaw.At(expression.Syntax.GetLocation(), message));
    }

    /// <summary>What a chain of the library's methods starts from.</summary>
    public IOperation OriginOf(IOperation expression) =>
        expression is IInvocationOperation { Instance: { } receiver } call && library.Declares(call.TargetMethod)
            ? OriginOf(receiver)
            : expression;

    private bool IsLawOrVerdict(ITypeSymbol? type) => type is { Name: Law or "LawResult" or "TheoryResult" } && library.Declares(type);

    private bool IsDropped(OperationAnalysisContext context, IOperation expression)
    {
        if (!IsLawOrVerdict(expression.Type) || context.IsGeneratedCode || LastCall(expression) is not IInvocationOperation call)
            return false;
        if (expression.Root().Syntax.IsUnfinished())
            return false;
        bool isUnasserted = IsUnasserted(call) || OnlyMakesLaws(call.TargetMethod, context);
        return isUnasserted && !ExpectedExceptions.Surround(expression, context.ContainingSymbol);
    }

    private bool IsUnasserted(IInvocationOperation call) => library.Declares(call.TargetMethod) && call.TargetMethod.Name != "Assert";

    /// <summary>A helper may assert or store the law that it returns, unless it makes that law in the act of returning it.</summary>
    private bool OnlyMakesLaws(IMethodSymbol helper, OperationAnalysisContext context)
    {
        if (helper.IsVirtual || helper.IsOverride || helper.DeclaringSyntaxReferences is not [var declaration])
            return false;
        CancellationToken cancellation = context.CancellationToken;
        if (References.Bind(context.Compilation, declaration.GetSyntax(cancellation), cancellation) is not { } body)
            return false;
        List<IOperation> code = [.. body.Descendants()];
        bool judges = code.Exists(step => step is IThrowOperation || step.UsedMember()?.Name is "Assert" or "Passed" or "Verdict");
        List<IReturnOperation> returns = [.. code.OfType<IReturnOperation>().Where(exit => IsLawOrVerdict(exit.ReturnedValue?.Type))];
        return !judges && returns.Count > 0 && returns.TrueForAll(exit => IsFresh(exit.ReturnedValue!));

        bool IsFresh(IOperation value) => OriginOf(value) is IInvocationOperation origin && IsUnasserted(origin);
    }
}
