using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Flow;

// Reading what objects hold. Of one that was made elsewhere, that is what each of its constructors would leave.
internal sealed partial class Frame
{
    private const int MostConstructors = 4;

    private static Fact? ReadTuple(IFieldSymbol part, Fact? tuple)
    {
        IFieldSymbol item = part.CorrespondingTupleField ?? part;
        int index = part.ContainingType.TupleElements.ToList().FindIndex(each => each.CorrespondingTupleField?.Name == item.Name);
        return tuple is ListValue parts ? parts.At(index) : tuple;
    }

    private static Fact? ReadAnonymous(IPropertySymbol part, Fact? whole) => whole switch
    {
        ObjectValue made => made.Members.Where(member => member.Key.Name == part.Name).Select(member => member.Value).FirstOrDefault(),
        _ => whole is null ? null : Inspection.Instance,
    };

    /// <summary>The override or implementation that an object which was seen being made will use.</summary>
    private static ISymbol Dispatch(ISymbol member, Fact? receiver, IOperation? receiverSite)
    {
        bool isOnBase = receiverSite?.Syntax is BaseExpressionSyntax;
        if (receiver is not ObjectValue made || isOnBase || !CodeFinder.IsOverridable(member))
            return member;
        if (member.ContainingType.TypeKind == TypeKind.Interface)
            member = ImplementationIn(made.Type, member) ?? member;
        for (ITypeSymbol? type = made.Type; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(member.Name).FirstOrDefault(candidate => Overrides(candidate, member)) is { } found)
                return found;
        }

        return member;
    }

    /// <summary>In generic code the interface lacks its type arguments, which the type settles if it implements it only once.</summary>
    private static ISymbol? ImplementationIn(ITypeSymbol type, ISymbol member)
    {
        if (type.FindImplementationForInterfaceMember(member) is { } exact)
            return exact;
        ISymbol[] candidates = [.. type.AllInterfaces.SelectMany(each => each.GetMembers(member.Name))
            .Where(each => SymbolEqualityComparer.Default.Equals(each.OriginalDefinition, member.OriginalDefinition))];
        return candidates is [var only] ? type.FindImplementationForInterfaceMember(only) : null;
    }

    private static bool Overrides(ISymbol? candidate, ISymbol member) => candidate is not null
        && (SymbolEqualityComparer.Default.Equals(candidate.OriginalDefinition, member.OriginalDefinition)
            || Overrides(Overridden(candidate), member));

    private static ISymbol? Overridden(ISymbol member) =>
        (ISymbol?)(member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty;

    /// <summary>The value of a field, an automatic property or a parameter of a primary constructor.</summary>
    private Fact? ReadStored(ISymbol member, Fact? receiver)
    {
        member = member.OriginalDefinition;
        body.IsPartial |= !member.IsStatic;
        if (!Finder.Stored.IsStable(member))
            return ReadUnfollowed(member, receiver);
        if (member.IsStatic)
            return ReadStatic(member);
        if (receiver is ObjectValue made)
            return made.TryGet(member, out Fact? value) ? value : Inspection.Instance;
        if (receiver is not (null or Stranger))
            return receiver is Broken ? receiver : Inspection.Instance;

        Stranger stranger = receiver as Stranger ?? new Stranger();
        ObjectValue known = body.Strangers.GetValueOrDefault(stranger) ?? ObjectValue.Blank(member.ContainingType);
        if (!known.TryGet(member.ContainingType, out _))
        {
            // The type stands among the members as a mark, so that its constructors run once.
            body.Strangers[stranger] = known = known.With(member.ContainingType, null);
            known = known with { Members = known.Members.SetItems(Typical(member.ContainingType)?.Members ?? known.Members) };
        }

        known.TryGet(member, out Fact? typical);
        Fact? named = Name(member.Name, member.ValueType(), typical ?? Arities.Of(member)?.For([]));
        body.Strangers[stranger] = known.With(member, named is Reference { IsFromOutside: false } ? Lasting(member, named) : named);
        return named;
    }

    private Inspection? ReadUnfollowed(ISymbol member, Fact? receiver)
    {
        if (receiver is ObjectValue made && made.TryGet(member, out Fact? held) && held is AnyShared)
            return LoseAllShared();
        return body.HasLeaked || HasComputedStart(member) ? Inspection.Instance : null;
    }

    /// <summary>Whether a static initializer reads a member whose own initializer may not have run.</summary>
    private bool IsNotYetSet(ISymbol member)
    {
        bool isInitializer = owner is { IsStatic: true } and not IMethodSymbol;
        if (!isInitializer || !member.IsStatic || !SymbolEqualityComparer.Default.Equals(member.ContainingType, owner.ContainingType))
            return false;
        (Location used, Location user) = (member.Locations[0], owner.Locations[0]);
        return used.SourceTree == user.SourceTree ? used.SourceSpan.Start >= user.SourceSpan.Start : scan.MayTestNull;
    }

    /// <summary>A member that can change may yet hold, on every run, what its initializer worked out from a diagram.</summary>
    private static bool HasComputedStart(ISymbol member) => member.ValueType() is { IsValueType: true }
        && StoredMembers.Initializer(member)?.Value is not (null or LiteralExpressionSyntax);

    private Fact? ReadStatic(ISymbol member)
    {
        INamedTypeSymbol type = member.ContainingType;
        if (owner.IsStatic && state[Hidden.This] is ObjectValue unfinished)
            return unfinished.TryGet(member, out Fact? soFar) ? soFar : Inspection.Instance;

        // Read too early, a diagram is null and fails in any case, but an int is a valid 0.
        bool isSetByConstructor = Finder.Stored.IsConstructed(member) && library.Carries(member.ValueType());
        if (!isSetByConstructor || type.StaticConstructors is not [{ IsImplicitlyDeclared: false } constructor])
            return Inspection.Instance;
        if (!body.Statics.TryGetValue(type, out Fact? statics))
        {
            body.Statics[type] = null;
            body.Statics[type] = statics = MadeBy(constructor);
        }

        return statics is ObjectValue made && made.TryGet(member, out Fact? value) ? value : Inspection.Instance;
    }

    /// <summary>What holds of every object of a class. A struct can be made without a constructor.</summary>
    private ObjectValue? Typical(INamedTypeSymbol type)
    {
        IMethodSymbol[] constructors = [.. type.InstanceConstructors.Where(each => !each.IsImplicitlyDeclared || each.Parameters.IsEmpty)];
        if (type.IsValueType || !library.Carries(type) || constructors.Length is 0 or > MostConstructors || !body.Examined.Add(type))
            return null;
        ObjectValue? typical = constructors.Select(MadeBy).Aggregate(Fact.Join) as ObjectValue;
        body.Examined.Remove(type);
        return typical?.Select((member, value) => Finder.Stored.IsReplaceable(member) ? null : value);
    }

    private Fact? MadeBy(IMethodSymbol constructor)
    {
        Fact? made = null;
        int earlier = body.Now;
        Aside(() =>
        {
            var call = new Call(running!, library.TraitsOf(constructor), null, []);
            body.Examinations++;
            Fact? built = Build(call, ObjectValue.Blank(constructor.ContainingType));
            body.Examinations--;
            made = state.IsDead ? null : Lasting(null, Resolve(built));

            // The constructor's tests are not kept, so what they restrict is not free.
            body.Guarded.UnionWith(body.Compared.Where(unknown => unknown.Serial > earlier && state.Assumptions.Bounds(unknown)));
        });
        return made;
    }

    /// <summary>What stays certain of a value while it is kept in a member, where any code may reach it.</summary>
    private Fact? Lasting(ISymbol? member, Fact? value)
    {
        if (value is ObjectValue made)
            return LastingObject(made);
        if (value is Reference { IsFromOutside: true, Length: null })
            return null;
        if (value is Cell or AnyShared or MethodGroup { SharesState: true } or Closure { Home.scan.Mutates: true })
            return Inspection.Instance;
        if (state.ElementsOf(value) is not { } elements)
            return value is Reference ? Inspection.Instance : value;
        if (member is not null && !Finder.Stored.KeepsElements(member))
            return value is Reference { Length: { } length } ? new SequenceValue(length, Inspection.Instance) : Inspection.Instance;
        return elements switch
        {
            ListValue list => new ListValue([.. list.Items.Select(item => Lasting(null, item))]),
            _ => (SequenceValue)elements with { Item = Lasting(null, ((SequenceValue)elements).Item) },
        };
    }

    /// <summary>One member may be a view of a collection that is changed through another.</summary>
    private ObjectValue LastingObject(ObjectValue made)
    {
        FlowState before = state;
        foreach (KeyValuePair<ISymbol, Fact?> member in made.Members)
        {
            if (member.Value is Cell || (member.Value is Reference && !Finder.Stored.KeepsElements(member.Key)))
                state = state.Releasing(member.Value);
        }

        ObjectValue lasting = made.Select(Lasting);
        state = before;
        return lasting;
    }
}
