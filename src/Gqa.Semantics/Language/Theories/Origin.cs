namespace Gqa.Language;

/// <summary>Where a name is defined.</summary>
internal sealed record Origin(SourceFile Source, TextRange Range)
{
    public int Line => Source.Locate(Range.Start).Line;
}
