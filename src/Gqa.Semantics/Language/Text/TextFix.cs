namespace Gqa.Language;

/// <summary>An edit that would mend a mistake. Its range is in the file of the mistake, but need not be the mistake's own.</summary>
internal sealed record TextFix(TextRange Range, string Replacement);
