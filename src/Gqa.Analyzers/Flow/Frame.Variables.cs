using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Reading and assigning variables.
internal sealed partial class Frame
{
    /// <summary>
    /// Whether a variable or a local function is this function's own. The parameter of a primary constructor is no function's.
    /// </summary>
    private bool Owns(ISymbol symbol)
    {
        if (symbol.NestedOwner() is { } function)
            return SymbolEqualityComparer.Default.Equals(function, owner);
        return parent is null && (symbol is not IParameterSymbol parameter || formals.Contains(parameter, SymbolEqualityComparer.Default));
    }

    private Frame? OwnerOf(ISymbol variable) => Owns(variable) ? this : parent?.OwnerOf(variable);

    private void NameParameters()
    {
        // The ints come first, since the arity of a diagram may mention them.
        for (int i = 0; i < formals.Length; i++)
            parameters[i] = formals[i].Type.IsInt() ? Name(formals[i], null, firstSlot + i, 0) : null;
        for (int i = 0; i < formals.Length; i++)
        {
            if (!library.IsDiagram(formals[i].Type))
                continue;
            int slot = firstSlot + i;
            DiagramValue declared = Arities.Of(formals[i])?.For(parameters) ?? DiagramValue.Unknown;
            parameters[i] = Name(formals[i], declared with { Needs = Needs.OfParameter(slot) }, slot, 0);
        }
    }

    /// <summary>Gives names to the unknown parts of a variable's value, so that two reads of it are seen to agree.</summary>
    private Fact? Name(ISymbol variable, Fact? value, int slot, int position) => value switch
    {
        null when variable.ValueType().IsInt() => new IntValue(Unknown.WidthOf(variable.Name, Quantity.Integer, slot, position)),
        null when library.IsDiagram(variable.ValueType()) => Name(variable, DiagramValue.Unknown, slot, position),
        DiagramValue diagram when diagram.Inputs is null || diagram.Outputs is null => diagram with
        {
            Inputs = diagram.Inputs ?? Unknown.WidthOf(variable.Name, Quantity.Inputs, slot, position),
            Outputs = diagram.Outputs ?? Unknown.WidthOf(variable.Name, Quantity.Outputs, slot, position),
        },
        _ => value,
    };

    private Fact? Read(ISymbol variable, IOperation use)
    {
        if (OwnerOf(variable) is not { } frame)
            return Arities.Of(variable)?.For([]);
        if (!body.Scan.CanFollow(variable, use) || (frame != this && !body.Scan.IsFixed(variable)))
            return null;
        Fact? known = state[variable];
        Fact? value = known;
        if (value is null && frame != this)
            frame.found.Fixed.TryGetValue(variable, out value);
        Fact? named = Name(variable, value, OwnSlot, use.Syntax.SpanStart);
        if (!ReferenceEquals(named, known))
            state[variable] = named;
        return named;
    }

    private void Store(ISymbol variable, Fact? value)
    {
        value = Fact.Lasting(value);
        state[variable] = value;
        found.Assigned.Add(variable);
        if (value is not null && body.Scan.HasNestedFunctions && body.Scan.IsFixed(variable))
            found.Fixed[variable] = value;
    }

    private Fact? Assign(IOperation target, IOperation source, Fact? value)
    {
        // When the right side branches, the graph puts the target in a temporary first.
        while (CapturedIn(target) is [var only])
            target = only.Site;
        ISymbol? variable = target.UsedVariable();
        Frame? frame = variable is null ? null : OwnerOf(variable);
        if (variable is not null && frame == this)
            Store(variable, value);

        // A local, and a parameter that is passed by value, are free to change.
        ISymbol? bearer = variable switch
        {
            null => (target as IMemberReferenceOperation)?.Member,
            IParameterSymbol { RefKind: not RefKind.None } => variable,
            _ => frame is null ? variable : null,
        };

        // An initializer is checked as its member's result.
        if (bearer is not null && target.IsImplicit && SymbolEqualityComparer.Default.Equals(bearer, owner))
            Return(source, value);
        else if (bearer is not null && Arities.Of(bearer) is { } declared)
            Hold(new ArityMustHold(declared, declared.For(frame?.parameters ?? []), InOwnTerms: frame == this), source, value);
        return Fact.Lasting(value);
    }

    private void Capture(IFlowCaptureOperation capture, Fact? value)
    {
        state[capture.Id] = value;
        if (!found.Captures.TryGetValue(capture.Id, out var sites))
            found.Captures[capture.Id] = sites = [];
        sites.Add((capture.Value, isGuarded ? null : value));
    }

    /// <summary>The expressions that a temporary is set to, or null for any other operation.</summary>
    private List<(IOperation Site, Fact? Value)>? CapturedIn(IOperation use) =>
        use is IFlowCaptureReferenceOperation temporary && found.Captures.TryGetValue(temporary.Id, out var sites) ? sites : null;
}
