using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Generators;

/// <summary>The diagrams of one arity and class.</summary>
internal sealed record DiagramDomain
{
    private static readonly Diagram[] Small = Work.Unmetered<Diagram[]>(() =>
    [
        Empty, Scalar(0), Scalar(2), Discard >> One, Discard >> Normal, Normal, One, Scalar(-1), Swap, Add, Copy,
        Codiscard, Cozero, Conormal, Cocopy, Coadd, Coone, Coscalar(0),
        One >> Cozero, One >> Conormal, (Id * One) >> Add, (Id * Normal) >> Add, Discard >> Codiscard, Cozero >> Zero, Normal >> Copy,
        Matrix([1, 1], [0, 1]), Rotate(Angle.PiTimes(1, 4)), Matrix([1, 1], [1, 1]), Matrix([0, 1], [0, 0]), Matrix([0, -1], [1, 0]),
    ]);

    public DiagramDomain(int inputs, int outputs, DiagramClass diagramClass)
    {
        (Inputs, Outputs, Class) = (CheckWidth(inputs), CheckWidth(outputs), diagramClass);
        if (IsOfSquareMatrices && inputs != outputs)
        {
            string problem = $"An orthogonal, invertible or covariance matrix is square, but this is {inputs} -> {outputs}.";
            throw new ArgumentException($"{problem} Give it equal widths.");
        }
    }

    public int Inputs { get; }

    public int Outputs { get; }

    public DiagramClass Class { get; }

    public bool IsOfSquareMatrices => Class.IsOfSquareMatrices();

    public bool IsOfMatrices => Class == DiagramClass.Linear || IsOfSquareMatrices;

    /// <summary>Plain wires, and then each small diagram that fits, with wires below it.</summary>
    public IEnumerable<Diagram> Smallest => Small
        .Where(top => top.Inputs <= Inputs && top.Outputs <= Outputs)
        .Select(top => Layout.Stack(top, Fit(Inputs - top.Inputs, Outputs - top.Outputs)))
        .Where(Contains);

    /// <summary>What a rule's diagram variable ranges over, once the nats among the arguments are set.</summary>
    public static DiagramDomain Of(Parameter variable, RuleDefinition rule, Value[] arguments) =>
        new(rule.WidthAt(variable.Inputs, arguments), rule.WidthAt(variable.Outputs, arguments), variable.Class);

    /// <summary>Passes the first wires on, and discards or zeroes the rest.</summary>
    public static Diagram Fit(int inputs, int outputs)
    {
        Diagram rest = inputs > outputs ? Layout.Repeat(Discard, inputs - outputs) : Layout.Repeat(Zero, outputs - inputs);
        return Layout.Stack(Wires(Math.Min(inputs, outputs)), rest);
    }

    /// <summary>The diagram with wires dropped or added, so that it has this arity.</summary>
    public Diagram CutToSize(Diagram diagram) => Layout.Chain(Fit(Inputs, diagram.Inputs), diagram, Fit(diagram.Outputs, Outputs));

    /// <summary>The part that a model of this fragment interprets, when the class leaves that open.</summary>
    public DiagramDomain Within(Fragment fragment) => (Class, fragment) switch
    {
        (not DiagramClass.Any, _) or (_, Fragment.Relational) => this,
        (_, Fragment.Causal) => new DiagramDomain(Inputs, Outputs, DiagramClass.Causal),
        _ => new DiagramDomain(Inputs, Outputs, DiagramClass.Extended),
    };

    public bool AllowsGeneratorsOf(Diagram diagram) =>
        Class == DiagramClass.Any || (diagram.Usage.Plain & ~Parameter.FeaturesOf(Class)) == 0;

    public bool Contains(Diagram diagram)
    {
        if (diagram.Inputs != Inputs || diagram.Outputs != Outputs || !AllowsGeneratorsOf(diagram))
            return false;
        return !IsOfSquareMatrices || MatrixClasses.Lack(Class, Gauss.Of(diagram).Matrix) is null;
    }
}
