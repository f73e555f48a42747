namespace Gqa.Cli.Terminals;

/// <summary>The arguments do not go together. The message gives the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
