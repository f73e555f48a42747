using System.Globalization;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Reading, assigning and returning, and the arities that are declared for them.
internal sealed partial class Frame
{
    private Arities Arities => body.Inference.Arities;

    /// <summary>Whether a variable or a local function is this function's own. The parameter of a primary constructor is no function's.</summary>
    private bool Owns(ISymbol symbol) => symbol.NestedOwner() is { } function
        ? SymbolEqualityComparer.Default.Equals(function, owner)
        : parent is null && (symbol is not IParameterSymbol parameter || formals.Contains(parameter, SymbolEqualityComparer.Default));

    private Frame? OwnerOf(ISymbol variable) => Owns(variable) ? this : parent?.OwnerOf(variable);

    private void NameParameters()
    {
        // The ints come first, since the arity of a diagram may mention them.
        for (int i = 0; i < formals.Length; i++)
            parameters[i] = formals[i].Type.IsInt() ? Name(formals[i], null, firstSlot + i, 0) : null;
        for (int i = 0; i < formals.Length; i++)
        {
            if (library.IsDiagram(formals[i].Type))
                parameters[i] = Name(formals[i], (Arities.Of(formals[i])?.For(parameters) ?? DiagramValue.Unknown) with { Needs = Needs.OfParameter(firstSlot + i) }, firstSlot + i, 0);
        }
    }

    /// <summary>Gives names to the unknown parts of a variable's value, so that two reads of it are seen to agree.</summary>
    private Value? Name(ISymbol variable, Value? value, int slot, int position) => value switch
    {
        null when variable.ValueType().IsInt() => new IntValue(new Unknown(Quantity.Integer, slot).Named(variable.Name, position)),
        null when library.IsDiagram(variable.ValueType()) => Name(variable, DiagramValue.Unknown, slot, position),
        DiagramValue diagram when diagram.Inputs is null || diagram.Outputs is null => diagram with
        {
            Inputs = diagram.Inputs ?? new Unknown(Quantity.Inputs, slot).Named(variable.Name, position),
            Outputs = diagram.Outputs ?? new Unknown(Quantity.Outputs, slot).Named(variable.Name, position),
        },
        _ => value,
    };

    private Value? Read(ISymbol variable, IOperation use)
    {
        if (OwnerOf(variable) is not { } frame)
            return Arities.Of(variable)?.For([]);
        if (!body.Scan.CanFollow(variable, use) || (frame != this && !body.Scan.IsFixed(variable)))
            return null;
        Value? known = state[variable];
        Value? named = Name(variable, known ?? (frame != this && frame.found.Fixed.TryGetValue(variable, out Value? outer) ? outer : null), OwnSlot, use.Syntax.SpanStart);
        if (!ReferenceEquals(named, known))
            state[variable] = named;
        return named;
    }

    private void Store(ISymbol variable, Value? value)
    {
        state[variable] = value = value is ListValue ? null : value;
        found.Assigned.Add(variable);
        if (value is not null && body.Scan.HasNestedFunctions && body.Scan.IsFixed(variable))
            found.Fixed[variable] = value;
    }

    private Value? Assign(IOperation target, IOperation source, Value? value)
    {
        // When the right side branches, the graph puts the target in a temporary first.
        while (target is IFlowCaptureReferenceOperation temporary && found.Captures.TryGetValue(temporary.Id, out var sites) && sites is [var only])
            target = only.Site;
        ISymbol? variable = BodyScan.VariableOf(target);
        Frame? frame = variable is null ? null : OwnerOf(variable);
        if (frame == this)
            Store(variable!, value);

        // An initializer is checked as its member's result. A parameter that is passed by value is free to change.
        ISymbol? bearer = variable is null ? (target as IMemberReferenceOperation)?.Member : frame is null || variable is IParameterSymbol { RefKind: not RefKind.None } ? variable : null;
        if (bearer is not null && target.IsImplicit && SymbolEqualityComparer.Default.Equals(bearer, owner))
            Return(source, value);
        else if (bearer is not null && Arities.Of(bearer) is { } declared)
            Hold(new ArityMustHold(declared, declared.For(frame?.parameters ?? []), frame == this), source, value);
        return value is ListValue ? null : value;
    }

    private void Capture(IFlowCaptureOperation capture, Value? value)
    {
        state[capture.Id] = value;
        if (!found.Captures.TryGetValue(capture.Id, out var sites))
            found.Captures[capture.Id] = sites = [];
        sites.Add((capture.Value, isGuarded ? null : value));
    }

    private void Return(IOperation site, Value? value)
    {
        found.Result = found.HasReturned ? Value.Join(found.Result, value) : value is ListValue ? null : value;
        found.HasReturned = true;
        if (!isGuarded && Arities.Of(owner) is not null)
            found.Returns.AddRange(Arms(site, value));
    }

    /// <summary>Comes last, since only then is it known whether anything restricts the parameters.</summary>
    private void CheckReturns()
    {
        if (Arities.Of(owner) is not { } declared)
            return;
        var rule = new ArityMustHold(declared, declared.For(parameters), InOwnTerms: true);

        // No attribute fits returns that differ among themselves, so none is offered.
        bool agree = found.Returns.TrueForAll(each => !each.Value.Differs(found.Returns[0].Value, static _ => false));
        foreach ((IOperation site, DiagramValue value) in found.Returns)
        {
            if (rule.Check(value, site, unknown => Unknown.Parse(unknown).Quantity != Quantity.Integer, (firstSlot, formals.Length), !body.RestrictsUnknowns) is { } contradiction)
                Report(agree ? contradiction : contradiction.Descriptor.At(contradiction.Location, contradiction.GetMessage(CultureInfo.InvariantCulture), related: declared.Location));
        }
    }

    /// <summary>Checks an assigned or passed diagram, and says whether it may have the declared arity.</summary>
    private bool Hold(ArityMustHold rule, IOperation source, Value? value)
    {
        List<Diagnostic> contradictions = [.. Arms(source, value).Select(arm => rule.Check(arm.Value, arm.Site, isCount, (firstSlot, formals.Length))).OfType<Diagnostic>()];
        contradictions.ForEach(Report);
        body.RestrictsUnknowns |= Mentions(value) || Mentions(rule.Expected);
        return contradictions.Count == 0;
    }

    /// <summary>The diagrams that an expression can be: each arm of a conditional, or else the expression itself.</summary>
    private IEnumerable<(IOperation Site, DiagramValue Value)> Arms(IOperation site, Value? value)
    {
        while (site is IConversionOperation { OperatorMethod: null, IsImplicit: true } conversion)
            site = conversion.Operand;
        List<(IOperation Site, Value? Value)> arms = site is IFlowCaptureReferenceOperation temporary && found.Captures.TryGetValue(temporary.Id, out var sites) ? sites : [(site, value)];
        return arms.Where(arm => arm.Value is DiagramValue).Select(arm => (arm.Site, (DiagramValue)arm.Value!));
    }
}
