using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Members that are assigned again, and variables that a nested function assigns. Each is kept in a cell, which lives where the
// collections do: all who share it see the same, and it is forgotten once unknown code can reach it.
internal sealed partial class Frame
{
    private const int MostCellsInObject = 16;

    private static Fact DefaultOf(ITypeSymbol? type) => type switch
    {
        _ when IsInteger(type) => new IntValue(0),
        _ when type.IsBool() => new BoolValue(false),
        { IsReferenceType: true } => ConstantValue.Null,
        _ => Inspection.Instance,
    };

    private static Cell? CellOf(Fact? holder, ISymbol member) =>
        holder is ObjectValue made && made.TryGet(member, out Fact? held) ? held as Cell : null;

    private Cell NewCell(Fact? content)
    {
        var cell = new Cell(body.Delays);
        state = state with { Heap = state.Heap.Add(cell, new ListValue([content])) };
        return cell;
    }

    /// <summary>Code that runs at another time than the cell was made cannot count on what it holds.</summary>
    private bool IsCurrent(Cell cell) => body.Delays <= cell.Delays;

    private Fact ReadCell(Cell cell)
    {
        Fact? content = state.ElementsOf(cell)?.At(0);
        if (IsCurrent(cell))
            return content ?? Inspection.Instance;
        state = state.Releasing(content);
        return Inspection.Instance;
    }

    private void PutInCell(Cell? cell, ISymbol variable, Fact? value)
    {
        if (cell is null)
        {
            Lose(new ListValue([AnyShared.Instance, value]));
            return;
        }

        if (!IsCurrent(cell))
            state = state.Releasing(cell);
        Change(cell, new ListValue([Name(variable.Name, variable.ValueType(), value)]));
    }

    /// <summary>A member with no cell may have a setter, which can change anything in its object.</summary>
    private void PutInObject(Fact? holder, ISymbol member, Fact? value)
    {
        if (CellOf(holder, member) is { } cell)
        {
            PutInCell(cell, member, value);
            return;
        }

        Escape(holder, isDoubtful: false);
        Note(UnseenChanges.Certain);
        Lose(value);
    }

    /// <summary>All cells are made before a constructor runs, since it may hand its object out before it sets them.</summary>
    private ObjectValue WithCells(ObjectValue self, IMethodSymbol constructor)
    {
        if (constructor.IsStatic || constructor.ContainingType.IsValueType)
            return self;
        foreach (ISymbol member in Finder.Stored.Changing(constructor.ContainingType).Take(MostCellsInObject))
            self = self.TryGet(member, out _) ? self : self.With(member, NewCell(DefaultOf(member.ValueType())));
        return self;
    }

    private ObjectValue WithOwnCells(ObjectValue original) =>
        original.Select((_, held) => held is Cell cell ? NewCell(ReadCell(cell)) : held);

    /// <summary>The cell of a local or a parameter, if a nested function assigns it and the cell is still in sight.</summary>
    private Cell? CellOf(ISymbol variable, Frame home) => (home == this ? state[variable] : CapturedFrom(home).Captured[variable]) as Cell;
}
