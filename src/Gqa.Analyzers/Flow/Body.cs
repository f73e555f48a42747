using System.Runtime.CompilerServices;
using Gqa.Analyzers.Values;
using Gqa.Resources;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What all frames share while one member is analysed: its own, those of its nested functions, and those of its callees.</summary>
internal sealed class Body(Inference inference, CancellationToken cancellation)
{
    // Beyond this much work, which is some 20,000 operations, calls are not entered and loops are run once.
    private const int MostExploration = 2_000_000;

    private const int StepsPerOperation = 100, OperationsPerCharge = 8;

    private Dictionary<SyntaxNode, BoundCode?>? bound;
    private List<Reference>? changed;
    private int serial;
    private int operations;

    public Inference Inference => inference;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The frame of the member itself.</summary>
    public Frame? Root { get; set; }

    public Work? Meter { get; set; }

    public bool CanExplore => Meter?.Spent < MostExploration;

    /// <summary>The slots that parameters have taken.</summary>
    public int Slots { get; set; }

    public List<Failure> Failures { get; } = [];

    /// <summary>What the member's arguments must satisfy on every call.</summary>
    public List<Demand> Demands { get; } = [];

    /// <summary>The functions that are running, innermost last.</summary>
    public List<ISymbol> Calls { get; set; } = [];

    /// <summary>Where a function fails whatever its arguments are.</summary>
    public Dictionary<ISymbol, List<Failure>> OwnFailures => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>The lambdas and local functions that have been met, by their code.</summary>
    public Dictionary<IOperation, Closure> Closures => field ??= [];

    public bool HasClosures { get; set; }

    /// <summary>The code of those that have run, or are known not to.</summary>
    public HashSet<IOperation> Settled => field ??= [];

    public Dictionary<Unknown, Choice> Choices => field ??= [];

    /// <summary>The unknowns that are not free: they follow from known values, and so may have one value only.</summary>
    public HashSet<Unknown> Derived => field ??= [];

    /// <summary>The unknowns that have been compared with something.</summary>
    public HashSet<Unknown> Compared => field ??= [];

    /// <summary>The unknowns that a test which is not followed may have restricted.</summary>
    public HashSet<Unknown> Guarded => field ??= [];

    /// <summary>What is known of the objects that were made elsewhere.</summary>
    public Dictionary<Stranger, ObjectValue> Strangers => field ??= [];

    /// <summary>The static members of each type, as its static constructor leaves them.</summary>
    public Dictionary<ISymbol, Fact?> Statics => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>The collections that have been changed, in order.</summary>
    public List<Reference> Changed => changed ??= [];

    public int ChangeCount => changed?.Count ?? 0;

    /// <summary>Whether something known has gone where it is not followed. From then on, a value from outside may depend on it.</summary>
    public bool HasLeaked { get; set; }

    public UnseenChanges UnseenChanges { get; set; }

    /// <summary>How many tests of known values, and handlers that go on, have been met. A loop's own test is not counted.</summary>
    public int Gates { get; set; }

    /// <summary>Whether the code tests its unknowns, or hands them to code that may. If not, it runs for all their values.</summary>
    public bool RestrictsUnknowns { get; set; }

    /// <summary>Whether running the member on known arguments could show more than its summary does.</summary>
    public bool IsPartial { get; set; }

    /// <summary>Whether the member calls itself, directly or through others.</summary>
    public bool IsRecursive { get; set; }

    /// <summary>How many constructs around the code at hand may skip it, put it off, or catch what it throws.</summary>
    public int Shelters { get; set; }

    /// <summary>How many loops are running.</summary>
    public int Loops { get; set; }

    /// <summary>How many of the running functions are run as at some later time.</summary>
    public int Deferrals { get; set; }

    /// <summary>How many of the running functions are iterators or <c>async</c>, and so take turns with their callers.</summary>
    public int Suspensions { get; set; }

    public int Delays => Deferrals + Suspensions;

    /// <summary>While a loop is tried again with each failure ending its path, the operations that have succeeded.</summary>
    public HashSet<IOperation>? Retrial { get; set; }

    /// <summary>How many constructors are being run to learn what any code may find in their members.</summary>
    public int Examinations { get; set; }

    /// <summary>Whether a call of a lambda or a local function was not followed.</summary>
    public bool WasCutShort { get; set; }

    /// <summary>What a recursive member is taken to return while that is being proved.</summary>
    public (ISymbol Member, Fact Result)? Hypothesis { get; set; }

    /// <summary>The types whose constructors are being run to learn what holds of every object.</summary>
    public HashSet<ISymbol> Examined => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>Whether each value that has been tested for null has a value.</summary>
    public Dictionary<Fact, IntTest> Presences => field ??= [];

    /// <summary>Charges the meter and checks the stack. Both are slow beside most operations, so they wait for a few.</summary>
    public void CountOperation()
    {
        if (++operations % OperationsPerCharge != 0)
            return;
        Work.Charge(OperationsPerCharge * StepsPerOperation);
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    /// <summary>The code of a callee, which is the same at each of its calls.</summary>
    public BoundCode? Bind(SyntaxNode code)
    {
        bound ??= [];
        return bound.TryGetValue(code, out BoundCode? known) ? known : bound[code] = inference.Bind(code, cancellation);
    }

    public Unknown Fresh(string name, Quantity quantity, bool isDerived, int slot = Unknown.NoSlot)
    {
        var unknown = new Unknown(name, quantity, slot, slot == Unknown.NoSlot ? ++serial : 0);
        if (isDerived)
            Derived.Add(unknown);
        return unknown;
    }

    /// <summary>The serial number of the latest unknown.</summary>
    public int Now => serial;

    /// <summary>Puts in doubt the failures that were found after the first few.</summary>
    public void Doubt(int kept, string why)
    {
        for (int i = kept; i < Failures.Count; i++)
            Failures[i] = Failures[i].Doubted(why);
    }

    /// <summary>Removes and returns the failures that were found after the first few.</summary>
    public List<Failure> TakeFailures(int kept)
    {
        List<Failure> taken = Failures.GetRange(kept, Failures.Count - kept);
        Failures.RemoveRange(kept, taken.Count);
        return taken;
    }
}
