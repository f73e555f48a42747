using Gqa.Numbers;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Trials;

/// <summary>
/// Tries instances of one law in one model. The prover, the sampler and the shrinker differ only in how they choose the values.
/// </summary>
internal sealed class Trial(Law law, Judge judge, ISet<string> undefinedKinds)
{
    /// <summary>Whether the law has asked for a diagram, a width or a value of the user's generator.</summary>
    public bool HasDiscreteVariables { get; private set; }

    /// <summary>The most variables that an instance has had.</summary>
    public int MostVariables { get; private set; }

    /// <summary>Whether an expression has been undefined at plain values. Symbols may stand for a region that has none.</summary>
    public bool HasMetUndefined { get; private set; }

    public DrawsOutsideModel DrawsOutside { get; } = new(judge);

    public Instance Run(Chooser choose) => Judge(Build(choose));

    /// <summary>The instance at the chosen values. It is <see cref="Outcome.Untried"/> if it claims something.</summary>
    public Instance Build(Chooser choose)
    {
        var bindings = new List<Binding>();
        try
        {
            Claim? claim = Instantiate(choose, bindings);
            return new Instance(bindings, claim is null ? Outcome.Excluded : Outcome.Untried, claim);
        }
        catch (UnrepresentableNumberException refusal)
        {
            return new Instance(bindings, Outcome.Unrepresentable, Remark: refusal.Message);
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            UndefinedCause cause = (undefined as UndefinedValueException)?.Cause ?? UndefinedCause.DivisionByZero;
            bool isAdmitted = law.Rule is not null || law.IsClosed || IsAdmitted(bindings, choose);
            if (isAdmitted)
                undefinedKinds.Add(cause.Describe());
            HasMetUndefined |= isAdmitted && bindings.TrueForAll(binding => binding.IsPlain);
            return new Instance(bindings, isAdmitted ? Outcome.Undefined : Outcome.Excluded, Remark: undefined.Message) { Cause = cause };
        }
    }

    /// <summary>Puts an untried instance to the model, and leaves any other as it is.</summary>
    public Instance Judge(Instance instance)
    {
        if (instance is not { Outcome: Outcome.Untried, Claim: { } claim })
            return instance;
        try
        {
            if (claim.Models is { } named && judge.Kind != ModelKinds.None)
            {
                if (!named.HasFlag(judge.Kind))
                    return new Instance(instance.Bindings, Outcome.Outside);
                judge.RequireInterprets(claim);
            }

            if (!judge.Interprets(claim.Left.Usage | claim.Right.Usage, claim.IsInequality))
                return DrawsOutside.SetAside(instance with { Outcome = Outcome.Outside });
            return DrawsOutside.SetAside(instance with { Outcome = judge.Holds(claim) ? Outcome.Holds : Outcome.Fails });
        }
        catch (UnrepresentableNumberException refusal)
        {
            return new Instance(instance.Bindings, Outcome.Unrepresentable, Remark: refusal.Message);
        }
    }

    /// <summary>Which expression is undefined at an instance, and why.</summary>
    public string Cause(Instance undefined)
    {
        string? text = law.Rule is { } rule ? RuleInstantiation.UndefinedPart(rule, undefined.Bindings) : null;
        string part = text is null ? "a side" : $"'{text}'";
        return $"At {undefined.NumbersText}, {part} is undefined. {undefined.Remark}";
    }

    /// <summary>Whether a lambda, once helped past its undefined expression, gets past its conditions too.</summary>
    private bool IsAdmitted(List<Binding> chosen, Chooser choose)
    {
        using Leniency leniency = Leniency.Begin();
        try
        {
            return Instantiate(ChooseAgain, []) is not null;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // The stand-ins may break the lambda, which then has not said that it excludes these values.
            return true;
        }

        object ChooseAgain(Variable variable, int position) =>
            position < chosen.Count ? chosen[position].Value : choose(variable, position);
    }

    private static bool MayBeNat(Number count) => count.Sign >= 0 && (count.Symbolic is not null || count.IsInteger);

    private Claim? Instantiate(Chooser choose, List<Binding> bindings)
    {
        try
        {
            return law.Instantiate(variable =>
            {
                HasDiscreteVariables |= variable is not (Variable.Real or Variable.Rotation);
                MostVariables = Math.Max(MostVariables, bindings.Count + 1);
                variable = variable.Within(judge.Fragment);
                object value = choose(variable, bindings.Count);
                bindings.Add(new Binding(variable, value));
                if (variable is Variable.Nat && value is Number count && !MayBeNat(count))
                    throw new NotANatException();
                return value;
            });
        }
        catch (NotANatException)
        {
            return null;
        }
    }

    /// <summary>The prover lets a nat range over the reals, and this takes it off the values that are none.</summary>
    private sealed class NotANatException : Exception;
}
