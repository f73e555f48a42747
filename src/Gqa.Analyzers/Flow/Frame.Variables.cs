using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Reading variables, and naming what is unknown in them.
internal sealed partial class Frame
{
    /// <summary>The variables that keep their first value, for the local functions that nothing calls.</summary>
    private FlowState constants = FlowState.Start;

    /// <summary>
    /// Whether a variable or a local function is this function's own. The parameter of a primary constructor is no function's.
    /// </summary>
    private bool Owns(ISymbol symbol)
    {
        if (symbol.NestedOwner() is { } function)
            return SymbolEqualityComparer.Default.Equals(function, owner);
        return closure is null && (symbol is not IParameterSymbol parameter || formals.Contains(parameter, SymbolEqualityComparer.Default));
    }

    private Frame? OwnerOf(ISymbol variable) => Owns(variable) ? this : closure?.Home.OwnerOf(variable);

    /// <summary>The ints come first, since the arity of a diagram may mention them.</summary>
    private void BindParameters(Fact?[] arguments)
    {
        parameters = formals.IsEmpty ? [] : new Fact?[formals.Length];
        for (int i = 0; i < formals.Length; i++)
        {
            if (!library.IsDiagram(formals[i].Type))
                Bind(i, arguments.ElementAtOrDefault(i));
        }

        for (int i = 0; i < formals.Length; i++)
        {
            if (library.IsDiagram(formals[i].Type))
                Bind(i, arguments.ElementAtOrDefault(i) ?? Promised(i));
        }

        DiagramValue? Promised(int i)
        {
            DiagramValue? declared = Arities.Of(formals[i])?.For(parameters);
            return this == body.Root ? (declared ?? DiagramValue.Unknown) with { Needs = Needs.OfParameter(i) } : declared;
        }

        void Bind(int i, Fact? argument)
        {
            int slot = i < parameterSlots.Count ? parameterSlots.First + i : Unknown.NoSlot;
            parameters[i] = Name(formals[i].Name, formals[i].Type, argument, slot);
            Store(formals[i], parameters[i]);

            // Whoever calls a lambda may pick its arguments to suit it.
            if (closure is not null && argument is null)
                body.Guarded.UnionWith(parameters[i]?.Unknowns ?? []);
        }
    }

    /// <summary>Gives names to the unknown parts of a value, so that two reads of it are seen to agree.</summary>
    private Fact? Name(string name, ITypeSymbol? type, Fact? value, int slot = Unknown.NoSlot)
    {
        if (value is DiagramValue { Inputs: not null, Outputs: not null } or not (null or Inspection or DiagramValue or SequenceValue))
            return value;
        bool isDerived = value is not null && slot == Unknown.NoSlot;
        return type switch
        {
            _ when value is SequenceValue sequence => sequence with { Count = CountOf(sequence) },
            null => value,
            _ when IsInteger(type) => NameInteger(name, type, isDerived, slot),
            _ when type.IsBool() => Flag(name, isDerived),
            _ when library.HasWidths(type) => NameWidths(DiagramValue.From(value), library.IsMatrix(type)),
            INamedTypeSymbol { IsTupleType: true } tuple => NameParts(name, tuple, value),
            _ when value is not null => value,
            _ when Framework.IsOrdered(type) || Framework.IsDictionary(type) => NameCollection(name, type),
            { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface } when type.IsInSource() => new Stranger(),
            _ => null,
        };

        DiagramValue NameWidths(DiagramValue diagram, bool isMatrix) => diagram with
        {
            Inputs = diagram.Inputs ?? Width.Of(body.Fresh(name + (isMatrix ? ".Columns" : ".Inputs"), Quantity.Inputs, isDerived, slot)),
            Outputs = diagram.Outputs ?? Width.Of(body.Fresh(name + (isMatrix ? ".Rows" : ".Outputs"), Quantity.Outputs, isDerived, slot)),
        };
    }

    private ListValue NameParts(string name, INamedTypeSymbol tuple, Fact? value) =>
        new([.. tuple.TupleElements.Select(part => Name($"{name}.{part.Name}", part.Type, value))]);

    /// <summary>An enum is taken to lie among its members, unless they are flags.</summary>
    private IntValue NameInteger(string name, ITypeSymbol type, bool isDerived, int slot)
    {
        Unknown unknown = body.Fresh(name, Quantity.Integer, isDerived, slot);
        if (type.TypeKind == TypeKind.Enum && type.GetAttributes().IsEmpty)
        {
            int[] members = [.. type.EnumValues().Append(0)];
            state = state with { Assumptions = state.Assumptions.With(unknown, new Interval(members.Min(), members.Max())) };
        }

        return new IntValue(Width.Of(unknown));
    }

    private Fact NameCollection(string name, ITypeSymbol type)
    {
        string length = name + (type is IArrayTypeSymbol ? ".Length" : ".Count");
        var elements = new SequenceValue(Width.Of(body.Fresh(length, Quantity.Length, isDerived: false)), null);
        return Allocate(type, elements, isFromOutside: true);
    }

    private Fact? Read(ISymbol variable, IOperation use)
    {
        if (OwnerOf(variable) is not { } frame)
            return ReadPrimaryParameter(variable, use);
        if (scan.IsShared(variable))
            return CellOf(variable, frame) is { } cell ? ReadCell(cell) : LoseAllShared();
        if (!scan.CanFollow(variable, use))
        {
            // A local can be reached by other names, and so can what it holds.
            Escape(frame.state[variable], isDoubtful: false);
            return Inspection.Instance;
        }

        if (!state.Variables.TryGetValue(variable, out Fact? known) || frame != this && known is null)
            known = frame == this ? Inspection.Instance : ReadCaptured(variable, frame);
        Fact? named = Name(variable.Name, variable.ValueType(), known);
        if (!ReferenceEquals(named, known))
            state = state.With(variable, named);
        return named;
    }

    private Fact? ReadPrimaryParameter(ISymbol parameter, IOperation use) => CellOf(state[Hidden.This], parameter) is { } cell
        ? PartOf(cell, use, ReadCell(cell))
        : ReadStored(parameter, state[Hidden.This]) ?? Arities.Of(parameter)?.For([]);

    /// <summary>The function around this code that was made in a frame further out.</summary>
    private Closure CapturedFrom(Frame home)
    {
        Closure inner = closure!;
        while (inner.Home != home)
            inner = inner.Home.closure!;
        return inner;
    }

    /// <summary>A function that runs later sees only the variables that never change.</summary>
    private Fact? ReadCaptured(ISymbol variable, Frame home)
    {
        if (!CapturedFrom(home).Variables.TryGetValue(variable, out Fact? value))
            return Inspection.Instance;
        bool isCurrent = home.isRunning && home.delays == body.Delays && Equals(value, home.state[variable]);
        if (isCurrent || scan.IsFixed(variable))
            return value;
        return home.state[variable] is { SharesState: true } ? AnyShared.Instance : Inspection.Instance;
    }

    private void Store(ISymbol variable, Fact? value)
    {
        value = Name(variable.Name, variable.ValueType(), value);
        Fact? held = scan.IsShared(variable) ? NewCell(value) : value;
        state = state.With(variable, held);
        if (scan.LocalFunctions.Count > 0 && scan.IsFixed(variable))
            constants = constants.With(variable, value);
    }
}
