using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Uses of fields, properties, methods, operators and delegates.
internal sealed partial class Frame
{
    private Fact? Use(IOperation site, ISymbol member, ReadOnlySpan<Fact?> values)
    {
        bool inGqa = library.Declares(member);
        if (inGqa && library.ConstantOf(member) is { } constant)
            return constant;
        bool isBinary = site.Kind is OperationKind.Binary or OperationKind.CompoundAssignment;
        if (inGqa && isBinary && values is [var left, var right] && library.IsDiagram(member.ContainingType))
            return Compose(member, left, right, site);

        var call = new Call(site, member, values);
        if (inGqa && CallLibrary(call) is { } known)
            return known;
        Fact? opaque = Opaque(site, values);
        bool followed = library.IsFollowed(site.Type);
        if (!CheckArguments(call) || call.IsOnBroken)
            return followed ? Broken.Instance : null;
        bool invokesDelegate = member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke };
        Fact? result = Apply(invokesDelegate ? call.Receiver as Summary : SummaryOf(member), call);

        // A declared arity is trusted, even that of a member whose code contradicts it: that mistake is reported there.
        if (Arities.Of(member) is { } declared)
            return declared.For(call.Arguments) with { Needs = DiagramValue.From(result).Needs };
        return followed || IsOfType(result, site.Type) ? result : opaque;
    }

    private static bool IsOfType(Fact? value, ITypeSymbol? type) => value switch
    {
        IntValue => type.IsInt(),
        BoolValue or Inspection => type.IsBool(),
        _ => false,
    };

    private Summary? SummaryOf(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } function => AnalyzeLocalFunction(function.OriginalDefinition).Summary,
        _ when library.Declares(member) => null,
        _ => body.Inference.SummaryOf(member, body.Cancellation),
    };

    private Summary? AsDelegate(IMethodSymbol method) =>
        Arities.Of(method) is { } declared ? new Summary(0, declared.Value, []) : SummaryOf(method);

    private Fact? Apply(Summary? summary, Call call)
    {
        if (summary is null)
            return null;
        var arguments = new Substitution(summary.FirstSlot, call.Arguments);

        // A property with a setter may be the target of an assignment, where its getter does not run.
        foreach (Demand demand in call.Member is IPropertySymbol { SetMethod: not null } ? [] : summary.Demands)
        {
            if (!Require(demand.Under(arguments), call.Site, call.Member))
                return Broken.Instance;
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
                if (library.FragmentOf(attribute) is not { } fragment)
                    continue;
                string taker = $"'{call.Member.ContainingType.Name}.{call.Member.Name}'";
                fit &= Require(new ModelMustInterpret(argument.Needs, fragment, taker), call.SiteOf(i));
            }
        }

        return fit;
    }
}
