using System.Collections.Concurrent;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>
/// Analyses each member of a compilation once, after the members that it uses. Members that use each other have no summary of
/// each other, so that the diagnostics are the same in whichever order the compiler asks for them.
/// </summary>
internal sealed class Inference(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<SyntaxNode, Analysis> analyses = new();
    private readonly ConcurrentDictionary<(string, Sort?), TextMustParse> texts = new();
    private readonly object gate = new();

    public Compilation Compilation { get; } = compilation;

    public Library Library { get; } = library;

    public CodeFinder Finder { get; } = new(compilation, library);

    public Arities Arities { get; } = new(compilation, library);

    /// <summary>The mistakes in a member's code.</summary>
    public IReadOnlyList<Diagnostic> Check(BoundCode code, ISymbol owner, CancellationToken cancellation)
    {
        if (analyses.TryGetValue(code.Root.Syntax, out Analysis? known))
            return known.Diagnostics;
        return code.Scan.UsesGqa ? Analyze(new Visit(code, owner), cancellation).Diagnostics : [];
    }

    /// <summary>Whether the code has been analysed, for a member that uses it, and has nothing to report.</summary>
    public bool IsKnownToBeClean(SyntaxNode code) =>
        analyses.TryGetValue(code, out Analysis? known) && known is { Diagnostics.Count: 0, HasSuspects: false };

    /// <summary>What a member's code returns, whatever its attributes declare.</summary>
    public Fact? Infer(ISymbol member, CancellationToken cancellation)
    {
        if (Finder.CodeOf(member, cancellation) is not { } definition || Open(definition, cancellation) is not { } visit)
            return null;
        return Analyze(visit, cancellation).Summary?.Result;
    }

    /// <summary>The summary of a member that has been analysed.</summary>
    public Summary? SummaryOf(MemberCode member) => analyses.TryGetValue(member.Code, out Analysis? analysis) ? analysis.Summary : null;

    /// <summary>The result is not kept: one operation holds on to those of its whole file, which the compiler would let go.</summary>
    public BoundCode? Bind(SyntaxNode code, CancellationToken cancellation) =>
        Finder.Bind(code, cancellation) is { Parent: null } root && root.Syntax == code ? new(root, new BodyScan(root, Library)) : null;

    public TextMustParse Read(string text, Sort? sort, CancellationToken cancellation)
    {
        if (!texts.TryGetValue((text, sort), out TextMustParse? reading))
            texts[(text, sort)] = reading = TextMustParse.Read(text, sort, cancellation);
        return reading;
    }

    private Visit? Open(MemberCode definition, CancellationToken cancellation) =>
        Bind(definition.Code, cancellation) is { } code ? new Visit(code, definition.Owner) : null;

    /// <summary>Tarjan's strongly connected components, on an explicit stack because a chain of members can be any length.</summary>
    private Analysis Analyze(Visit start, CancellationToken cancellation)
    {
        if (NextToAnalyze(start, cancellation) is null)
        {
            Settle([start], cancellation);
            return analyses[start.Root.Syntax];
        }

        var path = new Stack<Visit>();
        var open = new List<Visit>();
        var indices = new Dictionary<SyntaxNode, int>();
        Enter(start);
        while (path.Count > 0)
        {
            Visit visit = path.Peek();
            if (NextToAnalyze(visit, cancellation) is { } used)
            {
                visit.Unvisited.Pop();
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

        return analyses[start.Root.Syntax];

        void Enter(Visit visit)
        {
            indices[visit.Root.Syntax] = visit.Lowest = open.Count;
            open.Add(visit);
            path.Push(visit);
        }
    }

    /// <summary>The first unvisited member that still needs a summary. Those before it are dropped.</summary>
    private MemberCode? NextToAnalyze(Visit visit, CancellationToken cancellation)
    {
        for (; visit.Unvisited.Count > 0; visit.Unvisited.Pop())
        {
            if (Finder.Of(visit.Unvisited.Peek(), cancellation) is { IsAboutDiagrams: true } used && !analyses.ContainsKey(used.Code))
                return used;
        }

        return null;
    }

    /// <summary>
    /// Two threads may analyse one component. The first to finish publishes all of it, and the other's results, which may have drawn
    /// on those, are dropped.
    /// </summary>
    private void Settle(List<Visit> component, CancellationToken cancellation)
    {
        List<Analysis> results = component.ConvertAll(
            member => Frame.Analyze(member.Code, member.Owner, new Body(this, cancellation)));
        lock (gate)
        {
            for (int i = 0; i < component.Count; i++)
                analyses.TryAdd(component[i].Root.Syntax, results[i] with { HasSuspects = component[i].Code.Scan.Suspects.Count > 0 });
        }
    }

    private sealed record Visit(BoundCode Code, ISymbol Owner)
    {
        public IOperation Root => Code.Root;

        public Stack<ISymbol> Unvisited { get; } = new(Code.Scan.Members);

        public int Lowest { get; set; }
    }
}

/// <summary>A member's operations, with what one walk over them has found.</summary>
internal sealed record BoundCode(IOperation Root, BodyScan Scan);
