namespace Gqa.Testing.Proving.Letters;

/// <summary>Finds where to cut a law's bundles, by translating again after each cut that is forced.</summary>
internal static class CutSearch
{
    private const int MostCuts = 200;

    /// <summary>The translation in which all bundles line up, or null where the law claims nothing.</summary>
    /// <exception cref="OutOfReachException">No cuts are found that do.</exception>
    public static Translation? Translate(ModelReading reading, Translate translate)
    {
        var cuts = new Cuts();
        for (int made = 0; ; made++)
        {
            try
            {
                return translate(new Translator(reading, cuts, RootGuesser.Guess));
            }
            catch (UndefinedPartException)
            {
                return null;
            }
            catch (UnevenCutException uneven)
            {
                if (made == MostCuts || !(cuts.TryCut(uneven.One, uneven.Other.Size) || cuts.TryCut(uneven.Other, uneven.One.Size)))
                    throw new OutOfReachException("bundles that do not line up");
            }
        }
    }
}
