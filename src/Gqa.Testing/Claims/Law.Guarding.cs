using Gqa.Language;
using Gqa.Testing.Claims;

namespace Gqa.Testing;

public sealed partial class Law
{
    /// <summary>This law where a rule's conditions hold. The rule's parameters are the law's numbers and angles, in the order asked.</summary>
    internal Law Guarded(RuleDefinition guard)
    {
        return new Law(this) { Instantiate = WhereAdmitted, Suppose = null };

        Claim? WhereAdmitted(Func<Variable, object> valueOf)
        {
            List<Value> arguments = [];
            Claim? claim = Instantiate(Noting);
            bool isWhole = arguments.Count == guard.Parameters.Count;
            bool isShutOut = isWhole && !guard.Alternatives.Any(alternative => alternative.ConditionsHold([.. arguments]));
            return isShutOut ? null : claim;

            object Noting(Variable variable)
            {
                object value = valueOf(variable);
                if (value is Number number)
                    arguments.Add(number);
                else if (value is Angle angle)
                    arguments.Add(angle);
                return value;
            }
        }
    }
}
