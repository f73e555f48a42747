using Gqa.Syntax;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Drawing;

/// <summary>One instance of a law that is written in C#, at values that are easy to tell apart.</summary>
internal sealed record Specimen(Claim Claim, string Values)
{
    private const int Attempts = 400;

    private static readonly Number[] Reals = [2, 3, 5, 7, 4, -2, -3, 1, 0, -1, (Number)1 / 2];
    private static readonly Number[] Widths = [2, 1, 3, 0];

    /// <summary>Null when the law's conditions exclude every attempt.</summary>
    public static Specimen? Of(Law law) =>
        Enumerable.Range(0, Attempts).Select(attempt => Try(law, attempt)).FirstOrDefault(found => found is not null);

    private static Specimen? Try(Law law, int attempt)
    {
        var values = new List<string>();
        int digits = attempt;
        try
        {
            return law.Instantiate(ValueOf) is { } claim ? new Specimen(claim, string.Join(", ", values)) : null;
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException or UnrepresentableNumberException)
        {
            return null;
        }

        object ValueOf(Variable variable)
        {
            if (variable is Variable.Shaped { Domain: var domain })
                return new Box(variable.Name, domain.Inputs, domain.Outputs, null, []);
            object value = variable switch
            {
                Variable.Drawn drawn => drawn.At((uint)values.Count, (ulong)attempt),
                Variable.Rotation => Angle.PiTimes(Next(Reals).Numerator / (Number)12),
                _ => Next(variable is Variable.Nat ? Widths : Reals),
            };
            values.Add($"{variable.Name} = {value}");
            return value;
        }

        // The attempt's digits choose for the variables in turn, and each variable starts one further on.
        Number Next(Number[] choices)
        {
            (digits, int digit) = Math.DivRem(digits, choices.Length);
            return choices[(digit + values.Count) % choices.Length];
        }
    }
}
