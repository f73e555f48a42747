using System.Collections.Concurrent;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What a function does, and the mistakes in it.</summary>
internal sealed record Outcome(Summary? Summary, IReadOnlyList<Diagnostic> Diagnostics)
{
    public static Outcome Nothing { get; } = new(null, []);
}

/// <summary>
/// Analyses each member of a compilation once, after the members that it uses. Members that use each other know nothing of
/// each other, so that the diagnostics are the same in whichever order the compiler asks for them.
/// </summary>
internal sealed class Inference(Compilation compilation, Library library)
{
    private readonly Definitions definitions = new(compilation, library);
    private readonly ConcurrentDictionary<SyntaxNode, Outcome> outcomes = new();
    private readonly ConcurrentDictionary<(string, Sort?), TextMustParse> texts = new();
    private readonly object gate = new();

    public Library Library { get; } = library;

    public Arities Arities { get; } = new(compilation, library);

    /// <summary>The mistakes in a member's code.</summary>
    public IReadOnlyList<Diagnostic> Check(IOperation root, ISymbol owner, CancellationToken cancellation)
    {
        if (outcomes.TryGetValue(root.Syntax, out Outcome? known))
            return known.Diagnostics;
        var scan = new BodyScan(root, Library);
        return scan.UsesGqa ? Analyze(new Visit(root, owner, scan), cancellation).Diagnostics : [];
    }

    /// <summary>What a member's code returns, whatever its attributes declare.</summary>
    public Value? Infer(ISymbol member, CancellationToken cancellation) =>
        definitions.CodeOf(member, cancellation) is { } definition && Open(definition, cancellation) is { } visit ? Analyze(visit, cancellation).Summary?.Result : null;

    /// <summary>The summary of a member that has been analysed.</summary>
    public Summary? SummaryOf(ISymbol member, CancellationToken cancellation) =>
        definitions.Of(member, cancellation) is { } definition && outcomes.TryGetValue(definition.Code, out Outcome? outcome) ? outcome.Summary : null;

    public TextMustParse Read(string text, Sort? sort, CancellationToken cancellation) =>
        texts.TryGetValue((text, sort), out TextMustParse? known) ? known : texts[(text, sort)] = TextMustParse.Read(text, sort, cancellation);

    private Visit? Open(Definition definition, CancellationToken cancellation) =>
        definitions.Bind(definition.Code, cancellation) is { Parent: null } root && root.Syntax == definition.Code ? new Visit(root, definition.Owner, new BodyScan(root, Library)) : null;

    /// <summary>Tarjan's strongly connected components, on an explicit stack because a chain of members can be any length.</summary>
    private Outcome Analyze(Visit start, CancellationToken cancellation)
    {
        var path = new Stack<Visit>();
        var open = new List<Visit>();
        var indices = new Dictionary<SyntaxNode, int>();
        Enter(start);
        while (path.Count > 0)
        {
            Visit visit = path.Peek();
            if (visit.Unvisited.Count > 0)
            {
                if (definitions.Of(visit.Unvisited.Pop(), cancellation) is not { } used || outcomes.ContainsKey(used.Code))
                    continue;
                if (indices.TryGetValue(used.Code, out int index))
                    visit.Lowest = Math.Min(visit.Lowest, index);
                else if (Open(used, cancellation) is { } next)
                    Enter(next);
                continue;
            }

            path.Pop();
            int first = indices[visit.Root.Syntax];
            if (visit.Lowest < first)
            {
                path.Peek().Lowest = Math.Min(path.Peek().Lowest, visit.Lowest);
                continue;
            }

            Settle(open.GetRange(first, open.Count - first), cancellation);
            open.RemoveRange(first, open.Count - first);
        }

        return outcomes[start.Root.Syntax];

        void Enter(Visit visit)
        {
            indices[visit.Root.Syntax] = visit.Lowest = open.Count;
            open.Add(visit);
            path.Push(visit);
        }
    }

    /// <summary>Two threads may analyse one component. The first to finish publishes all of it, and the other's results, which may have drawn on those, are dropped.</summary>
    private void Settle(List<Visit> component, CancellationToken cancellation)
    {
        List<Outcome> results = component.ConvertAll(member => Frame.Analyze(member.Root, member.Owner, new Body(this, member.Scan, cancellation)));
        lock (gate)
        {
            for (int i = 0; i < component.Count; i++)
                outcomes.TryAdd(component[i].Root.Syntax, results[i]);
        }
    }

    private sealed record Visit(IOperation Root, ISymbol Owner, BodyScan Scan)
    {
        public Stack<ISymbol> Unvisited { get; } = new(Scan.Members);

        public int Lowest { get; set; }
    }
}

/// <summary>What a member and the functions nested in it share while they are analysed.</summary>
internal sealed record Body(Inference Inference, BodyScan Scan, CancellationToken Cancellation)
{
    /// <summary>Whether the code tests its unknowns, or hands them to code that may. If not, it runs for all their values.</summary>
    public bool RestrictsUnknowns { get; set; }

    /// <summary>The nested functions that are being analysed.</summary>
    public int Depth { get; set; }
}
