namespace Gqa.Cli.Server.Protocol;

internal enum Severity
{
    Error = 1,
    Warning = 2,
    Hint = 4,
}

internal sealed record Diagnostic(DocumentRange Range, Severity Severity, string Code, string Message)
{
    public string Source { get; } = "gqa";

    public IReadOnlyList<RelatedPlace>? RelatedInformation { get; init; }
}

internal sealed record RelatedPlace(Location Location, string Message);

internal sealed record PublishedDiagnostics(string Uri, int? Version, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Text that the editor shows as it is, with no markup.</summary>
internal sealed record PlainText(string Value)
{
    public string Kind { get; } = "plaintext";
}

internal sealed record Hover(PlainText Contents, DocumentRange Range);

internal sealed record InlayHint(Position Position, string Label, string Tooltip)
{
    public bool PaddingLeft { get; } = true;
}

internal enum CompletionKind
{
    Function = 3,
    Variable = 6,
    Reference = 18,
    Keyword = 14,
}

internal sealed record CompletionItem(string Label, CompletionKind Kind, string? Detail, TextEdit TextEdit);

internal enum SymbolKind
{
    Module = 2,
    Method = 6,
    Property = 7,
    Function = 12,
    Variable = 13,
    Object = 19,
}

internal sealed record DocumentSymbol(string Name, string Detail, SymbolKind Kind, DocumentRange Range, DocumentRange SelectionRange);

internal sealed record CodeAction(string Title, string Kind, WorkspaceEdit Edit)
{
    public const string QuickFix = "quickfix", Refactor = "refactor";

    public IReadOnlyList<Diagnostic>? Diagnostics { get; init; }
}
