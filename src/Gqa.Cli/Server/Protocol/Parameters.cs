using System.Text.Json;

namespace Gqa.Cli.Server.Protocol;

// What the editor sends. Members that the server has no use for are left out, and skipped in reading.
internal sealed record InitializeParams(
    JsonElement Capabilities = default, string? RootUri = null, IReadOnlyList<DocumentId>? WorkspaceFolders = null);

internal sealed record OpenedDocument(string Uri, string Text, string? LanguageId = null, int? Version = null);

internal sealed record OpenParams(OpenedDocument TextDocument);

/// <summary>Without a range, the text is the whole document.</summary>
internal sealed record TextChange(string Text, DocumentRange? Range = null);

internal sealed record ChangeParams(DocumentId TextDocument, IReadOnlyList<TextChange> ContentChanges);

internal sealed record WatchedFilesParams(IReadOnlyList<DocumentId> Changes);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record PositionParams(DocumentId TextDocument, Position Position);

internal sealed record RenameParams(DocumentId TextDocument, Position Position, string NewName);

internal sealed record RangeParams(DocumentId TextDocument, DocumentRange Range, ActionContext? Context = null);

internal sealed record ActionContext(IReadOnlyList<string>? Only = null);
