using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Entries;

/// <summary>Conditions such as <c>where n &lt;= 2</c> leave finitely many widths, each of which can be proved by itself.</summary>
internal static class NatBounds
{
    private static readonly Claim Absurd = new(Diagrams.Zero, Diagrams.One, IsInequality: false);

    public static bool MayBound(RuleDefinition rule) => rule.Alternatives.All(alternative => alternative.Conditions.Count > 0);

    /// <summary>The attempt to prove that the conditions on numbers admit no nat above the bound.</summary>
    public static Proof Attempt(RuleDefinition rule, Trial trial, int bound)
    {
        return Prover.Attempt(trial.Of(Law.Of(rule.Name, ModelKinds.All, AbsurdAboveBound)));

        Claim? AbsurdAboveBound(Func<Variable, object> valueOf)
        {
            Value[] arguments = [.. rule.Parameters.Select(parameter => ValueOf(parameter, valueOf))];
            bool isAbove = rule.Parameters.Index().Any(each => each.Item.Sort == Sort.Nat && arguments[each.Index].Number > bound);
            return isAbove && rule.Alternatives.Any(alternative => alternative.ConditionsHold(arguments)) ? Absurd : null;
        }
    }

    private static Value ValueOf(Parameter parameter, Func<Variable, object> valueOf) => parameter.Sort switch
    {
        Sort.Diagram => default(Value),
        Sort.Angle => (Angle)valueOf(new Variable.Rotation(parameter.Name)),
        Sort.Nat => (Number)valueOf(new Variable.Nat(parameter.Name)),
        _ => (Number)valueOf(new Variable.Real(parameter.Name)),
    };
}
