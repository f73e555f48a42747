using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>Runs one member, local function or lambda on what is certain about its values.</summary>
internal sealed partial class Frame
{
    private readonly Body body;
    private readonly Library library;
    private readonly Frame? parent;
    private readonly ISymbol owner;
    private readonly ControlFlowGraph? graph;
    private readonly ImmutableArray<IParameterSymbol> formals;
    private readonly int firstSlot;
    private readonly Fact?[] parameters;
    private readonly Func<Unknown, bool> isCount;
    private Findings found = new();
    private FlowState state = new();

    /// <summary>Whether the code at hand may be dead; see <see cref="Inspection"/>.</summary>
    private bool isGuarded;

    /// <summary>Whether the code at hand runs on every call, with no handler around it.</summary>
    private bool isInevitable;

    private Frame(Body body, Frame? parent, ISymbol owner, ControlFlowGraph? graph)
    {
        this.body = body;
        this.parent = parent;
        this.owner = owner;
        this.graph = graph;
        library = body.Inference.Library;
        formals = owner.Formals();
        firstSlot = parent is null ? 0 : parent.OwnSlot + 1;
        parameters = formals.IsEmpty ? [] : new Fact?[formals.Length];
        isCount = unknown => state.IsCount(unknown);
    }

    private int OwnSlot => firstSlot + formals.Length;

    private SlotRange ParameterSlots => new(firstSlot, formals.Length);

    private Arities Arities => body.Inference.Arities;

    private ControlFlowGraph Graph => graph ?? throw new InvalidOperationException("Only code that branches has a graph.");

    public static Analysis Analyze(IOperation root, ISymbol owner, Body body)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, body.Cancellation);
            ControlFlowGraph? graph = body.Scan.Branches ? GraphOf(root, body.Cancellation) : null;
            if (body.Scan.Branches && graph is null)
                return Analysis.Nothing;
            return new Frame(body, null, InitializedBy(root) ?? owner, graph).Run(root);
        }
        catch (Exception tooLarge) when (tooLarge is LimitExceededException or InsufficientExecutionStackException)
        {
            return Analysis.Nothing;
        }
    }

    private static ISymbol? InitializedBy(IOperation root) => root switch
    {
        IFieldInitializerOperation field => field.InitializedFields.FirstOrDefault(),
        IPropertyInitializerOperation property => property.InitializedProperties.FirstOrDefault(),
        _ => null,
    };

    /// <summary>Runs the graph if the function has one, and otherwise its straight code.</summary>
    private Analysis Run(IOperation? code)
    {
        NameParameters();
        if (graph is null && code is not null)
        {
            Restart();
            Evaluate(code);
        }
        else
        {
            RunGraph(Graph);
        }

        CheckReturns();
        foreach (ILocalFunctionOperation function in body.Scan.LocalFunctions)
        {
            if (Owns(function.Symbol))
                found.Diagnostics.AddRange(AnalyzeLocalFunction(function.Symbol).Diagnostics);
        }

        return new Analysis(new Summary(firstSlot, found.Result, found.Demands), found.Diagnostics);
    }

    /// <summary>Forgets an earlier pass, and stands at the function's entry.</summary>
    private void Restart()
    {
        found = new Findings();
        state = new FlowState();
        isGuarded = false;
        isInevitable = owner is not (IMethodSymbol { IsAsync: true } or IMethodSymbol { IsIterator: true });
        for (int i = 0; i < formals.Length; i++)
            Store(formals[i], parameters[i]);
    }
}
