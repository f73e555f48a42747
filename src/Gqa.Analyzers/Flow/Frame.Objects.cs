using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Making objects: constructors, initializers and with.
internal sealed partial class Frame
{
    /// <summary>Whether this constructor has let other code see its members, which may then see them before they are final.</summary>
    private bool hasShownItself;

    private bool IsConstructor => owner is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor };

    private static bool ShowsObject(IInstanceReferenceOperation instance) =>
        instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance && instance.Parent?.UsedMember() switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => false,
            var member => member is null || !StoredMembers.IsStored(member.OriginalDefinition),
        };

    private static bool HasOwnCopyConstructor(ITypeSymbol? type) => type is INamedTypeSymbol { IsRecord: true } record
        && (record.InstanceConstructors.Any(IsOwnCopyConstructor) || HasOwnCopyConstructor(record.BaseType));

    private static bool IsOwnCopyConstructor(IMethodSymbol constructor) =>
        constructor is { IsImplicitlyDeclared: false, Parameters: [var only] }
        && SymbolEqualityComparer.Default.Equals(only.Type, constructor.ContainingType);

    private Fact? Instance(IInstanceReferenceOperation instance)
    {
        body.IsPartial |= instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance;
        hasShownItself |= IsConstructor && ShowsObject(instance);
        return instance.ReferenceKind switch
        {
            InstanceReferenceKind.ContainingTypeInstance => state[Hidden.This],
            InstanceReferenceKind.ImplicitReceiver => state[Hidden.Initialized],
            _ => Inspection.Instance,
        };
    }

    /// <summary>A constructor starts from a blank object, and any other member from one that was made elsewhere.</summary>
    private Fact? ObjectAtEntry()
    {
        if (IsConstructor)
            return ObjectValue.Blank(owner.ContainingType);
        return owner.IsStatic ? null : new Stranger();
    }

    private Fact? Create(IObjectCreationOperation creation)
    {
        if (creation is not { Constructor: { } constructor, Type: { } type })
            return Opaque(creation, Operands(creation));
        var call = new Call(creation, library.TraitsOf(constructor), [.. creation.Arguments.Select(Evaluate)]);
        Fact? made = constructor switch
        {
            _ when library.Declares(constructor) => UseLibrary(call),
            _ when !CheckArguments(call) => Broken.Instance,
            _ when Finder.IsInThisAssembly(constructor) && IsWorthBuilding(call) => Build(call, ObjectValue.Blank(type)),
            _ => CreateInFramework(call, type) ?? (Fact?)Opaque(call) ?? ObjectValue.Blank(type),
        };
        for (int i = 0; i < call.Formals.Length; i++)
        {
            if (call.IsWritten(i))
                Assign(call.SiteOf(i), call.SiteOf(i), Inspection.Instance);
        }

        return Initialize(made, creation.Initializer);
    }

    private bool IsWorthBuilding(Call call) =>
        library.Carries(call.Member.ContainingType) || call.Arguments.Any(argument => argument is not null)
        || call.Member.ContainingType.GetMembers().Any(member => member is not IMethodSymbol && member.ValueType().IsInt());

    private Fact? Alter(IWithOperation with)
    {
        Fact? original = Evaluate(with.Operand);
        if (original is ObjectValue made && !HasOwnCopyConstructor(made.Type))
            return Initialize(WithOwnCells(made), with.Initializer);
        Escape(original, isDoubtful: false);
        return Initialize(original is ObjectValue ? Inspection.Instance : AnswerAbout(original), with.Initializer);
    }

    private Fact? Initialize(Fact? made, IObjectOrCollectionInitializerOperation? initializer)
    {
        if (initializer is null)
            return made;
        Fact? outer = state[Hidden.Initialized];
        state = state.With(Hidden.Initialized, made);
        foreach (IOperation step in initializer.Initializers)
        {
            if (step is IMemberInitializerOperation nested)
                Initialize(Evaluate(nested.InitializedMember), nested.Initializer);
            else
                Evaluate(step);
        }

        made = state[Hidden.Initialized];
        state = state.With(Hidden.Initialized, outer);
        return made;
    }

    private ObjectValue CreateAnonymous(IAnonymousObjectCreationOperation creation)
    {
        var made = ObjectValue.Blank(creation.Type!);
        foreach (IOperation step in creation.Initializers)
        {
            if (step is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment)
                made = made.With(target.Property, Evaluate(assignment.Value));
        }

        return made;
    }

    /// <summary>A call of <c>this(...)</c> or <c>base(...)</c>.</summary>
    private Fact? ChainConstructor(Call call)
    {
        if (Finder.IsInThisAssembly(call.Member) && state[Hidden.This] is ObjectValue self)
        {
            Fact? built = Build(call, self);
            state = state.With(Hidden.This, built);
        }
        else if (call.Arguments.Length > 0)
        {
            Opaque(call);
        }

        return null;
    }

    /// <summary>Runs the initializers of a type, and then one of its constructors.</summary>
    private Fact? Build(Call call, ObjectValue self)
    {
        var constructor = (IMethodSymbol)call.Member.OriginalDefinition;
        if (!CanEnter(constructor, []))
        {
            Opaque(call);
            return Inspection.Instance;
        }

        SyntaxNode? declaration = StoredMembers.Declaration(constructor.PartialImplementationPart ?? constructor);
        self = WithCells(self, constructor);
        if (declaration is TypeDeclarationSyntax)
            self = WithPrimaryParameters(self, constructor, call.Arguments);
        bool delegates = (declaration as ConstructorDeclarationSyntax)?.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer) == true;
        body.Calls.Add(constructor);
        self = delegates ? self : RunInitializers(call, self);
        body.Calls.RemoveAt(body.Calls.Count - 1);
        bool hasCode = declaration is not (null or TypeDeclarationSyntax { BaseList: null });
        if (!hasCode || body.Bind(declaration!) is not { } code)
            return self;
        var callee = new Frame(body, code.Scan, constructor.PartialImplementationPart ?? constructor);
        Enter(callee, code.Root, call with { Receiver = self });
        return callee.state[Hidden.This];
    }

    private ObjectValue WithPrimaryParameters(ObjectValue self, IMethodSymbol constructor, Fact?[] arguments)
    {
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            Fact? value = Name(parameter.Name, parameter.Type, arguments[parameter.Ordinal] ?? Arities.Of(parameter)?.For(arguments));
            self = Holding(self, parameter, value);
            ISymbol? namesake = constructor.ContainingType.GetMembers(parameter.Name).FirstOrDefault();
            if (namesake is IPropertySymbol property && StoredMembers.Declaration(property) is ParameterSyntax)
                self = Holding(self, property, value);
        }

        return self;
    }

    private ObjectValue RunInitializers(Call call, ObjectValue self)
    {
        foreach (ISymbol member in call.Member.ContainingType.OriginalDefinition.GetMembers())
        {
            if (member.IsStatic != call.Member.IsStatic || member is IMethodSymbol or ITypeSymbol or IFieldSymbol { IsConst: true })
                continue;
            SyntaxNode? initializer = StoredMembers.Initializer(member);
            if (initializer is null || body.Bind(initializer) is not { } code)
                continue;
            Fact? value = Enter(new Frame(body, code.Scan, member), code.Root, call with { Receiver = self, Arguments = [] });
            self = Holding(self, member, value);
        }

        return self;
    }

    /// <summary>The object with a new value in a member, which is followed if it will stay there or has a cell.</summary>
    private ObjectValue Holding(ObjectValue self, ISymbol member, Fact? value)
    {
        if (member.ContainingType.IsAnonymousType || Finder.Stored.IsStable(member))
            return self.With(member, Name(member.Name, member.ValueType(), value));
        PutInObject(self, member, value);
        return self;
    }

    private void PutInMember(IMemberReferenceOperation target, Fact?[] operands, Fact? value)
    {
        object? holder = target.Instance switch
        {
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } => Hidden.Initialized,
            IInstanceReferenceOperation when IsConstructor => Hidden.This,
            null when IsConstructor && owner.IsStatic => Hidden.This,
            _ => null,
        };
        if (holder is not null && state[holder] is ObjectValue self)
        {
            ISymbol member = Dispatch(target.Member, self, target.Instance);
            bool maySeeAnother = hasShownItself && body.Examinations > 0 && holder == Hidden.This && HasEarlierValue(self, member);
            ObjectValue changed = Holding(self, member, maySeeAnother ? Inspection.Instance : value);
            state = state.With(holder, changed);
            return;
        }

        Array.ForEach(target.Member is IPropertySymbol { IsIndexer: true } ? operands : [], Lose);
        PutInObject(target.Instance is null ? null : operands[0], target.Member, value);

        // To use a diagram that is still null throws in any case.
        static bool HasEarlierValue(ObjectValue self, ISymbol member) =>
            self.TryGet(member, out _) || member.ValueType() is { IsValueType: true };
    }
}
