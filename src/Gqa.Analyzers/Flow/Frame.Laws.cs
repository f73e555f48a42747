using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The members of Gqa.Testing.Law, and the generators that its variables are drawn from.
internal sealed partial class Frame
{
    /// <summary>Widths that every check of a law tries: large and small, equal and not.</summary>
    private static readonly int[][] SampleWidths = [[2, 3], [3, 1], [1, 1], [0, 0]];

    private Fact? StateLaw(Call call) => (call.Name, call.Arguments) switch
    {
        ("Equal", [var left, var right]) => Relate(left, right, call.Site, isInequality: false),
        ("Below", [var left, var right]) => Relate(left, right, call.Site, isInequality: true),
        ("ForAll", [FunctionValue law]) => ForAll(law, [], call.Site),
        ("ForAll", [_, FunctionValue law]) when call.SiteOf(0).UsedMember() is { Name: "Widths" } widths && library.Declares(widths) =>
            ForAll(law, [], call.Site),
        ("ForAll", [SupplierValue values, FunctionValue law]) => ForAll(law, [NameDrawn(values, law)], call.Site),
        ("ForAll", [var values, FunctionValue law]) => ForAll(law, [values is null ? null : Inspection.Instance], call.Site),
        ("In", [_]) when call.Receiver is LawValue law && call.SiteOf(0).ConstantValue.Value is int models =>
            FitsModels(law, models, call.SiteOf(0)) ? law : Broken.Instance,
        ("Where", [var condition]) when Settle(condition) is BoolValue { IsTrue: false } => Inspection.Instance,
        ("Where" or "Given" or "Named" or "In", _) => call.Receiver as LawValue,
        _ => null,
    };

    private static SupplierValue? Generator(Call call) => (call.Name, call.Arguments) switch
    {
        ("Matrices", [var rows, var columns]) => new SupplierValue(new DiagramValue(WidthOf(columns), WidthOf(rows))),
        ("InvertibleMatrices" or "OrthogonalMatrices", [var size]) => new SupplierValue(new DiagramValue(WidthOf(size), WidthOf(size))),
        ("Diagrams" or "GaussMaps" or "GaussExMaps" or "AffRels" or "QuadRels", [var inputs, var outputs, ..]) =>
            new SupplierValue(new DiagramValue(WidthOf(inputs), WidthOf(outputs))),
        _ => null,
    };

    /// <summary>CsCheck's <c>Select</c> of several generators draws a tuple.</summary>
    private static Known? CombineGenerators(Call call)
    {
        if (call is not { Name: "Select", Member.ContainingNamespace.Name: "CsCheck" } || call.Formals.Any(each => each.Type.Name != "Gen"))
            return null;
        Fact?[] parts = [.. call.Arguments.Select(part => (part as SupplierValue)?.Value ?? Inspection.Instance)];
        return new Known(new SupplierValue(new ListValue(parts)));
    }

    private Fact? NameDrawn(SupplierValue values, FunctionValue law) =>
        law.Function.Parameters is [var variable] ? Name(variable.Name, variable.Type, values.Value) : values.Value;

    private Fact? Relate(Fact? first, Fact? second, IOperation site, bool isInequality)
    {
        DiagramValue left = DiagramValue.From(first), right = DiagramValue.From(second);
        return If(new LawSidesMustMatch(left, right), site, new LawValue(left.Needs | right.Needs, isInequality));
    }

    private bool FitsModels(LawValue law, int modelFlags, IOperation site) => ModelInfo.All
        .Where(model => ((int)model.Kind & modelFlags) != 0)
        .All(model => Require(ModelMustInterpret.For(model, law.Needs, law.IsInequality), site));

    private Fact ForAll(FunctionValue law, Fact?[] drawn, IOperation site)
    {
        int failures = body.Failures.Count;
        Fact? stated = law is Closure ? RunLater(law, drawn) : null;
        bool isOverWidths = drawn.Length == 0 && law.Function.Parameters.All(variable => variable.Type.IsInt());
        bool hasFailed = body.Failures.Skip(failures).Any(failure => failure.Doubt is null);
        if (isOverWidths && !hasFailed && !SampleWidths.All(widths => FitsAt(law, widths, site)))
            return Broken.Instance;
        return stated ?? Inspection.Instance;
    }

    /// <summary>A law for all widths is built for each of them, so widths that differ for one choice are a mistake.</summary>
    private bool FitsAt(FunctionValue law, int[] sample, IOperation site)
    {
        if (!body.CanExplore)
            return true;
        int[] widths = [.. sample.Take(law.Function.Parameters.Length)];
        Fact?[] arguments = [.. widths.Select(width => new IntValue(width))];
        int earlier = body.Failures.Count;
        FlowState before = state;
        body.Shelters++;
        _ = law is Closure ? RunLater(law, arguments) : Invoke(law, site, arguments);
        body.Shelters--;
        state = before;

        // Where a width is negative the law claims nothing, and what is built from it says nothing either.
        List<Failure> failures = body.TakeFailures(earlier);
        if (failures is not [{ Error.Id: ErrorIds.WidthMismatch or ErrorIds.LawArity, Problem: { } problem } failure, ..])
            return true;
        if (!failure.Route.MustFollow(state.Route))
            return true;
        string choice = $"This law fails for the {Plural.Of("width", isOne: widths.Length == 1)} {string.Join(" and ", widths)}.";
        Location place = failure.Error.Id == ErrorIds.LawArity ? site.Syntax.GetLocation() : failure.Location;
        string remedy = failure.Error.Id == ErrorIds.LawArity ? "" : " Make the widths fit for every value.";
        Diagnostic error = failure.Error.Descriptor.At(place, $"{choice} {problem}{remedy}");
        body.Failures.Add(failure with { Error = error, Shelters = body.Shelters + 1 });
        return false;
    }
}
