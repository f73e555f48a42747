using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The members of Diagrams that take arguments.
internal sealed partial class Frame
{
    private Fact? Construct(Call call) => (call.Member.Name, call.Arguments) switch
    {
        (nameof(Diagrams.Wires), [_]) => TryCount(call, 0, out Width? n) ? new DiagramValue(n, n) : Broken.Instance,
        (nameof(Diagrams.SwapBundles), [_, _]) => SwapBundles(call),
        (nameof(Diagrams.Permute), [ListValue sources]) => Permute(sources, call.SiteOf(0)),
        (nameof(Diagrams.Const), [var values]) => Const(values),
        (nameof(Diagrams.Matrix), [ListValue rows]) => Matrix(rows, call.SiteOf(0)),
        (nameof(Diagrams.Rotate), [_]) => new DiagramValue(2, 2, Needs.Of(Usage.Matrix, null)),
        (nameof(Diagrams.Gaussian), _) when library.IsDiagram(call.Formals[0].Type) => null,
        (nameof(Diagrams.Gaussian), [var mean, var variance]) => Gaussian(mean, variance, call.SiteOf(1)),
        (nameof(Diagrams.Score), [var cost]) => Score(cost, call.SiteOf(0)),
        _ => null,
    };

    private static Number NumberOrZero(Fact? value) => (value as NumberValue)?.Number ?? 0;

    private static DiagramValue Const(Fact? values) => values switch
    {
        ListValue { Items.Length: 0 } => new DiagramValue(0, 0),
        ListValue written => new DiagramValue(0, written.Items.Length, Needs.Of(Usage.Const, null)),
        _ => new DiagramValue(0, null),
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

    private Fact? Permute(ListValue sources, IOperation site)
    {
        IEnumerable<Width> widths = sources.Items.OfType<IntValue>().Select(source => source.Width);
        int[] known = [.. widths.Where(width => width.IsConstant).Select(width => (int)width.Constant)];
        var wires = new DiagramValue(sources.Items.Length, sources.Items.Length);
        return known.Length == sources.Items.Length ? If(new CallMustSucceed(() => Diagrams.Permute(known)), site, wires) : wires;
    }

    private Fact? Matrix(ListValue rows, IOperation site)
    {
        Number[][] zeros = [.. rows.Items.OfType<ListValue>().Select(row => new Number[row.Items.Length])];
        Width? columns = (rows.Items, zeros) switch
        {
            ([], _) => 0,
            (_, [var first, ..]) => first.Length,
            _ => (Width?)null,
        };
        bool hasEntries = zeros is [{ Length: > 0 }, ..];
        var matrix = new DiagramValue(columns, rows.Items.Length, hasEntries ? Needs.Of(Usage.Matrix, null) : default);
        return zeros.Length == rows.Items.Length ? If(new CallMustSucceed(() => ExactMatrix.FromRows(zeros)), site, matrix) : matrix;
    }
}
