namespace Gqa.Cli.Server.Protocol;

/// <summary>Both count from 0, and a character is a UTF-16 code unit.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record DocumentRange(Position Start, Position End);

internal sealed record Location(string Uri, DocumentRange Range);

internal sealed record TextEdit(DocumentRange Range, string NewText);

internal sealed record WorkspaceEdit(IReadOnlyDictionary<string, TextEdit[]> Changes);

internal sealed record DocumentId(string Uri, int? Version = null);
