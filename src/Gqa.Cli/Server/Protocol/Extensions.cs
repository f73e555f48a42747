namespace Gqa.Cli.Server.Protocol;

// Gqa's own additions to the protocol. docs/editors.md describes each member.

/// <summary>The notification <c>gqa/checked</c>.</summary>
internal sealed record CheckProgress(string Uri, int? Version, int Errors, int Pending, IReadOnlyDictionary<string, int> Verdicts);

/// <summary>The result of <c>gqa/picture</c>.</summary>
internal sealed record PictureResult(string Title, string Kind, DocumentRange Range, string Verdict, string Message)
{
    public int? Version { get; init; }

    public IReadOnlyList<ModelVerdict> Models { get; init; } = [];

    public string? Svg { get; init; }

    public string? CounterexampleSvg { get; init; }

    public string? NotDrawn { get; init; }
}

internal sealed record ModelVerdict(string Model, string Verdict, string? Detail);
