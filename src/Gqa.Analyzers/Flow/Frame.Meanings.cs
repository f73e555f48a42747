using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The shapes of matrices, and the widths of meanings. A matrix goes from its columns to its rows.
internal sealed partial class Frame
{
    private static DiagramValue MeaningOf(Fact? diagram) => DiagramValue.From(diagram) with { Needs = default };

    private static Width? WidthOf(Fact? integer) => (integer as IntValue)?.Width;

    private Fact? CallMatrix(Call call)
    {
        DiagramValue self = DiagramValue.From(call.Operands.FirstOrDefault());
        return (call.Name, call.Operands) switch
        {
            (nameof(ExactMatrix.Rows), _) => Measure(self.Outputs, call.Receiver),
            (nameof(ExactMatrix.Columns), _) => Measure(self.Inputs, call.Receiver),
            (nameof(ExactMatrix.FromRows), [CollectionValue rows]) =>
                Matrix(rows, call.SiteOf(0)) is DiagramValue shape ? MeaningOf(shape) : Broken.Instance,
            (nameof(ExactMatrix.Identity), [_]) => TryCount(call, 0, out Width? size) ? new DiagramValue(size, size) : Broken.Instance,
            (nameof(ExactMatrix.Zero), [_, _]) or (WellKnownMemberNames.InstanceConstructorName, [_, _, _]) => OfSize(call),
            (nameof(ExactMatrix.Transpose), [_]) => MeaningOf(self.Mirror()),
            (nameof(ExactMatrix.Row), [_, _]) => Allocate(call.Site.Type, new SequenceValue(self.Inputs, Inspection.Instance)),
            (WellKnownMemberNames.UnaryNegationOperatorName, [_]) => self,
            (WellKnownMemberNames.MultiplyOperatorName, [_, var right]) => Product(self, DiagramValue.From(right), call.Site),
            (WellKnownMemberNames.AdditionOperatorName or WellKnownMemberNames.SubtractionOperatorName, [_, var right]) =>
                Sum(self, DiagramValue.From(right), call.Site, "columns", "rows"),
            _ => null,
        };
    }

    private Fact OfSize(Call call)
    {
        Escape(call.Arguments.ElementAtOrDefault(2), isDoubtful: false);
        Width? columns = null;
        bool isPossible = TryCount(call, 0, out Width? rows) && TryCount(call, 1, out columns);
        return isPossible ? new DiagramValue(columns, rows) : Broken.Instance;
    }

    private Fact? Product(DiagramValue left, DiagramValue right, IOperation site) => If(
        new SizesMustMatch(left.Inputs, right.Outputs, "The columns of the left matrix are {0}, but the rows of the right one are {1}."),
        site,
        new DiagramValue(right.Inputs, left.Outputs));

    private Fact Sum(DiagramValue left, DiagramValue right, IOperation site, string inputs, string outputs)
    {
        bool fits = Require(Same(left.Inputs, right.Inputs, inputs), site) && Require(Same(left.Outputs, right.Outputs, outputs), site);
        var sum = new DiagramValue(left.Inputs ?? right.Inputs, left.Outputs ?? right.Outputs, left.Needs | right.Needs);
        return fits ? sum : Broken.Instance;

        static SizesMustMatch Same(Width? a, Width? b, string what) => new(a, b, $"The {what} of the two sides are {{0}} and {{1}}.");
    }

    private Fact? CallMeaning(Call call)
    {
        DiagramValue self = DiagramValue.From(call.Operands.FirstOrDefault());
        bool isMap = call.Member.ContainingType.Name is "Gauss" or "GaussEx";
        Width? coordinates = isMap ? self.Outputs : Widths.Sum(self.Inputs, self.Outputs);
        return (call.Name, call.Operands) switch
        {
            ("Of" or "ToDiagram" or "Matrix", _) => MeaningOf(self),
            ("Inputs", _) => Measure(self.Inputs, call.Receiver),
            ("Outputs", _) => Measure(self.Outputs, call.Receiver),
            ("Covariance", _) => new DiagramValue(coordinates, coordinates),
            ("Mean", _) when isMap => new SequenceValue(coordinates, Inspection.Instance),
            ("Create", [_, var mean, var covariance, ..]) => CreateMap(self, Elements(mean), DiagramValue.From(covariance), call),
            ("Infeasible", [var inputs, var outputs]) => new DiagramValue(WidthOf(inputs), WidthOf(outputs)),
            ("FromEquations" or "LeastSquares", [var inputs, var outputs, var matrix, var constants, ..]) =>
                CreateRelation(new DiagramValue(WidthOf(inputs), WidthOf(outputs)), DiagramValue.From(matrix), Elements(constants), call),
            ("CostAt" or "Contains", [_, var input, var output]) => CheckPoint(self, Elements(input), Elements(output), call.Site),
            (var name, [var left, var right]) => Compose(name, left, right, call.Site),
            _ => null,
        };
    }

    private Fact CheckPoint(DiagramValue relation, CollectionValue input, CollectionValue output, IOperation site)
    {
        bool fits = Require(Fit(relation.Inputs, input, "input"), site) && Require(Fit(relation.Outputs, output, "output"), site);
        return fits ? Inspection.Instance : Broken.Instance;

        static SizesMustMatch Fit(Width? wires, CollectionValue values, string side) =>
            new(wires, values.Count, $"The {side}s of the relation are {{0}}, but the length of the {side} is {{1}}.");
    }

    private Fact CreateRelation(DiagramValue relation, DiagramValue matrix, CollectionValue constants, Call call)
    {
        const string Columns = "The columns of the matrix are {0}, but the inputs and outputs together are {1}.";
        const string Rows = "The rows of the matrix are {0}, but the constants are {1}.";
        bool fits = Require(new SizesMustMatch(matrix.Inputs, Widths.Sum(relation.Inputs, relation.Outputs), Columns), call.Site)
            && Require(new SizesMustMatch(matrix.Outputs, constants.Count, Rows), call.Site);
        return fits ? relation : Broken.Instance;
    }

    private Fact CreateMap(DiagramValue matrix, CollectionValue mean, DiagramValue covariance, Call call)
    {
        bool fits = Require(Fit(mean.Count, "the length of the mean is"), call.Site)
            && Require(Fit(covariance.Outputs, "those of the covariance are"), call.Site)
            && Require(Fit(covariance.Inputs, "the columns of the covariance are"), call.Site);
        return fits ? matrix : Broken.Instance;

        SizesMustMatch Fit(Width? size, string what) => new(matrix.Outputs, size, $"The rows of the matrix are {{0}}, but {what} {{1}}.");
    }
}
