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

    /// <summary>Whether the law has asked for a nat or a diagram.</summary>
    public bool HasWidthsOrDiagrams { get; private set; }

    /// <summary>Whether the law has asked for a diagram.</summary>
    public bool HasDiagrams { get; private set; }

    /// <summary>Whether the law has asked for a value of the user's generator.</summary>
    public bool HasDraws { get; private set; }

    public NatLog Nats { get; } = new();

    /// <summary>Whether an instance has had hypotheses.</summary>
    public bool HasHypotheses { get; private set; }

    /// <summary>The most variables that an instance has had.</summary>
    public int MostVariables { get; private set; }

    /// <summary>Whether an expression has been undefined at plain values. Symbols may stand for a region that has none.</summary>
    public bool HasMetUndefined { get; private set; }

    /// <summary>The built-in model, or none for a user's own.</summary>
    public ModelKinds Model => judge.Kind;

    public Fragment Fragment => judge.Fragment;

    public DrawsOutsideModel DrawsOutside { get; } = new(judge);

    /// <summary>The trial of another law in the same model.</summary>
    public Trial Of(Law other) => new(other, judge, new HashSet<string>());

    /// <summary>
    /// Whether an instance that holds in an earlier model holds in this one. Gauss embeds in GaussEx, and that in QuadRel.
    /// AffRel forgets the costs, so a hypothesis may admit more there.
    /// </summary>
    public bool Follows(ModelKinds earlier)
    {
        bool mayAdmitMore = Model == ModelKinds.AffRel && (HasHypotheses || law.Rule?.Hypotheses.Any() == true);
        return earlier != ModelKinds.None && earlier < Model && !mayAdmitMore;
    }

    public string MeaningOf(Diagram side) => judge.MeaningOf(side);

    public Instance Run(Chooser choose) => Judge(Build(choose));

    /// <summary>
    /// The instance at the chosen values. It is <see cref="Outcome.Untried"/> if it claims something: its hypotheses hold.
    /// </summary>
    public Instance Build(Chooser choose)
    {
        var bindings = new List<Binding>();
        try
        {
            return BuildOrRefuse(choose, bindings);
        }
        catch (UnrepresentableNumberException refusal)
        {
            return new Instance(bindings, Outcome.Unrepresentable, Remark: refusal.Message);
        }
    }

    /// <summary>The hypotheses at the chosen values, unevaluated. Null if a condition excludes them, or the law cannot be built.</summary>
    public Premises? Suppose(Chooser choose)
    {
        var bindings = new List<Binding>();
        try
        {
            return GivenAt(choose, bindings) is { } given ? new Premises(bindings, given) : null;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // If this is a fault in the user's code, building the instance will bring it out again.
            return null;
        }
    }

    /// <summary>Whether the hypotheses hold in the model.</summary>
    public bool Admits(Premises premises) => judge.Admits(premises.Given);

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

            if (!judge.Interprets(claim))
                return DrawsOutside.SetAside(instance with { Outcome = Outcome.Outside });
            bool holds = judge.Holds(claim);
            if (holds)
                Nats.NoteHeld(instance.Bindings);
            return DrawsOutside.SetAside(instance with { Outcome = holds ? Outcome.Holds : Outcome.Fails });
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
        string values = undefined.Cause == UndefinedCause.NotACovariance ? undefined.ValuesText : undefined.NumbersText;
        return $"At {values}, {part} is undefined. {undefined.Remark}";
    }

    private Instance BuildOrRefuse(Chooser choose, List<Binding> bindings)
    {
        Claim? claim;
        try
        {
            claim = Ask(law.Instantiate.Invoke, choose, bindings);
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return Undefined(undefined, choose, bindings);
        }

        HasHypotheses |= claim is { HasHypotheses: true };
        bool isExcluded = claim is null || (claim.HasHypotheses && IsForThisModel(claim) && !judge.Admits(claim.Given));
        return isExcluded ? new Instance(bindings, Outcome.Excluded) : new Instance(bindings, Outcome.Untried, claim);
    }

    private bool IsForThisModel(Claim claim) => judge.Interprets(claim) && (claim.Models ?? ModelKinds.All).HasFlag(judge.Kind);

    private Instance Undefined(Exception undefined, Chooser choose, List<Binding> bindings)
    {
        UndefinedCause cause = (undefined as UndefinedValueException)?.Cause ?? UndefinedCause.DivisionByZero;
        bool isAdmitted = IsAdmitted(bindings, choose);
        if (isAdmitted)
            undefinedKinds.Add(cause.Describe());
        HasMetUndefined |= isAdmitted && bindings.TrueForAll(binding => binding.IsPlain);
        return new Instance(bindings, isAdmitted ? Outcome.Undefined : Outcome.Excluded, Remark: undefined.Message) { Cause = cause };
    }

    /// <summary>Whether values at which an expression is undefined get past the conditions and the hypotheses.</summary>
    private bool IsAdmitted(List<Binding> chosen, Chooser choose)
    {
        IReadOnlyList<IReadOnlyList<Claim>>? given;
        try
        {
            given = GivenAt(ChooseAgain, []);
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // The stand-ins may break the lambda, which then has not said that it excludes these values.
            return true;
        }

        return given is not null && judge.Admits(given);

        object ChooseAgain(Variable variable, int position) =>
            position < chosen.Count ? chosen[position].Value : choose(variable, position);
    }

    private static bool MayBeNat(Number count) => count.Sign >= 0 && (count.Symbolic is not null || count.IsInteger);

    private IReadOnlyList<IReadOnlyList<Claim>>? GivenAt(Chooser choose, List<Binding> bindings)
    {
        // A lambda builds its sides first, so it must be helped past an undefined expression.
        using Leniency? leniency = law.Suppose is null ? Leniency.Begin() : null;
        IReadOnlyList<IReadOnlyList<Claim>>? given = law.Suppose is { } suppose
            ? Ask(suppose.Invoke, choose, bindings)
            : Ask(law.Instantiate.Invoke, choose, bindings)?.Given;
        HasHypotheses |= given is not null && !ReferenceEquals(given, Claim.Unconditional);
        return given;
    }

    private T? Ask<T>(Func<Func<Variable, object>, T?> build, Chooser choose, List<Binding> bindings)
        where T : class
    {
        try
        {
            return build(variable =>
            {
                HasDiscreteVariables |= variable is not (Variable.Real or Variable.Rotation);
                HasWidthsOrDiagrams |= variable is Variable.Nat or Variable.Shaped;
                HasDiagrams |= variable is Variable.Shaped;
                HasDraws |= variable is Variable.Drawn;
                Nats.NoteAsked(variable);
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
