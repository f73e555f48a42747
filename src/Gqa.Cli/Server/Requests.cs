using System.Text.Json.Nodes;
using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Features;
using Gqa.Cli.Server.Features.Actions;
using Gqa.Cli.Server.Features.Renaming;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Rpc;
using Gqa.Cli.Server.Sessions;

namespace Gqa.Cli.Server;

/// <summary>The requests on a document that the server answers.</summary>
internal static class Requests
{
    private delegate object? Handler(Analysis analysis, CancellationToken cancellation);

    public static JsonObject Capabilities() => new()
    {
        ["positionEncoding"] = "utf-16",
        ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = 2, ["save"] = true },
        ["hoverProvider"] = true,
        ["completionProvider"] = new JsonObject(),
        ["definitionProvider"] = true,
        ["renameProvider"] = new JsonObject { ["prepareProvider"] = true },
        ["documentSymbolProvider"] = true,
        ["codeActionProvider"] = new JsonObject { ["codeActionKinds"] = new JsonArray(CodeAction.QuickFix, CodeAction.Refactor) },
        ["inlayHintProvider"] = true,
    };

    /// <summary>The work that answers a request, on the document as it is now. One that is not open gives null.</summary>
    public static Func<CancellationToken, object?> Bind(Message request, Workspace workspace)
    {
        Handler handler = HandlerOf(request, workspace.Editor.Folders);
        Analysis? analysis = workspace.AnalysisOf(request.Read<DocumentParams>().TextDocument);
        return cancellation => analysis is null ? null : handler(analysis, cancellation);
    }

    private static Handler HandlerOf(Message request, IReadOnlyList<string> folders)
    {
        return request.Method switch
        {
            "textDocument/hover" => AtCaret(Hovers.At),
            "textDocument/completion" => AtCaret(Completions.At),
            "textDocument/definition" => AtCaret(Navigation.Definition),
            "textDocument/documentSymbol" => Navigation.Symbols,
            "textDocument/prepareRename" => AtCaret((analysis, caret, stop) => new Renames(analysis, folders, stop).Prepare(caret)),
            "textDocument/rename" when request.Read<RenameParams>().NewName is var name =>
                AtCaret((analysis, caret, stop) => new Renames(analysis, folders, stop).Rename(caret, name)),
            "textDocument/codeAction" when request.Read<RangeParams>() is var asked =>
                (analysis, stop) => CodeActions.In(analysis, analysis.Source.OffsetsOf(asked.Range), asked.Context?.Only, stop),
            "textDocument/inlayHint" when request.Read<RangeParams>() is var asked =>
                (analysis, _) => analysis is TheoryAnalysis theory ? Marks.In(theory, theory.Source.OffsetsOf(asked.Range)) : null,
            "gqa/picture" => AtCaret(Drawings.At),
            _ => throw new RpcException(RpcError.MethodNotFound, $"The server has no method '{request.Method}'."),
        };

        Handler AtCaret(Func<Analysis, int, CancellationToken, object?> answer)
        {
            Position caret = request.Read<PositionParams>().Position;
            return (analysis, cancellation) => answer(analysis, analysis.Source.OffsetOf(caret), cancellation);
        }
    }
}
