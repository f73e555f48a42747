using System.Text.Json;
using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;

namespace Gqa.Cli.Server.Sessions;

/// <summary>What the editor has said of itself.</summary>
internal sealed record Editor(bool ShowsInlayHints, bool WatchesFiles, IReadOnlyList<string> Folders)
{
    public static Editor Of(InitializeParams hello)
    {
        IEnumerable<string?> roots = [hello.RootUri, .. (hello.WorkspaceFolders ?? []).Select(folder => folder?.Uri)];

        // Verdicts come when they are ready, so hints serve only an editor that can be told to ask again.
        return new Editor(
            Has("workspace", "inlayHint", "refreshSupport"),
            Has("workspace", "didChangeWatchedFiles", "dynamicRegistration"),
            [.. roots.OfType<string>().Select(FileUris.PathOf)]);

        bool Has(params string[] path) => path.Aggregate(hello.Capabilities, Member).ValueKind == JsonValueKind.True;
    }

    private static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement member) ? member : default;
}
