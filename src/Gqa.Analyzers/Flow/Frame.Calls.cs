using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Uses of fields, properties, methods, operators and delegates.
internal sealed partial class Frame
{
    private Value? Use(IOperation site, ISymbol member, ReadOnlySpan<Value?> values)
    {
        bool inGqa = library.Declares(member);
        if (inGqa && library.ConstantOf(member) is { } constant)
            return constant;
        if (inGqa && values is [var left, var right] && site.Kind is OperationKind.Binary or OperationKind.CompoundAssignment && library.IsDiagram(member.ContainingType))
            return member.Name switch { WellKnownMemberNames.RightShiftOperatorName => Then(left, right, site), WellKnownMemberNames.MultiplyOperatorName => Tensor(left, right), _ => null };

        var call = new Call(site, member, values);
        if (inGqa && CallLibrary(call) is { } known)
            return known;
        Value? opaque = Opaque(site, values);
        bool followed = library.IsFollowed(site.Type);
        if (!CheckArguments(call) || call.IsOnBroken)
            return followed ? Broken.Value : null;
        Value? result = Apply(member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } ? call.Receiver as Summary : SummaryOf(member), call);

        // A declared arity is trusted, even that of a member whose code contradicts it: that mistake is reported there.
        if (Arities.Of(member) is { } declared)
            return declared.For(call.Arguments) with { Needs = DiagramValue.From(result).Needs };
        return followed || (result is IntValue && site.Type.IsInt()) || (result is BoolValue or Inspection && site.Type.IsBool()) ? result : opaque;
    }

    private Summary? SummaryOf(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } function
        ? AnalyzeLocalFunction(function.OriginalDefinition).Summary
        : library.Declares(member) ? null : body.Inference.SummaryOf(member, body.Cancellation);

    private Summary? AsDelegate(IMethodSymbol method) => Arities.Of(method) is { } declared ? new Summary(0, declared.Value, []) : SummaryOf(method);

    private Value? Apply(Summary? summary, Call call)
    {
        if (summary is null)
            return null;
        var arguments = new Substitution(summary.FirstSlot, call.Arguments);

        // A property with a setter may be the target of an assignment, where its getter does not run.
        foreach (Demand demand in call.Member is IPropertySymbol { SetMethod: not null } ? [] : summary.Demands)
        {
            if (!Require(demand.Under(arguments), call.Site, call.Member))
                return Broken.Value;
        }

        return arguments.Apply(summary.Result);
    }

    /// <summary>Holds the arguments to the attributes of their parameters, and says whether they may all fit.</summary>
    private bool CheckArguments(Call call)
    {
        bool fit = true;
        for (int i = 0; i < call.Formals.Length; i++)
        {
            IParameterSymbol formal = call.Formals[i];
            if (call.Arguments[i] is not DiagramValue argument || formal.RefKind == RefKind.Out)
                continue;
            if (Arities.Of(formal) is { } declared)
                fit &= Hold(new ArityMustHold(declared, declared.For(call.Arguments), InOwnTerms: false), call.SiteOf(i), argument);
            foreach (AttributeData attribute in formal.GetAttributes())
            {
                if (library.Is(attribute, nameof(WithinFragmentAttribute)) && attribute.ConstructorArguments is [{ Value: int fragment }])
                    fit &= Require(new ModelMustInterpret(argument.Needs, (Fragment)fragment, $"'{call.Member.ContainingType.Name}.{call.Member.Name}'"), call.SiteOf(i));
            }
        }

        return fit;
    }
}
