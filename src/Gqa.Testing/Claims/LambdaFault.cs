using System.Runtime.CompilerServices;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>Adds the values and the seed to an exception from the user's code, and leaves its type, message and frames alone.</summary>
internal static class LambdaFault
{
    private const string Heading = "--- The law ";

    // The prover catches exceptions that its symbolic numbers cause, so values are printed only for one that leaves the check.
    private static readonly ConditionalWeakTable<Exception, List<Binding>> ValuesAt = [];

    /// <summary>Remembers the values when the instantiation throws. Of nested ones the outermost, which saw all, writes last.</summary>
    public static Instantiation Watch(Instantiation instantiate) => valueOf =>
    {
        var bindings = new List<Binding>();
        try
        {
            return instantiate(variable =>
            {
                bindings.Add(new Binding(variable, valueOf(variable)));
                return bindings[^1].Value;
            });
        }
        catch (Exception error) when (Remember(error, bindings))
        {
            throw;
        }
    };

    /// <summary>Runs a check, and annotates an exception that comes out of a watched instantiation.</summary>
    public static T Annotating<T>(string law, CheckOptions options, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (Exception error) when (ValuesAt.TryGetValue(error, out List<Binding>? bindings))
        {
            ValuesAt.Remove(error);
            Annotate(error, law, bindings, options);
            throw;
        }
    }

    /// <summary>Always false: as a filter it sees the exception without catching it.</summary>
    private static bool Remember(Exception error, List<Binding> bindings)
    {
        if (UserCode.IsFault(error))
            ValuesAt.AddOrUpdate(error, bindings);
        return false;
    }

    private static void Annotate(Exception error, string law, List<Binding> bindings, CheckOptions options)
    {
        string values = string.Join(", ", bindings);
        if (!error.Data.IsReadOnly)
        {
            error.Data["Gqa.Values"] = values;
            error.Data["Gqa.Seed"] = options.Seed;
            error.Data["Gqa.Cases"] = options.Cases;
        }

        string when = bindings.Count == 0 ? "before it had a value" : $"with {values}";
        string replay = FormattableString.Invariant($"new CheckOptions {{ Seed = {options.Seed}, Cases = {options.Cases} }}");
        HeadStackTrace(error, $"{Heading}\"{law}\" threw {when}. To replay, check with {replay}. ---");
    }

    /// <summary>
    /// MSTest, xunit and <c>ToString</c> print the stack trace but not <c>Data</c>, and xunit drops the console.
    /// The public way, <c>ExceptionDispatchInfo.SetRemoteStackTrace</c>, refuses an exception that has been thrown.
    /// </summary>
    private static void HeadStackTrace(Exception error, string line)
    {
        try
        {
            ref string? head = ref RemoteStackTrace(error);
            bool isFromEarlierCheck = head?.StartsWith(Heading, StringComparison.Ordinal) ?? false;
            head = line + Environment.NewLine + (isFromEarlierCheck ? null : head);
        }
        catch (MissingFieldException)
        {
            Console.Error.WriteLine(line);
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_remoteStackTraceString")]
    private static extern ref string? RemoteStackTrace(Exception error);
}
