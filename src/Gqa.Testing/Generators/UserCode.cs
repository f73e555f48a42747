namespace Gqa.Testing.Generators;

internal static class UserCode
{
    /// <summary>Whether the exception is a mistake in code, and no signal to the checker.</summary>
    public static bool IsFault(Exception error) =>
        error is not (LimitExceededException or OperationCanceledException or OutOfMemoryException);
}
