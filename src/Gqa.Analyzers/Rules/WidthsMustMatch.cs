using System.Globalization;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA001: the left side of a sequential composition has as many outputs as the right side has inputs.</summary>
internal sealed record WidthsMustMatch(Width? Outputs, Width? Inputs) : Demand
{
    public const string LeftSide = "left:", RightSide = "right:";

    public override DiagnosticDescriptor Rule => Descriptors.WidthMismatch;

    public override bool IsOpen => Outputs is not null && Inputs is not null && Outputs != Inputs;

    public override IEnumerable<(Width? Left, Width? Right)> Equations => [(Outputs, Inputs)];

    public override string Sides =>
        $"The left side has {Widths.Count(Outputs, "output")}, but the right side needs {Widths.Count(Inputs, "input")}.";

    public override string? Problem(Func<Unknown, bool> isCount) => Widths.Differ(Outputs, Inputs, isCount) ? Sides : null;

    public override Demand Under(Substitution arguments) => new WidthsMustMatch(arguments.Apply(Outputs), arguments.Apply(Inputs));

    /// <summary>The operator, or the name of the method that stands for it.</summary>
    public static Location OperatorOf(IOperation site) => site.Syntax switch
    {
        BinaryExpressionSyntax binary => binary.OperatorToken.GetLocation(),
        AssignmentExpressionSyntax compound => compound.OperatorToken.GetLocation(),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then } => then.Name.GetLocation(),
        InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax then } => then.Name.GetLocation(),
        var other => other.GetLocation(),
    };

    public override Diagnostic Report(IOperation site, string problem)
    {
        Location location = OperatorOf(site);
        if (Widths.Difference(Outputs, Inputs) is not { IsConstant: true, Constant: var surplus })
            return Rule.At(location, $"{problem} No value of the unknowns makes them equal; change one side.");
        if (!IsOfDiagrams(site))
            return Rule.At(location, $"{problem} Change one side.");
        string wires = Math.Abs(surplus) == 1 ? "Id" : FormattableString.Invariant($"Wires({Math.Abs(surplus)})");
        string remedy = surplus > 0 ? "right side, or discard the surplus" : "left side, or supply the missing input";
        return Rule.At(location, $"{problem} Put {wires} beside the {remedy}.", surplus.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>What the fix of GQA009 needs: the side that lacks the unknown, while the other is a multiple of it, and its name.</summary>
    public string? Thickening(Unknown unknown, IOperation site)
    {
        if (!IsOfDiagrams(site))
            return null;
        if (IsNarrow(Inputs, Outputs))
            return RightSide + unknown.Name;
        return IsNarrow(Outputs, Inputs) ? LeftSide + unknown.Name : null;

        static bool IsNarrow(Width? side, Width? other) => side is { IsConstant: true, Constant: > 0 } && other is { Constant: 0 };
    }

    /// <summary>Wires can pad a diagram, but not a meaning.</summary>
    public static bool IsOfDiagrams(IOperation site) => site.Type?.Name == nameof(Diagram);
}
