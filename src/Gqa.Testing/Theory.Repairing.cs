using Gqa.Language;
using Gqa.Testing.Repairing;

namespace Gqa.Testing;

public sealed partial class Theory
{
    /// <summary>
    /// The theory as one file that stands alone, with each refuted rule mended under its own name, as <c>gqa repair</c> prints it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The theory was loaded from several files.</exception>
    public RepairedTheory Repair(CheckOptions? options = null, CancellationToken cancellation = default)
    {
        if (Modules is not [var module])
            throw new InvalidOperationException("A repair gives one file. Load and repair each file by itself.");
        string path = module.Source.Path;
        Theory whole = WithoutImports(module.Source) ?? this;
        var mender = new FileMender(whole.Modules[0], text => Parse(text, path).Check(options, cancellation));
        return mender.Repair(whole.Check(options, cancellation), cancellation);
    }

    /// <summary>Null when there are none, or when the files' names clash in one text.</summary>
    private Theory? WithoutImports(SourceFile source)
    {
        if (Inliner.Inline(source) is not { } text || text == source.Text)
            return null;
        try
        {
            Theory whole = Parse(text, source.Path);
            return whole.Laws.Select(law => law.Name).SequenceEqual(Laws.Select(law => law.Name)) ? whole : null;
        }
        catch (InvalidTextException)
        {
            return null;
        }
    }
}
