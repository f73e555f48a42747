using System.Globalization;
using System.Numerics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>
/// Looks for values of the variables at which a division of integers has a remainder. There are some for <c>n / 2</c>, and none for
/// <c>n * (n + 1) / 2</c>.
/// </summary>
internal sealed class Remainders
{
    private const int Trials = 48, Prime = 101, MostSteps = 200;

    private readonly References references;
    private readonly List<string> variables = [];
    private int trial;
    private int steps;

    private Remainders(References references) => this.references = references;

    public static bool IsInteger(ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64
        || type is { Name: nameof(BigInteger), ContainingNamespace.Name: nameof(System.Numerics) };

    /// <summary>Whether a remainder can be lost, with no sign that the author has thought of it.</summary>
    public static bool AreLost(IBinaryOperation quotient)
    {
        if (Constant(quotient.LeftOperand) is { } dividend && Constant(quotient.RightOperand) is { } divisor)
            return !divisor.IsZero && !(dividend % divisor).IsZero;
        var search = new Remainders(References.In(quotient));
        return !RoundsToMultiple(quotient) && search.Finds(quotient) && !search.IsRemainderMinded(quotient);
    }

    private static BigInteger? Constant(IOperation value) => IsInteger(value.Type) && value.ConstantValue.Value is IConvertible constant
        ? new BigInteger(constant.ToDecimal(CultureInfo.InvariantCulture))
        : null;

    /// <summary>As in <c>n / 2 * 2</c>.</summary>
    private static bool RoundsToMultiple(IBinaryOperation quotient) =>
        quotient.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
        && product.ChildOperations.Any(factor => factor.Syntax.IsEquivalentTo(quotient.RightOperand.Syntax, topLevel: false));

    private static bool IsAboutRemainders(IOperation operation) => operation switch
    {
        IBinaryOperation binary => binary.OperatorKind is BinaryOperatorKind.Remainder or BinaryOperatorKind.And,
        _ => operation.UsedMember()?.Name is "IsEvenInteger" or "IsOddInteger" or "IsEven" or "DivRem",
    };

    /// <summary>As in <c>n += 2</c> or <c>n *= k</c>, which can keep a variable a multiple of the divisor.</summary>
    private static bool IsStride(IOperation use) => use.Parent is ICompoundAssignmentOperation step && step.Target == use
        && (step.OperatorKind is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract) || Constant(step.Value) > 1);

    private static BigInteger? Apply(BinaryOperatorKind kind, BigInteger? left, BigInteger? right) => kind switch
    {
        BinaryOperatorKind.Add => left + right,
        BinaryOperatorKind.Subtract => left - right,
        BinaryOperatorKind.Multiply => left * right,
        BinaryOperatorKind.Divide when right != 0 => left / right,
        BinaryOperatorKind.Remainder when right != 0 => left % right,
        BinaryOperatorKind.LeftShift when right >= 0 && right <= Prime => left << (int)right.Value,
        _ => null,
    };

    private bool Finds(IBinaryOperation quotient)
    {
        for (trial = 1; trial <= Trials; trial++)
        {
            steps = 0;
            if (Apply(BinaryOperatorKind.Remainder, Evaluate(quotient.LeftOperand), Evaluate(quotient.RightOperand)) is { IsZero: false })
                return true;
        }

        return false;
    }

    /// <summary>Whether the member takes or tests a remainder of a variable of the dividend.</summary>
    private bool IsRemainderMinded(IBinaryOperation quotient)
    {
        HashSet<string> names = [.. VariablesIn(quotient.LeftOperand)];
        return references.Code.Where(IsAboutRemainders).Any(test => names.Overlaps(VariablesIn(test)));

        static IEnumerable<string> VariablesIn(IOperation expression) => expression.DescendantsAndSelf()
            .Where(part => IsInteger(part.Type) && !part.ConstantValue.HasValue)
            .Select(part => part.Syntax.ToString());
    }

    /// <summary>The value in this trial. Null for what may be a multiple by design, such as a factorial or a common divisor.</summary>
    private BigInteger? Evaluate(IOperation value) => ++steps > MostSteps ? null : Constant(value) ?? value switch
    {
        IBinaryOperation binary => Apply(binary.OperatorKind, Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand)),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negated => -Evaluate(negated.Operand),
        IConversionOperation conversion when IsInteger(conversion.Operand.Type) => Evaluate(conversion.Operand),
        ILocalReferenceOperation use when references.OnlyValueOf(use.Local) is { } only => Evaluate(only),
        ILocalReferenceOperation use when references.To(use.Local).Any(IsStride) => null,
        IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } } => null,
        ILocalReferenceOperation or IParameterReferenceOperation => Draw(value),
        IMemberReferenceOperation or IArrayElementReferenceOperation => Draw(value),
        IInvocationOperation { TargetMethod.ContainingType.Name: nameof(Enumerable), TargetMethod.Name: "Sum" or "Count" } => Draw(value),
        IConditionalOperation { WhenFalse: { } otherwise } choice => Evaluate(trial % 2 == 0 ? choice.WhenTrue : otherwise),
        _ => null,
    };

    /// <summary>Different powers of the trial's number, modulo a prime, keep the variables out of step with each other.</summary>
    private BigInteger Draw(IOperation variable)
    {
        string name = variable.Syntax.ToString();
        if (!variables.Contains(name))
            variables.Add(name);
        return BigInteger.ModPow(trial, variables.IndexOf(name) + 1, Prime);
    }
}
