namespace Gqa.Drawing;

/// <summary>The Greek letters that TeX has names for.</summary>
internal static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private const string SmallNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega";

    private const string CapitalNames = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

    private static readonly string[] Names = $"{SmallNames} {CapitalNames}".Split(' ');

    public static string? Letter(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? Letters.Substring(index, 1) : null;

    public static string? Macro(string letter)
    {
        int index = letter.Length == 1 ? Letters.IndexOf(letter[0]) : -1;
        if (index < 0)
            return null;
        bool isVariant = letter is "φ" or "ε";
        return (isVariant ? @"\var" : @"\") + Names[index];
    }
}
