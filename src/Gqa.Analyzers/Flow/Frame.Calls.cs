using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Uses of fields, properties, methods, operators and delegates.
internal sealed partial class Frame
{
    private const int DeepestCalls = 40;

    // Below this depth a summary has to do, or a long chain of helpers would be run again from each of its links.
    private const int DeepestWithSummary = 6;

    // Longer code that has no diagram in its signature is not worth binding for the sake of a width.
    private const int LongestPlainCode = 1500;

    /// <summary>What the function has left in its parameters.</summary>
    private Fact?[] Outputs => [.. formals.Select(formal => state[formal])];

    private Fact? EvaluateInvocation(IInvocationOperation invocation)
    {
        MemberTraits method = library.TraitsOf(invocation.TargetMethod);
        if (!method.IsConditional)
            return Use(invocation, method, Operands(invocation));

        // The call may be compiled away, and its arguments with it.
        (FlowState before, int earlier, int changes) = (state, body.Failures.Count, body.ChangeCount);
        body.Shelters++;
        var call = new Call(invocation, method, Operands(invocation));
        body.Shelters--;
        if (invocation.IsCompiledAway())
        {
            body.Doubt(earlier, Doubts.CompiledAway);
            state = state.ReleasingEach(ChangedSince(before, changes));
        }

        if (call is not { Name: "Assert", Arguments: [BoolValue or IntTest, ..] })
            return Opaque(call);
        if (Settle(call.Arguments[0]) is BoolValue { IsTrue: false })
            Doubt();
        else
            Insist(call.Arguments[0]);
        return null;
    }

    private Fact? ReadMember(IMemberReferenceOperation use)
    {
        MemberTraits member = library.TraitsOf(use.Member);
        return member.Constant ?? Use(use, member, Operands(use));
    }

    private Fact? UseOn(Fact? receiver, ISymbol member, IOperation site) => Use(new Call(site, library.TraitsOf(member), receiver, []));

    private Fact? Use(IOperation site, ISymbol member, Fact?[] values) => Use(site, library.TraitsOf(member), values);

    private Fact? Use(IOperation site, MemberTraits member, Fact?[] values)
    {
        if (member.Constant is { } constant)
            return constant;
        var call = new Call(site, member, values);
        Fact? result = Use(call);
        for (int i = 0; i < call.Formals.Length; i++)
        {
            if (call.IsWritten(i))
                Assign(call.SiteOf(i), call.SiteOf(i), WrittenBy(call, i, result));
        }

        return result;
    }

    private Fact? WrittenBy(Call call, int argument, Fact? result)
    {
        if (Arities.Of(call.Formals[argument]) is { } declared)
            return declared.For(call.Arguments);
        if (call.Outputs is { } outputs)
            return outputs[argument];
        return result is not null || call.Member.IsInSource() || call.Arguments[argument] is not null ? Inspection.Instance : null;
    }

    private Fact? Use(Call call)
    {
        if (state.IsDead)
            return null;
        if (call.Traits.IsInGqa)
            return UseLibrary(call);
        if (!CheckArguments(call))
            return Broken.Instance;
        Fact? result = call.Member switch
        {
            IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => CallDelegate(call),
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } local when LocalFunction(local) is { } function =>
                RunClosure(function, call.Arguments, call),
            IFieldSymbol { ContainingType.IsTupleType: true } part => ReadTuple(part, call.Receiver),
            IPropertySymbol { ContainingType.IsAnonymousType: true } part => ReadAnonymous(part, call.Receiver),
            IMethodSymbol { MethodKind: MethodKind.Constructor } => ChainConstructor(call),
            _ when Finder.IsInThisAssembly(call.Member) => UseOwn(call),
            _ => (CallFramework(call) ?? CombineGenerators(call)) is { } known ? known.Value : Opaque(call),
        };

        // A declared arity is trusted, even that of a member whose code contradicts it: that mistake is reported there.
        if (Arities.Of(call.Member) is { } declared && !call.IsOnBroken)
            return declared.For(call.Arguments) with { Needs = DiagramValue.From(result).Needs };
        return call.IsOnBroken && result is not null ? Broken.Instance : result;
    }

    private Fact? CallDelegate(Call call) => call.Receiver switch
    {
        Closure function => RunClosure(function, call.Arguments, call),
        MethodGroup group => Invoke(group, call.Site, call.Arguments),
        _ => Opaque(call),
    };

    private Fact? UseOwn(Call call)
    {
        ISymbol member = Dispatch(call.Member, call.Receiver, call.ReceiverSite);
        bool isExact = !CodeFinder.IsOverridable(member) || call.Receiver is ObjectValue;
        if (!isExact)
            return Opaque(call);
        if (CellOf(call.Receiver, member) is { } cell)
            return call.Site is IMemberReferenceOperation use ? PartOf(cell, use, ReadCell(cell)) : ReadCell(cell);
        MemberCode? code = Finder.CodeOf(member, body.Cancellation);
        if (code is { Owner: IMethodSymbol } function)
        {
            hasShownItself |= owner is IMethodSymbol { MethodKind: MethodKind.StaticConstructor };
            return Follow(call, function);
        }

        if (IsNotYetSet(member))
            return Inspection.Instance;
        if (code is null && !StoredMembers.IsStored(member.OriginalDefinition))
            return Opaque(call);
        if (call.Receiver is ObjectValue made && made.TryGet(member, out _) || code is not { } initializer)
            return ReadStored(member, call.Receiver);

        // An initializer that needs its object, for a parameter of the primary constructor, is read from a typical object.
        bool standsAlone = member.IsStatic || SummaryOf(call, initializer) is { IsComplete: true };
        return standsAlone ? Lasting(member, Follow(call, initializer)) : ReadStored(member, call.Receiver);
    }

    /// <summary>Applies the member's summary if that says all, and otherwise runs its code on the arguments.</summary>
    private Fact? Follow(Call call, MemberCode code)
    {
        Summary? summary = SummaryOf(call, code);
        if (summary is not null && Suffices(summary, call))
            return Apply(summary, call);
        if (body.Hypothesis is var (assumed, result) && SymbolEqualityComparer.Default.Equals(assumed, code.Owner))
            return result.Under(Substitution.OfCall(call.Arguments));

        // A member that should have a summary and has none is in a circle with this one.
        bool isInCircle = summary is null && IsChartedCall(call, code);
        bool isNear = summary is null || body.Calls.Distinct(SymbolEqualityComparer.Default).Count() < DeepestWithSummary;
        body.IsRecursive |= isInCircle;
        bool mayEnd = !isInCircle || call.Arguments.Any(CountsDown);
        bool mayEnter = isNear && mayEnd && IsWorthRunning(call, code) && CanEnter(code.Owner, call.Arguments);
        if (mayEnter && body.Bind(code.Code) is { } bound)
            return Enter(new Frame(body, bound.Scan, code.Owner) { IsCharted = IsChartedCall(call, code) }, bound.Root, call);

        body.IsPartial = true;
        Fact? opaque = Opaque(call);
        Fact? summarised = summary is null ? null : Apply(summary, call);
        return summarised ?? (call.Member.ValueType() is { IsValueType: true } ? Inspection.Instance : opaque);
    }

    private bool IsWorthRunning(Call call, MemberCode code)
    {
        if (code.Owner is IMethodSymbol { IsAsync: true })
            return false;
        if (code.IsAboutDiagrams || library.Carries(call.Member.ValueType()))
            return true;
        bool givesAnswer = call.Member.ValueType() is { } type && (IsInteger(type) || type.IsBool() || type.IsTupleType || type.IsVoid());
        bool mayMatter = givesAnswer || code.Owner is not IMethodSymbol || call.Sources.Any(source => Matters(source.Site, source.Value));
        return mayMatter && code.Code.Span.Length <= LongestPlainCode;

        bool Matters(IOperation site, Fact? value) => value is IntValue or IntTest or FunctionValue || Tells(site, value);
    }

    /// <summary>A function is entered again only while its tests are decided and it has something known to count down.</summary>
    private bool CanEnter(ISymbol function, Fact?[] arguments)
    {
        bool isAgain = body.Calls.Contains(function, SymbolEqualityComparer.Default);
        bool mayEnd = !isAgain || (state.Route.MustFollow(entry) && arguments.Any(CountsDown));
        return mayEnd && body.CanExplore && body.Calls.Count < DeepestCalls;
    }

    private bool CountsDown(Fact? argument) =>
        Resolve(argument) is IntValue { Width.IsConstant: true } or DiagramValue { IsConstant: true } or ObjectValue
        || state.ElementsOf(argument) is ListValue;

    private Fact? Enter(Frame callee, IOperation code, Call call)
    {
        (int failures, int earlier, int changes) = (body.Failures.Count, body.Now, body.ChangeCount);
        FlowState before = state;
        int gates = body.Gates;

        // A test of known values may have chosen a result that is not followed.
        Fact? result = RunIn(callee, code, call.Receiver, call.Arguments) ?? (body.Gates > gates ? Inspection.Instance : null);
        call.Outputs = callee.Outputs;
        ExcuseEdgeCases(call, earlier);
        foreach (Fact? argument in call.Arguments)
            Dismiss(argument);
        Blame(failures, callee, code, call);
        return callee.IsIterator ? Iterate(result, call, before, failures, changes) : result;
    }

    /// <summary>Holds the arguments to the attributes of their parameters, and says whether they may all fit.</summary>
    private bool CheckArguments(Call call)
    {
        bool fit = true;
        for (int i = 0; call.Traits.MayRestrictArguments && i < call.Formals.Length; i++)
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
