using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>A delegate whose target is known.</summary>
internal abstract record FunctionValue(IMethodSymbol Function) : Individual;

/// <summary>A lambda or a local function.</summary>
/// <param name="Function">Its symbol.</param>
/// <param name="Code">The operation that declares it.</param>
/// <param name="Home">The frame that declares it.</param>
/// <param name="Captured">The state of that frame when the delegate was made.</param>
internal sealed record Closure(IMethodSymbol Function, IOperation Code, Frame Home, FlowState Captured) : FunctionValue(Function)
{
    public IOperation? Body => (Code as IAnonymousFunctionOperation)?.Body ?? (Code as ILocalFunctionOperation)?.Body;

    public VariableMap Variables => Captured.Variables;

    public override bool SharesState => Home.MayChangeState(Code);

    public bool Equals(Closure? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Code.GetHashCode();
}

/// <summary>A delegate made from a member.</summary>
internal sealed record MethodGroup(IMethodSymbol Function, Fact? Receiver) : FunctionValue(Function)
{
    public override IEnumerable<Fact?> Parts => [Receiver];
}
