using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Entries;

/// <summary>A law at fixed widths, restated as a law in real and angle parameters: its own, and the entries of its diagrams.</summary>
internal sealed class EntryLaw(Law original, Trial trial, Widths widths)
{
    private static readonly Limit EntryWires = new("a diagram with parameters for entries", 24, "wires");

    private readonly OrderedDictionary<string, DiagramClass> classes = [];
    private List<Binding> latest = [];
    private bool looksInside;

    public Law Law => Law.Of(original.Name, original.Models, Instantiate);

    /// <summary>
    /// Whether what has been seen of it speaks for all diagrams. A user's model, a lambda that looks at its argument, and the colour swap
    /// can each tell a diagram from its normal form.
    /// </summary>
    public bool IsFaithful => trial.Model != ModelKinds.None && !looksInside && !SwapsColoursInHypothesis;

    /// <summary>Whether a lambda has asked for a nat that the widths do not fix.</summary>
    public bool HasUnknownNat { get; private set; }

    /// <summary>What stands for each diagram variable.</summary>
    public IReadOnlyList<string> Legend => [.. classes.Select(variable => EntryForms.Describe(variable.Key, variable.Value))];

    // A form that is no matrix has no colour swap, nor has a symbolic mean. In a side that stops the prover,
    // but a hypothesis would silently admit nothing.
    private bool SwapsColoursInHypothesis => original.Rule is { } rule
        && !rule.Parameters.All(IsWidthOrMatrix)
        && rule.Hypotheses.Any(hypothesis => UsesDual(hypothesis.Left) || UsesDual(hypothesis.Right));

    /// <summary>The instance of the original law that a failing instance of this one stands for, if that fails too.</summary>
    public Instance? Restore(Instance failing)
    {
        int next = 0;
        Instantiate(_ => failing.Bindings[next++].Value);
        Binding[][] spellings = [[.. latest.Select(Tidied)], [.. latest]];
        return spellings.Select(bindings => trial.Run(Replay.Of(bindings))).FirstOrDefault(instance => instance.Outcome == Outcome.Fails);
    }

    private static bool IsWidthOrMatrix(Parameter parameter) =>
        parameter.Sort == Sort.Nat || parameter.Class == DiagramClass.Linear || parameter.Class.IsOfSquareMatrices();

    private static Binding Tidied(Binding binding) => binding switch
    {
        { Variable: Variable.Shaped { Domain.IsOfMatrices: false }, Value: Diagram form } => binding with { Value = Plainest(form) },
        _ => binding,
    };

    private static Diagram Plainest(Diagram form) => form.Usage.Fragment switch
    {
        Fragment.Causal => Gauss.Of(form).ToDiagram(),
        Fragment.Extended => GaussEx.Of(form).ToDiagram(),
        _ => QuadRel.Of(form).ToDiagram(),
    };

    private static bool UsesDual(Template template)
    {
        var seen = new HashSet<Template>(ReferenceEqualityComparer.Instance) { template };
        for (var pending = new Stack<Template>(seen); pending.TryPop(out Template? next);)
        {
            if (Array.Exists(next.Code, step => step is Instruction.Apply { Operation: Operation.Dual }))
                return true;
            foreach (Instruction.Call call in next.Code.OfType<Instruction.Call>().Where(call => seen.Add(call.Callee)))
                pending.Push(call.Callee);
        }

        return false;
    }

    private Claim? Instantiate(Func<Variable, object> valueOf)
    {
        List<Binding> chosen = latest = [];
        bool isMember = true;
        try
        {
            return original.Instantiate(Choose);
        }
        catch (NoMemberException)
        {
            isMember = false;
            return null;
        }
        finally
        {
            if (original.Rule is null && isMember && !looksInside)
                looksInside = LooksInside(chosen);
        }

        object Choose(Variable variable)
        {
            variable = variable.Within(trial.Fragment);
            HasUnknownNat |= variable is Variable.Nat && !widths.Names.Contains(variable.Name);
            object value = variable switch
            {
                Variable.Nat => (Number)widths.Of(variable.Name),
                Variable.Shaped shaped => FormOf(shaped, valueOf) ?? throw new NoMemberException(),
                _ => valueOf(variable),
            };
            chosen.Add(new Binding(variable, value));
            return value;
        }
    }

    private Diagram? FormOf(Variable.Shaped variable, Func<Variable, object> valueOf)
    {
        EntryWires.Check(variable.Domain.Inputs + variable.Domain.Outputs);
        classes[variable.Name] = variable.Domain.Class;
        return new EntryForms(variable.Name, valueOf).Of(variable.Domain);
    }

    /// <summary>Runs the lambda again at the same numbers, on diagrams that have no inside.</summary>
    private bool LooksInside(List<Binding> chosen)
    {
        using var watch = new Placeholder.Watch();
        int next = 0;
        try
        {
            original.Instantiate(_ => chosen[next++] switch
            {
                { Variable: Variable.Shaped shaped } => Placeholders.For(shaped),
                var other => other.Value,
            });
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return watch.SawInspection || error is not (UndefinedValueException or DivideByZeroException);
        }

        return watch.SawInspection;
    }

    /// <summary>Takes the law off entries that give no member of the class, such as a singular matrix for an invertible one.</summary>
    private sealed class NoMemberException : Exception;
}
