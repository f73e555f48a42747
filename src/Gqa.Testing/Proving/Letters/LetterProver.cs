using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Proves a law for all widths and all diagrams. Its real parameters are symbolic numbers, so each question that the translation,
/// the search or the checker asks of one splits a case, and every case needs a certificate of its own.
/// </summary>
internal sealed class LetterProver(Law law, ModelReading reading, Effort effort, int? induction)
{
    private readonly Coordinates coordinates = new();
    private readonly CaseQueue cases = new();
    private readonly List<CertifiedCase> certified = [];
    private readonly List<Number> nats = [];
    private bool reliesOnBeingDefined;

    /// <summary>Works under the caller's budget. Null when no proof is found.</summary>
    public LetterProof? Attempt()
    {
        if (!cases.Regions(() => true).All(Settle) || certified.Count == 0)
            return null;
        string? counter = induction is { } place ? law.Rule!.Parameters[place].Name : null;
        return new LetterProof(reading, certified, coordinates, counter) { ReliesOnBeingDefined = reliesOnBeingDefined };
    }

    private static bool IsPlainlyNoNat(Number value) => value.Symbolic is null && (!value.IsInteger || value.Sign < 0);

    /// <summary>A symbolic mean has no colour swap, but the mean 0 has, so that failure says nothing of the law.</summary>
    private static bool ClaimsNothing(Exception error) =>
        error is UndefinedValueException { Cause: not UndefinedCause.DualOfOne } or DivideByZeroException;

    /// <summary>Whether the law is proved, or has no instance, on a part of the region. The rest is set aside.</summary>
    private bool Settle(Region start)
    {
        using var run = new SymbolicRun(start, cases.SetAside);
        var found = new List<(Translation Translation, Certificate Certificate)>();
        nats.Clear();
        bool holds;
        try
        {
            Chooser choose = coordinates.Choose(start.Values(run.Free), (_, _) => throw run.GiveUp());
            IEnumerable<Translate> tasks = law.Rule is { } rule ? TasksOf(rule, choose) : TasksOfLambda(choose);
            holds = tasks.All(translate => Certify(translate, found));
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            holds = false;
        }

        if (run.HasGivenUp)
            return false;
        if (holds && !HasNegativeNat(run.Region))
            certified.AddRange(found.Select(each => new CertifiedCase(run.Region, each.Translation, each.Certificate)));
        return holds || HasNoInstance(run);
    }

    /// <summary>Such a case is certified like any other, but has no place in the explanation.</summary>
    private bool HasNegativeNat(Region region) => region.Facts.SelectMany(fact => fact.Polynomial.Variables).Where(coordinates.IsNat)
        .Any(nat => region.SignsOf(Polynomial.Of(nat)) == Signs.Negative);

    /// <summary>Most nats are only widths, so none is asked for its sign until a case fails.</summary>
    private bool HasNoInstance(SymbolicRun run) =>
        nats.Exists(nat => nat.Sign < 0) || Witnesses.Find(run.Region, coordinates).Finding is Finding.Empty;

    /// <summary>One task for each alternative of <c>where</c> that admits the numbers of this case.</summary>
    private IEnumerable<Translate> TasksOf(RuleDefinition rule, Chooser choose)
    {
        Value[] numbers = [.. rule.Parameters.Select(parameter => ValueOf(parameter, choose))];
        if (nats.Exists(IsPlainlyNoNat))
            return [];

        // Asking whether the counter is zero leaves the base of the induction to a case of its own, in which it is a plain number.
        int? stepped = induction is { } place && numbers[place].Number.Symbolic is not null ? induction : null;
        if (stepped is { } counter && numbers[counter].Number.IsZero)
            throw new OutOfReachException("a counter that is zero without being solved for");
        if (stepped is { } positive && numbers[positive].Number < 1)
            return [];
        Alternative[] admitting = [.. rule.Alternatives.Where(alternative => alternative.ConditionsHold(numbers))];
        Alternative[] needed = Array.Find(admitting, each => each.Hypotheses.Count == 0) is { } bare ? [bare] : admitting;
        return needed.Select(alternative => (Translate)(translator => translator.Translate(rule, alternative, numbers, stepped)));
    }

    private Value ValueOf(Parameter parameter, Chooser choose)
    {
        switch (parameter.Sort)
        {
            case Sort.Number:
                return (Number)choose(new Variable.Real(parameter.Name), 0);
            case Sort.Angle:
                return (Angle)choose(new Variable.Rotation(parameter.Name), 0);
            case Sort.Nat:
                nats.Add((Number)choose(new Variable.Nat(parameter.Name), 0));
                return nats[^1];
            default:
                return default;
        }
    }

    private IEnumerable<Translate> TasksOfLambda(Chooser choose)
    {
        using var watch = new Placeholder.Watch();
        Claim? claim = null;
        try
        {
            claim = law.Instantiate(variable => variable switch
            {
                Variable.Shaped shaped => Placeholders.For(shaped),
                Variable.Real or Variable.Rotation => choose(variable, 0),
                _ => throw Placeholder.Watch.Inspected(),
            });
        }
        catch (Exception undefined) when (ClaimsNothing(undefined))
        {
            reliesOnBeingDefined = true;
        }

        if (watch.SawInspection)
            throw new OutOfReachException("a lambda that looks inside its values");
        return claim?.Given.Select(hypotheses => (Translate)(translator => translator.Translate(claim, hypotheses))) ?? [];
    }

    /// <summary>No certificate, no proof: whatever the search finds goes through the checker.</summary>
    private bool Certify(Translate translate, List<(Translation, Certificate)> found)
    {
        Translation? translation = CutSearch.Translate(reading, translate);
        reliesOnBeingDefined |= translation is not { Assumed.Reliances: 0 };
        if (translation is null)
            return true;
        Certificate? certificate = CertificateSearch.Find(translation.Problem, effort);
        if (certificate is null || !CertificateChecker.Accepts(translation.Problem, certificate))
            return false;
        found.Add((translation, certificate));
        return true;
    }
}
