using Gqa.Testing.Laws;

namespace Gqa.Testing.Checking;

internal enum Outcome
{
    Holds,
    Fails,

    /// <summary>The law claims nothing here: a condition is false, or an expression is undefined.</summary>
    Excluded,

    /// <summary>The instance exists, but needs a number that cannot be written, such as a nested root.</summary>
    Unrepresentable,

    /// <summary>The model does not interpret the instance.</summary>
    Outside,
}

internal sealed record Instance(IReadOnlyList<Binding> Bindings, Outcome Outcome, Claim? Claim = null, string? Remark = null);

/// <summary>Gives the value of the variable that a law asks for, after this many others.</summary>
internal delegate object Chooser(Variable variable, int position);

/// <summary>Tries instances of one law in one model. The prover, the sampler and the shrinker differ only in how they choose the values.</summary>
internal sealed class Trial(Law law, Judge judge, ISet<string> undefinedKinds)
{
    /// <summary>Whether the law has asked for a diagram, a width or a value of the user's generator.</summary>
    public bool HasDiscreteVariables { get; private set; }

    /// <summary>The most variables that an instance has had.</summary>
    public int MostVariables { get; private set; }

    public Instance Run(Chooser choose)
    {
        var bindings = new List<Binding>();
        try
        {
            if (Instantiate(choose, bindings, out string? remark) is not { } claim)
                return new Instance(bindings, Outcome.Excluded, Remark: remark);
            if (claim.Models is { } named && judge.Kind != ModelKinds.None)
            {
                if (!named.HasFlag(judge.Kind))
                    return new Instance(bindings, Outcome.Outside);
                judge.RequireInterprets(claim);
            }

            return new Instance(bindings, !judge.Interprets(claim.Left.Usage | claim.Right.Usage, claim.IsInequality) ? Outcome.Outside : judge.Holds(claim) ? Outcome.Holds : Outcome.Fails, claim);
        }
        catch (UnrepresentableNumberException refusal)
        {
            return new Instance(bindings, Outcome.Unrepresentable, Remark: refusal.Message);
        }
    }

    private Claim? Instantiate(Chooser choose, List<Binding> bindings, out string? remark)
    {
        remark = null;
        try
        {
            return law.Instantiate(variable =>
            {
                HasDiscreteVariables |= variable is not (Variable.Real or Variable.Rotation);
                MostVariables = Math.Max(MostVariables, bindings.Count + 1);
                variable = variable is Variable.Shaped shaped ? shaped with { Domain = shaped.Domain.Within(judge.Fragment) } : variable;
                bindings.Add(new Binding(variable, choose(variable, bindings.Count)));
                return variable is Variable.Nat && bindings[^1].Value is Number count && (count.Sign < 0 || (count.Symbolic is null && !count.IsInteger))
                    ? throw new NotANatException()
                    : bindings[^1].Value;
            });
        }
        catch (NotANatException)
        {
            return null;
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            undefinedKinds.Add((undefined as UndefinedValueException)?.Kind ?? "a division by zero");
            remark = undefined.Message;
            return null;
        }
    }

    /// <summary>The prover lets a nat range over the reals, and this takes it off the values that are none.</summary>
    private sealed class NotANatException : Exception;
}
