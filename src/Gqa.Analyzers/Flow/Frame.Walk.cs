using Gqa.Analyzers.Values;
using Gqa.Resources;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The order in which operations are evaluated.
internal sealed partial class Frame
{
    private const int StepsPerOperation = 100;

    private Pending[] pending = new Pending[8];
    private Fact?[] operands = new Fact?[8];

    /// <summary>Evaluates children before parents, on explicit stacks, because a chain of operators can be any length.</summary>
    private Fact? Evaluate(IOperation root)
    {
        int depth = 0, count = 0;
        for (IOperation? next = root; ;)
        {
            Fact? value;
            if (next is null)
            {
                depth--;
                IOperation operation = pending[depth].Operation;
                int first = pending[depth].FirstOperand;
                value = Combine(operation, operands.AsSpan(first, count - first));
                count = first;
                if (operation.Kind == OperationKind.Return)
                    return null;
            }
            else if (!TryLeaf(next, out value))
            {
                if (depth == pending.Length)
                    Array.Resize(ref pending, 2 * depth);
                pending[depth++] = new Pending(next, count);
                next = NextChild();
                continue;
            }

            Work.Charge(StepsPerOperation);
            if (depth == 0)
                return value;
            if (count == operands.Length)
                Array.Resize(ref operands, 2 * count);
            operands[count++] = value;
            next = NextChild();
        }

        IOperation? NextChild() => pending[depth - 1].NextChild();
    }

    /// <summary>An operation whose children are being evaluated. Their values stand among the operands from the first on.</summary>
    private struct Pending(IOperation operation, int firstOperand)
    {
        private IOperation.OperationList.Enumerator children = operation.ChildOperations.GetEnumerator();

        public IOperation Operation { get; } = operation;

        public int FirstOperand { get; } = firstOperand;

        public IOperation? NextChild() => children.MoveNext() ? children.Current : null;
    }
}
