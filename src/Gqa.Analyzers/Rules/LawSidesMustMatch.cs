using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA003: the two sides of a law have one arity.</summary>
internal sealed record LawSidesMustMatch(DiagramValue Left, DiagramValue Right) : Demand
{
    public override DiagnosticDescriptor Rule => Descriptors.LawArity;

    public override bool IsOpen => Left.Inputs != Right.Inputs || Left.Outputs != Right.Outputs;

    public override IEnumerable<(Width? Left, Width? Right)> Equations => [(Left.Inputs, Right.Inputs), (Left.Outputs, Right.Outputs)];

    public override string Sides => $"The left side is {Left}, but the right side is {Right}.";

    public override string? Problem(Func<Unknown, bool> isCount) =>
        Left.Differs(Right, isCount) ? $"{Sides} Give both sides the same inputs and outputs." : null;

    public override Demand Under(Substitution arguments) => new LawSidesMustMatch(arguments.Apply(Left), arguments.Apply(Right));
}
