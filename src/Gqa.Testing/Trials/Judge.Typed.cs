using System.Diagnostics;
using Gqa.Models;
using Gqa.Resources;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Trials;

/// <summary>The judge of a model whose meanings are of type <typeparamref name="T"/>.</summary>
internal sealed class Judge<T>(IModel<T> model, ModelKinds kind = ModelKinds.None)
    : Judge(model.Name, model.Fragment, typeof(T) == typeof(QuadRel) || typeof(T) == typeof(AffRel), kind)
    where T : IEquatable<T>
{
    private const int WidestPrinted = 64;
    private const int LargestComposedDensely = 50_000;

    public override bool Holds(Claim claim) => Holds(claim, side => model.Interpret(side));

    public override string MeaningOf(Diagram side) => Print(side, () => model.Interpret(side));

    public override Counterexample? Confirm(string law, Instance instance)
    {
        Claim claim = instance.Claim ?? throw new UnreachableException("An instance that fails has a claim.");
        if (!claim.Given.Any(alternative => alternative.All(hypothesis => Holds(hypothesis, Reevaluate))))
            return null;
        (T left, T right) = (Reevaluate(claim.Left), Reevaluate(claim.Right));
        CostPoint? point = null;
        if (AsCost(left) is { } leftCost && AsCost(right) is { } rightCost)
        {
            point = CostPoint.Refuting(leftCost, rightCost, claim.IsInequality);
            if (point is null || point.Left == point.Right || !SweepsAgree(claim, point))
                return null;
        }
        else if (left.Equals(right))
        {
            return null;
        }

        return new Counterexample(law, Kind == ModelKinds.None ? null : Name, instance, point, Text(left), Text(right));

        string Text(T meaning) => Print(claim.Left, () => meaning);
    }

    private static bool Holds(Claim claim, Func<Diagram, T> meaningOf)
    {
        (T left, T right) = (meaningOf(claim.Left), meaningOf(claim.Right));
        return claim.IsInequality ? AsCost(left)!.IsBelow(AsCost(right)!) : left.Equals(right);
    }

    /// <summary>Printing has a budget of its own, so that it cannot cost a law its verdict.</summary>
    private static string Print(Diagram side, Func<T> meaning)
    {
        if (side.Inputs + side.Outputs > WidestPrinted)
            return "(too wide to print)";
        try
        {
            using var work = Work.Begin(Limits.ProverWork);
            return meaning().ToString() ?? "";
        }
        catch (LimitExceededException)
        {
            return "(too long to print)";
        }
    }

    private static QuadRel? AsCost(T meaning) => meaning switch
    {
        Gauss map => map.ToQuadRel(),
        GaussEx map => map.ToQuadRel(),
        AffRel relation => relation.ToQuadRel(),
        _ => meaning as QuadRel,
    };

    /// <summary>By the plain evaluator, unless the diagram is too large for dense composition.</summary>
    private T Reevaluate(Diagram side)
    {
        if (side.Size > LargestComposedDensely)
            return model.Interpret(side);
        try
        {
            using var work = Work.Begin(Limits.ProverWork);
            return PlainEvaluator.Evaluate(model, side);
        }
        catch (LimitExceededException)
        {
            return model.Interpret(side);
        }
    }

    /// <summary>A user's model has no sweep to compare with.</summary>
    private bool SweepsAgree(Claim claim, CostPoint point) =>
        Kind == ModelKinds.None || (SweptCost(claim.Left, point) == point.Left && SweptCost(claim.Right, point) == point.Right);

    /// <summary>The cost by a route that shares no composition with the models: the sweep of the side with the point plugged in.</summary>
    private Number? SweptCost(Diagram side, CostPoint point)
    {
        bool costless = Kind == ModelKinds.AffRel;
        Number? cost = SparseEvaluator.CostAt(side, [.. point.Input], [.. point.Output], noiseIsChoice: costless);
        return costless && cost is not null ? 0 : cost;
    }
}
