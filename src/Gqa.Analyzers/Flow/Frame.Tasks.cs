using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// A task of a diagram stands for that diagram. An async member is known by its summary alone, since it runs at another time.
internal sealed partial class Frame
{
    private Fact? Await(IAwaitOperation wait)
    {
        Fact? task = Evaluate(wait.Operation);
        Note(UnseenChanges.Possible);
        return task is DiagramValue && library.HasWidths(wait.Type) ? task : Opaque(wait, [task]);
    }

    private Known? CallTask(Call call)
    {
        // To ask how a task has ended is to catch its failure.
        if (call.Name is "ContinueWith" or "WhenAny" or "WaitAny" or "IsFaulted" or "IsCompletedSuccessfully" or "Status" or "Exception")
            body.Gates++;
        if (call is { Name: nameof(Task.Run), Arguments: [Closure work] } && library.HasWidths(work.Function.ReturnType))
            return new Known(Escape(work, isDoubtful: false) as DiagramValue ?? (Fact)Inspection.Instance);
        bool keepsResult = call.Name is "FromResult" or "Result" or "ConfigureAwait" or "GetAwaiter" or "GetResult" or "AsTask";
        return keepsResult && call.Operands is [DiagramValue value, ..] ? new Known(value) : null;
    }
}
