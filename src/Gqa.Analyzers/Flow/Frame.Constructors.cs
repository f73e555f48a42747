using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The members of Diagrams that take arguments.
internal sealed partial class Frame
{
    private const int LongestRowChecked = 1000;

    private Fact? Construct(Call call) => (call.Name, call.Arguments) switch
    {
        (nameof(Diagrams.Wires), [_]) => TryCount(call, 0, out Width? n) ? new DiagramValue(n, n) : Broken.Instance,
        (nameof(Diagrams.SwapBundles), [_, _]) => SwapBundles(call),
        (nameof(Diagrams.Permute), [ListValue sources]) => Permute(sources, call.SiteOf(0)),
        (nameof(Diagrams.Permute), [SequenceValue sources]) => Permute(sources),
        (nameof(Diagrams.Const), [var values]) => Const(values),
        (nameof(Diagrams.Matrix), [CollectionValue rows]) => Matrix(rows, call.SiteOf(0)),
        (nameof(Diagrams.Matrix), [DiagramValue shape]) => OfShape(shape.Inputs, shape.Outputs),
        (nameof(Diagrams.Rotate), [_]) => new DiagramValue(2, 2, Needs.Of(Usage.Matrix, null)),
        (nameof(Diagrams.Gaussian), [var mean, var covariance]) when library.IsDiagram(call.Formals[0].Type) =>
            GaussianOfDiagrams(DiagramValue.From(mean), DiagramValue.From(covariance), call),
        (nameof(Diagrams.Sum), [_]) => TryCount(call, 0, out Width? n) ? Derived(FormKind.Sum, new DiagramValue(n, 1)) : Broken.Instance,
        (nameof(Diagrams.Copies), [_]) =>
            TryCount(call, 0, out Width? n) ? Derived(FormKind.Copies, new DiagramValue(1, n)) : Broken.Instance,
        (nameof(Diagrams.Gaussian), [var mean, var variance]) => Gaussian(mean, variance, call.SiteOf(1)),
        (nameof(Diagrams.Score), [var cost]) => Score(cost, call.SiteOf(0)),
        _ => null,
    };

    private static Number NumberOrZero(Fact? value) => (value as NumberValue)?.Number ?? 0;

    private static DiagramValue Const(Fact? values) => values switch
    {
        ListValue { Items.Length: 0 } => new DiagramValue(0, 0),
        ListValue written => new DiagramValue(0, written.Items.Length, Needs.Of(Usage.Const, null)),
        _ => new DiagramValue(0, (values as SequenceValue)?.Count),
    };

    private Fact SwapBundles(Call call)
    {
        if (!TryCount(call, 0, out Width? upper) || !TryCount(call, 1, out Width? lower))
            return Broken.Instance;
        return new DiagramValue(Widths.Sum(upper, lower), Widths.Sum(upper, lower));
    }

    private Fact? Gaussian(Fact? mean, Fact? variance, IOperation site)
    {
        Usage usage = mean is NumberValue { Number.IsZero: false } ? Usage.Gaussian : Usage.CentredGaussian;
        var source = new DiagramValue(0, 1, Needs.Of(usage, null));
        return If(new CallMustSucceed(() => Diagrams.Gaussian(0, NumberOrZero(variance))), site, source);
    }

    private Fact? Score(Fact? cost, IOperation site)
    {
        var scalar = new DiagramValue(0, 0, Needs.Of(Usage.Score, nameof(Diagrams.Score)));
        return If(new CallMustSucceed(() => Diagrams.Score(NumberOrZero(cost))), site, scalar);
    }

    /// <summary>Known arguments could show that the sources are no permutation.</summary>
    private DiagramValue Permute(SequenceValue sources)
    {
        body.IsPartial = true;
        return new DiagramValue(sources.Count, sources.Count);
    }

    private Fact? Permute(ListValue sources, IOperation site)
    {
        IEnumerable<Width> widths = sources.Items.OfType<IntValue>().Select(source => source.Width);
        int[] known = [.. widths.Where(width => width.IsConstant).Select(width => (int)width.Constant)];
        var wires = new DiagramValue(sources.Items.Length, sources.Items.Length);
        return known.Length == sources.Items.Length ? If(new CallMustSucceed(() => Diagrams.Permute(known)), site, wires) : wires;
    }

    private Fact? Matrix(CollectionValue rows, IOperation site)
    {
        Width?[] lengths = [.. rows.Parts.Select(row => (row as CollectionValue)?.Count)];
        if (rows is SequenceValue)
        {
            // With no rows it has no columns.
            bool hasRows = rows.Count is { } count && state.Assumptions.RangeOf(count).Least > 0;
            return OfShape(hasRows ? (rows.At(null) as CollectionValue)?.Count : null, rows.Count);
        }

        DiagramValue matrix = OfShape(lengths.Length == 0 ? 0 : Array.Find(lengths, length => length is not null), rows.Count);
        if (!Array.TrueForAll(lengths, length => length is { IsConstant: true, Constant: >= 0 and <= LongestRowChecked }))
            return matrix;
        Number[][] zeros = [.. lengths.Select(length => new Number[length!.Value.Constant])];
        return If(new CallMustSucceed(() => ExactMatrix.FromRows(zeros)), site, matrix);
    }

    /// <summary>A matrix with no entries is built from other generators.</summary>
    private static DiagramValue OfShape(Width? columns, Width? rows)
    {
        bool hasEntries = columns is { IsConstant: true, Constant: > 0 } && rows is { IsConstant: true, Constant: > 0 };
        return new DiagramValue(columns, rows, hasEntries ? Needs.Of(Usage.Matrix, null) : default);
    }
}
