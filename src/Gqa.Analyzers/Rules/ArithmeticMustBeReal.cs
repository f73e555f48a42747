using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA008: C# works out <c>1 / 2</c> and <c>s ^ 2</c> as integers before it converts them to a <c>Number</c>.</summary>
internal sealed class ArithmeticMustBeReal(Library library)
{
    public Diagnostic? Check(IBinaryOperation binary)
    {
        if (!Remainders.IsInteger(binary.Type) || binary.Syntax is not BinaryExpressionSyntax syntax)
            return null;
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Divide => CheckQuotient(binary),
            BinaryOperatorKind.ExclusiveOr => CheckPower(binary, syntax),
            _ => null,
        };
    }

    private static bool IsFloating(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    /// <summary>The expression whose value is made from this one by arithmetic or choice, if there is one.</summary>
    private static IOperation? Carrier(IOperation value) => value.Parent switch
    {
        IBinaryOperation binary when IsArithmetic(binary.OperatorKind) && IsNumeric(binary) => binary,
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus } signed => signed,

        // A cast to an integer type says that the integer is meant.
        IConversionOperation conversion when IsFloating(conversion.Type) || (conversion.IsImplicit && IsNumeric(conversion)) => conversion,
        IConditionalOperation choice when choice.Condition != value => choice,
        ISwitchExpressionArmOperation arm when arm.Value == value => arm.Parent,
        _ => null,
    };

    private static bool IsArithmetic(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    private static bool IsNumeric(IOperation operation) => Remainders.IsInteger(operation.Type) || IsFloating(operation.Type);

    private static IOperation Outermost(IOperation value)
    {
        while (Carrier(value) is { } outer)
            value = outer;
        return value;
    }

    /// <summary>Whether an inner division is reported. Once that one is real, so is this.</summary>
    private static bool HoldsALoss(IBinaryOperation quotient) => quotient.Descendants().OfType<IBinaryOperation>().Any(inner =>
        inner.OperatorKind == BinaryOperatorKind.Divide && Remainders.IsInteger(inner.Type)
        && Outermost(inner) == Outermost(quotient) && Remainders.AreLost(inner));

    private bool IsNumber(ITypeSymbol? type) => type is { Name: nameof(Number) } && library.Declares(type);

    private bool BecomesNumber(IOperation value) => value.Parent is IConversionOperation { OperatorMethod: { } conversion }
        && IsNumber(conversion.ReturnType);

    private bool IsExponent(IOperation value) =>
        value.Parent?.Parent is IInvocationOperation { TargetMethod: { Name: nameof(Number.Pow) } power } && IsNumber(power.ContainingType);

    /// <summary>The local that holds a value on its way to a <c>Number</c> and nowhere else, unless it is declared an integer.</summary>
    private ILocalSymbol? Stopover(IOperation value)
    {
        if (value.Parent?.Parent is not IVariableDeclaratorOperation { Symbol: var local } declarator)
            return null;
        bool isInferred = declarator.Syntax.Parent is VariableDeclarationSyntax { Type.IsVar: true };
        if (!IsFloating(local.Type) && !(isInferred && value.ConstantValue.HasValue))
            return null;
        List<IOperation> uses = [.. References.In(value).To(local)];
        return uses.Count > 0 && uses.TrueForAll(use => BecomesNumber(Outermost(use))) ? local : null;
    }

    private Diagnostic? CheckQuotient(IBinaryOperation quotient)
    {
        IOperation value = Outermost(quotient);
        bool isExponent = quotient.ConstantValue.HasValue && IsExponent(value);
        ILocalSymbol? local = Stopover(value);
        if (!(BecomesNumber(value) || isExponent || local is not null) || !Remainders.AreLost(quotient) || HoldsALoss(quotient))
            return null;

        Location location = quotient.Syntax.GetLocation();
        string problem = quotient.ConstantValue is { HasValue: true, Value: var whole }
            ? FormattableString.Invariant($"This divides integers, so it is {whole}.")
            : "This divides integers, so it loses the remainder.";
        if (isExponent)
            return Descriptors.IntegerArithmetic.At(location, $"{problem} An exponent is an integer; for a square root, use Number.Sqrt.");
        string real = IsFloating(local?.Type) ? local!.Type.ToDisplayString() : nameof(Number);
        string remedy = $"Cast the dividend to {real}, or the quotient to an integer type if rounding is meant.";
        return Descriptors.IntegerArithmetic.At(location, $"{problem} {remedy}", real);
    }

    private Diagnostic? CheckPower(IBinaryOperation xor, BinaryExpressionSyntax syntax)
    {
        // The carets of one expression are one mistake: mending one alone leaves a Number beside the next.
        if (!BecomesNumber(Outermost(xor)))
            return null;
        List<WrittenPower> powers = [.. WrittenPower.AllIn(syntax)];
        string? variable = powers.Select(power => VariableOfLaw(xor, power.Base)).FirstOrDefault(name => name is not null);
        bool readsAsPower = variable is not null || powers.Exists(power => power.HasTellingLiteral);
        if (!readsAsPower || powers.Exists(power => power.LooksLikeBits))
            return null;
        string effect = variable is null ? "" : $" It also makes '{variable}' an int, so the law is tried on whole numbers only.";
        string message = $"In C#, ^ is exclusive or, not a power.{effect} Multiply, or use Number.Pow.";
        return Descriptors.IntegerArithmetic.At(syntax.GetLocation(), message, nameof(Number));
    }

    /// <summary>The name of the base, if it is a variable of <c>Law.ForAll</c> whose type is left to the compiler.</summary>
    private string? VariableOfLaw(IBinaryOperation xor, ExpressionSyntax written)
    {
        if (xor.Descendants().FirstOrDefault(part => part.Syntax == written && !part.IsImplicit) is not IParameterReferenceOperation use)
            return null;
        bool isUntyped = use.Parameter.DeclaringSyntaxReferences is [var only] && only.GetSyntax() is ParameterSyntax { Type: null };
        IOperation? lambda = xor.Enclosing()
            .FirstOrDefault(outer => SymbolEqualityComparer.Default.Equals(outer.DeclaredFunction(), use.Parameter.ContainingSymbol));
        bool isOfLaw = lambda?.Parent?.Parent?.Parent is IInvocationOperation { TargetMethod: { Name: "ForAll", Arity: 0 } method }
            && library.Declares(method);
        return isUntyped && isOfLaw ? use.Parameter.Name : null;
    }
}
