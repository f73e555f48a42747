using Gqa.Language;

namespace Gqa.Cli.Terminals;

/// <summary>Where a command reads and prints, and how the user stops it.</summary>
internal sealed record Terminal(
    TextWriter RawOut, TextWriter RawError, bool Colour = false, bool ShowsProgress = false, CancellationToken Cancellation = default)
{
    /// <summary>The path that means standard input or output.</summary>
    public const string Dash = "-";

    /// <summary>Standard output, safe for users' text. <see cref="RawOut"/> is for the tool's own colours and annotations.</summary>
    public TextWriter Out { get; private init; } = new InertWriter(RawOut, InertText.ForPeople);

    /// <summary>Standard error, safe for users' text. Writing to it never fails.</summary>
    public TextWriter Error { get; } = new InertWriter(new BestEffortWriter(RawError), InertText.ForPeople);

    public TextWriter RawError { get; } = new BestEffortWriter(RawError);

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    /// <summary>The same terminal with JSON's own escapes on standard output, so that strings parse back unchanged.</summary>
    public Terminal ForJson() => this with { Out = new InertWriter(RawOut, InertText.ForJson) };
}
