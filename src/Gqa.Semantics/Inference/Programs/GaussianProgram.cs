using Gqa.Files;
using Gqa.Inference.Engine;
using Gqa.Inference.Programs;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Inference;

/// <summary>A well-typed <c>.gpl</c> program. Immutable.</summary>
public sealed class GaussianProgram
{
    private readonly SourceFile source;
    private readonly Circuit circuit;
    private readonly int[] outputs;
    private readonly List<TextRange> labels, conditions;

    private GaussianProgram(SourceFile source, ProgramChecker checker)
    {
        List<(int Gate, TextRange Label)> result = checker.Flatten();
        this.source = source;
        circuit = checker.Circuit;
        outputs = [.. result.Select(real => real.Gate)];
        labels = [.. checker.Inputs, .. result.Select(real => real.Label)];
        conditions = checker.Conditions;
    }

    /// <summary>The number of declared inputs.</summary>
    public int Inputs => circuit.Inputs.Count;

    /// <summary>The number of reals in the result.</summary>
    public int Outputs => outputs.Length;

    /// <summary>Reads a program, such as <c>let x = normal() in x + normal() =:= 1; x</c>.</summary>
    /// <exception cref="InvalidTextException">The text has mistakes.</exception>
    public static GaussianProgram Parse(string text, CancellationToken cancellation = default)
    {
        Limits.FileSize.Check(text.Length);
        return Read(new SourceFile("<text>", text), cancellation);
    }

    /// <summary>Reads a file, in whichever encoding it was saved.</summary>
    /// <exception cref="IOException">It is missing, unreadable or too large.</exception>
    /// <exception cref="InvalidTextException">It has mistakes.</exception>
    public static GaussianProgram Load(string path, CancellationToken cancellation = default) => Read(TextFiles.Read(path), cancellation);

    /// <summary>The exact posterior of the inputs and then the result, flattened from left to right.</summary>
    /// <exception cref="LimitExceededException">Exact arithmetic passed a limit; use <see cref="InferFloat"/>.</exception>
    public Posterior<Number> Infer(CancellationToken cancellation = default) => Engines.Exact.Infer(circuit, outputs, null, cancellation);

    /// <summary>The same posterior in floating point, for large models. See <see cref="Posterior{T}.Warnings"/>.</summary>
    /// <exception cref="OverflowException">A number left the range of floating point.</exception>
    public Posterior<double> InferFloat(CancellationToken cancellation = default) =>
        Engines.Float.Infer(circuit, outputs, null, cancellation);

    /// <summary>The diagram that the program stands for.</summary>
    public Diagram ToDiagram(CancellationToken cancellation = default) => DiagramWriter.Write(circuit, outputs, cancellation);

    /// <summary>The message for a <see cref="Posterior{T}.FailedCondition"/> of this program, at the position of that condition.</summary>
    public TextError ExplainFailure(int condition)
    {
        TextRange range = conditions[condition];
        string company = condition > 0 ? " together with those before it" : "";
        string problem = $"The program is infeasible: the condition '{source.Quote(range)}' cannot hold{company}.";
        return new TextError(source, range, ErrorIds.InvalidText, $"{problem} Remove it, or give it noise.");
    }

    /// <summary>The text that stands for a component of the posterior.</summary>
    internal string Label(int component) => source.Quote(labels[component]);

    /// <summary>The cost at a value of every component, or null where it is infinite: the score once they are all observed.</summary>
    internal Number? CostAt(IReadOnlyList<Number> point, CancellationToken cancellation)
    {
        Circuit observed = circuit.Copy();
        foreach ((int gate, Number value) in circuit.Inputs.Concat(outputs).Zip(point))
            observed.Condition(gate, observed.Constant(value));
        Posterior<Number> posterior = Engines.Exact.Infer(observed, [], null, cancellation);
        return posterior.IsFeasible ? posterior.Score : (Number?)null;
    }

    internal static GaussianProgram Read(SourceFile source, CancellationToken cancellation)
    {
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        var errors = new ErrorList();
        var checker = new ProgramChecker(source, errors);
        new ProgramParser(source, errors, checker.Apply).Parse();
        errors.ThrowIfAny();
        return new GaussianProgram(source, checker);
    }
}
