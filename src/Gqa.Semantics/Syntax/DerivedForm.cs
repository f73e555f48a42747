using Gqa.Resources;

namespace Gqa.Syntax;

internal enum FormKind : byte
{
    Add, Subtract, Negate, Transpose, PseudoInverse, Gaussian, Sum, Copies, Repeat, Unscored,
}

/// <summary>
/// An operation on diagrams, such as <c>a + b</c> or <c>pinv(a)</c>. It prints as it was written, and means its
/// <see cref="Expansion"/>. <see cref="Forms"/> checks the operands and builds it.
/// </summary>
internal sealed class DerivedForm(FormKind kind, Diagram[] operands, int count, int inputs, int outputs, long ownSize)
    : Diagram(inputs, outputs, ownSize + operands.Sum(operand => (long)operand.Size), UsageOf(kind, operands))
{
    private Diagram? expansion;

    public FormKind Kind { get; } = kind;

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<Diagram> Operands { get; } = operands;

    /// <summary>The n of <c>sum(n)</c>, <c>copies(n)</c> and <c>repeat(d, n)</c>; otherwise 0.</summary>
    public int Count { get; } = count;

    /// <summary>A diagram of simpler parts with the same meaning in each built-in model. It is found when first asked for.</summary>
    public Diagram Expansion
    {
        get
        {
            if (expansion is { } known)
                return known;
            using var work = Work.Ensure();
            if (EvaluatesOperand)
                ExpandInnerForms();
            return expansion = Expansions.Of(this);
        }

        init => expansion = value;
    }

    private bool EvaluatesOperand => Kind == FormKind.PseudoInverse || (Kind == FormKind.Unscored && Expansions.MayHaveScore(Operands[0]));

    /// <summary>What a form uses beside its operands. It is the same at every width, so that a schema has one fragment.</summary>
    public static Usage OwnUsage(FormKind kind) => kind switch
    {
        FormKind.Repeat => default,
        FormKind.Gaussian => Usage.CentredGaussian | Usage.Matrix,
        FormKind.Unscored => Usage.OfVariable(Features.Relation),
        _ => Usage.Matrix,
    };

    private static Usage UsageOf(FormKind kind, Diagram[] operands) =>
        operands.Aggregate(OwnUsage(kind), (usage, operand) => usage | operand.Usage);

    private static IEnumerable<Diagram> PartsOf(Diagram diagram) => diagram switch
    {
        Sequence sequence => [sequence.First, sequence.Second],
        Stacked stacked => [stacked.Top, stacked.Bottom],
        Thickened thick => [thick.Body],
        Turned turned => [turned.Body],
        Box { Definition: { } definition } => [definition],
        DerivedForm { EvaluatesOperand: true, expansion: not null } => [],
        DerivedForm form => form.Operands,
        _ => [],
    };

    /// <summary>Works from the inside out, so that no evaluation of an operand has to start another.</summary>
    private void ExpandInnerForms()
    {
        var seen = new HashSet<Diagram>(SameInstance.Comparer);
        var pending = new Stack<(Diagram Diagram, bool PartsDone)>();
        pending.Push((Operands[0], false));
        while (pending.Count > 0)
        {
            Work.Charge(1);
            (Diagram next, bool partsDone) = pending.Pop();
            if (partsDone)
            {
                var inner = (DerivedForm)next;
                inner.expansion ??= Expansions.Of(inner);
            }
            else if (seen.Add(next))
            {
                if (next is DerivedForm { EvaluatesOperand: true })
                    pending.Push((next, true));
                foreach (Diagram part in PartsOf(next))
                    pending.Push((part, false));
            }
        }
    }

    private sealed class SameInstance : IEqualityComparer<Diagram>
    {
        public static SameInstance Comparer { get; } = new();

        public bool Equals(Diagram? x, Diagram? y) => ReferenceEquals(x, y);

        public int GetHashCode(Diagram obj) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
    }
}
