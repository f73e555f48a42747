using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA006: some diagram has this argument. The library's own checks decide, and word the message.</summary>
internal abstract record ArgumentsMustBePossible : Demand
{
    public sealed override DiagnosticDescriptor Rule => Descriptors.ImpossibleArgument;

    protected static string? Refusal(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (Exception refusal) when (refusal is ArgumentException or LimitExceededException)
        {
            return refusal.Message;
        }
    }
}

internal sealed record WidthMustBePossible(Width? Count) : ArgumentsMustBePossible
{
    public override bool IsOpen => Count is { IsConstant: false };

    public override string? Problem(Func<Unknown, bool> isCount) =>
        Count is { IsConstant: true, Constant: var count } ? Refusal(() => Diagrams.CheckWidth((int)count)) : null;

    public override Demand Under(Substitution arguments) => new WidthMustBePossible(arguments.Apply(Count));
}

internal sealed record DualMustExist(Needs Needs) : ArgumentsMustBePossible
{
    public override bool IsOpen => Needs.Parameters != 0;

    public override string? Problem(Func<Unknown, bool> isCount) =>
        Needs.Turned(Orientation.Dual).Usage.HasDualOfOne ? Diagram.NoDualOfOne : null;

    public override Demand Under(Substitution arguments) => new DualMustExist(arguments.Apply(Needs));
}

/// <summary>A call of the library on arguments that are all known.</summary>
internal sealed record CallMustSucceed(Action Call) : ArgumentsMustBePossible
{
    public override bool IsOpen => false;

    public override string? Problem(Func<Unknown, bool> isCount) => Refusal(Call);

    public override Demand Under(Substitution arguments) => this;
}
