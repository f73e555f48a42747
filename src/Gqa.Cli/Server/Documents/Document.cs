using Gqa.Cli.Server.Protocol;
using Gqa.Files;
using Gqa.Language;

namespace Gqa.Cli.Server.Documents;

/// <summary>One version of a text that is open in the editor.</summary>
/// <param name="Uri">As the editor spells it.</param>
/// <param name="Identity">See <see cref="FileUris.Identity"/>.</param>
/// <param name="Version">The editor's number for it.</param>
/// <param name="Source">The text, saved or not.</param>
/// <param name="IsProgram">Whether it is a Gaussian program and no theory.</param>
internal sealed record Document(string Uri, string Identity, int? Version, SourceFile Source, bool IsProgram)
{
    /// <summary>Where it first differs from the version before.</summary>
    public int EditedAt { get; private init; }

    public static Document Of(OpenedDocument opened)
    {
        string path = FileUris.PathOf(opened.Uri);
        bool isNamedProgram = path.EndsWith(".gpl", StringComparison.OrdinalIgnoreCase);
        bool isProgram = isNamedProgram || (opened.LanguageId == "gpl" && !TextFiles.IsTheory(path));
        return new Document(opened.Uri, FileUris.Identity(path), opened.Version, new SourceFile(path, opened.Text), isProgram);
    }

    /// <summary>Each change counts its positions in the text that the one before it leaves.</summary>
    public Document After(IEnumerable<TextChange> changes, int? version)
    {
        SourceFile changed = changes.Aggregate(Source, Apply);
        return this with { Source = changed, Version = version, EditedAt = Source.Text.AsSpan().CommonPrefixLength(changed.Text) };
    }

    /// <summary>An edit of this document, with the line ends that it has.</summary>
    public WorkspaceEdit Edit(params IEnumerable<TextFix> fixes)
    {
        string newLine = Source.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        TextEdit[] edits = [.. fixes.Select(fix => new TextEdit(Source.RangeOf(fix.Range), fix.Replacement.ReplaceLineEndings(newLine)))];
        return new WorkspaceEdit(new Dictionary<string, TextEdit[]> { [Uri] = edits });
    }

    private static SourceFile Apply(SourceFile source, TextChange change) =>
        change.Range is { } range ? source.Replacing(source.OffsetsOf(range), change.Text) : new SourceFile(source.Path, change.Text);
}
