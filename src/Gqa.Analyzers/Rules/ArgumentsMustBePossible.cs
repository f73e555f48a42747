using System.Globalization;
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

    public override IEnumerable<Unknown> Unknowns => Unknown.In(Count);

    public override string? Problem(Func<Unknown, bool> isCount) =>
        Count is { IsConstant: true, Constant: var count } ? Refusal(() => Diagrams.CheckWidth((int)count)) : null;

    public override Demand Under(Substitution arguments) => new WidthMustBePossible(arguments.Apply(Count));
}

/// <summary>Two sizes that an operation needs to be equal, such as the columns of one matrix and the rows of the next.</summary>
/// <param name="Left">One size.</param>
/// <param name="Right">The other.</param>
/// <param name="Wording">The problem, with a place for each.</param>
internal sealed record SizesMustMatch(Width? Left, Width? Right, string Wording) : ArgumentsMustBePossible
{
    public override bool IsOpen => Left is not null && Right is not null && Left != Right;

    public override IEnumerable<(Width? Left, Width? Right)> Equations => [(Left, Right)];

    public override string Sides => string.Format(CultureInfo.InvariantCulture, Wording, Widths.Show(Left), Widths.Show(Right));

    public override string? Problem(Func<Unknown, bool> isCount) => Widths.Differ(Left, Right, isCount) ? Sides : null;

    public override Demand Under(Substitution arguments) => this with { Left = arguments.Apply(Left), Right = arguments.Apply(Right) };

    public override Diagnostic Report(IOperation site, string problem) =>
        Rule.At(WidthsMustMatch.OperatorOf(site), $"{problem} Make them equal.");
}

internal sealed record DualMustExist(Needs Needs) : ArgumentsMustBePossible
{
    public override bool IsOpen => Needs.Parameters != 0;

    public override string? Problem(Func<Unknown, bool> isCount) =>
        Needs.Turned(Orientation.Dual).Usage.HasDualOfOne ? Diagram.NoDualOfOne : null;

    public override Demand Under(Substitution arguments) => new DualMustExist(arguments.Apply(Needs));
}

/// <summary>A diagram that must use no more than some features.</summary>
/// <param name="Needs">What it uses.</param>
/// <param name="Allowed">What it may use.</param>
/// <param name="Wording">The demand, as the start of a sentence.</param>
internal sealed record ClassMustHold(Needs Needs, Features Allowed, string Wording) : ArgumentsMustBePossible
{
    public override bool IsOpen => Needs.Parameters != 0;

    public static ClassMustHold Linear(Needs needs, string role) => new(needs, Features.None, $"{role} must be linear");

    public override string? Problem(Func<Unknown, bool> isCount) => (Needs.Usage.Plain & ~Allowed) is not Features.None and var excess
        ? $"{Wording}, but this diagram {Forms.Describe(excess)}. Take that part out."
        : null;

    public override Demand Under(Substitution arguments) => this with { Needs = arguments.Apply(Needs) };
}

/// <summary>A call of the library on arguments that are all known.</summary>
internal sealed record CallMustSucceed(Action Call) : ArgumentsMustBePossible
{
    public override bool IsOpen => false;

    public override string? Problem(Func<Unknown, bool> isCount) => Refusal(Call);

    public override Demand Under(Substitution arguments) => this;
}
