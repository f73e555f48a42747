using Gqa.Testing.Results;

namespace Gqa.Testing;

/// <summary>The verdict on a law in one model.</summary>
public sealed class ModelResult
{
    internal ModelResult(string model, Verdict verdict)
    {
        Model = model;
        Verdict = verdict;
    }

    /// <summary>The model's name, such as <c>quadrel</c>.</summary>
    public string Model { get; }

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; }

    /// <summary>When tested, the number of different instances that held; otherwise 0.</summary>
    public int Cases { get; internal init; }

    /// <summary>When tested, the values of each nat in the instances that held, in ascending order; otherwise empty.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> SampledWidths { get; internal init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, IReadOnlyList<int>>.Empty;

    /// <summary>When tested, each combination of its nats at which the law is proved for all other values; otherwise empty.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, int>> ProvedWidths { get; internal init; } = [];

    /// <summary>When tested or undecided, why there is no proof.</summary>
    public string? Reason { get; internal init; }

    /// <summary>When refuted, the instance that fails.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>When proved, why.</summary>
    internal Reasoning? Reasoning { get; init; }
}

/// <summary>The verdicts on a law.</summary>
public sealed partial class LawResult
{
    internal LawResult(Law law, CheckOptions options, IReadOnlyList<ModelResult> models, string? note)
    {
        Law = law;
        Options = options;
        Counterexample.NameApart(law, models);
        bool assumed = law.Rule is { Usage.HasBox: true };
        Models = assumed ? [] : models;
        Verdict = assumed ? Verdict.Assumed : models.Max(model => model.Verdict);
        Note = note;
    }

    /// <summary>The law.</summary>
    public Law Law { get; }

    /// <summary>The worst of the models' verdicts.</summary>
    public Verdict Verdict { get; }

    /// <summary>The result in each model; none for an assumed law.</summary>
    public IReadOnlyList<ModelResult> Models { get; }

    /// <summary>Says for which values the law is defined, if the checker met values for which it is not.</summary>
    public string? Note { get; }

    /// <summary>Whether a gate lets it through: it is proved or assumed, or tested while no proof is required.</summary>
    public bool Passed => Verdict is Verdict.Proved or Verdict.Assumed || (Verdict == Verdict.Tested && !Options.RequireProof);

    /// <summary>The counterexample of the first model that refutes the law, or null.</summary>
    public Counterexample? Counterexample => Models.Select(model => model.Counterexample).FirstOrDefault(found => found is not null);

    internal CheckOptions Options { get; }

    /// <summary>The result in one of the four models.</summary>
    /// <exception cref="KeyNotFoundException">The law was not checked there, or more than one model is named.</exception>
    public ModelResult this[ModelKinds model] =>
        Models.FirstOrDefault(result => Syntax.ModelInfo.Find(result.Model)?.Kind == model)
        ?? throw new KeyNotFoundException($"There is no result for {model}.");
}
