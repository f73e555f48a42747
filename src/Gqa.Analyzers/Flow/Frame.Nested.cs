using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Lambdas and local functions. Each runs in a frame of its own.
internal sealed partial class Frame
{
    private const int DeepestNesting = 50;

    private Analysis AnalyzeNested(IMethodSymbol function, IOperation? code, ControlFlowGraph? nested)
    {
        if (body.Depth >= DeepestNesting || (code is null && nested is null))
            return Analysis.Nothing;
        body.Depth++;
        Analysis analysis = new Frame(body, this, function, nested).Run(code);
        body.Depth--;
        List<Diagnostic> mistakes = [.. analysis.Diagnostics];
        body.Inference.Arities.CheckAttributes(function, mistakes.Add);
        return analysis with { Diagnostics = mistakes };
    }

    private Summary? AnalyzeLambda(IOperation lambda)
    {
        Analysis analysis = lambda switch
        {
            IFlowAnonymousFunctionOperation flow =>
                AnalyzeNested(flow.Symbol, null, Graph.GetAnonymousFunctionControlFlowGraph(flow, body.Cancellation)),
            IAnonymousFunctionOperation straight => AnalyzeNested(straight.Symbol, straight.Body, null),
            _ => throw new ArgumentException("The operation is no lambda.", nameof(lambda)),
        };
        foreach (Diagnostic diagnostic in analysis.Diagnostics)
            Report(diagnostic);
        return analysis.Summary;
    }

    /// <summary>Analyses a local function at its first use, when the variables that it captures have their values.</summary>
    private Analysis AnalyzeLocalFunction(IMethodSymbol function)
    {
        if (!Owns(function))
            return parent?.AnalyzeLocalFunction(function) ?? Analysis.Nothing;
        if (found.LocalFunctions.TryGetValue(function, out Analysis? known) || body.Depth >= DeepestNesting)
            return known ?? Analysis.Nothing;

        // While it is being analysed, a recursive call learns nothing.
        found.LocalFunctions[function] = Analysis.Nothing;
        Analysis analysis = graph is null
            ? AnalyzeNested(function, CodeOf(function), null)
            : AnalyzeNested(function, null, GraphOf(function));
        found.LocalFunctions[function] = analysis;
        return analysis;
    }

    private IBlockOperation? CodeOf(IMethodSymbol function) =>
        body.Scan.LocalFunctions.Find(each => SymbolEqualityComparer.Default.Equals(each.Symbol, function))?.Body;

    private ControlFlowGraph? GraphOf(IMethodSymbol function) =>
        Graph.LocalFunctions.Contains(function) ? Graph.GetLocalFunctionControlFlowGraph(function, body.Cancellation) : null;
}
