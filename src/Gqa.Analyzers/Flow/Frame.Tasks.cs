using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// A task of a diagram stands for that diagram. An async member is known by its summary alone, since it runs at another time.
internal sealed partial class Frame
{
    private Fact? Await(IAwaitOperation wait)
    {
        Fact? task = Evaluate(wait.Operation);
        return task is DiagramValue && library.HasWidths(wait.Type) ? task : Opaque(wait, [task]);
    }

    private static Known? CallTask(Call call) => (call.Name, call.Operands) switch
    {
        ("FromResult" or "Result" or "ConfigureAwait" or "GetAwaiter" or "GetResult" or "AsTask", [DiagramValue value, ..]) => new Known(value),
        _ => null,
    };
}
