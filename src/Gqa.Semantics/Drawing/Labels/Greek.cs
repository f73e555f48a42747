namespace Gqa.Drawing;

/// <summary>The Greek letters that TeX has names for.</summary>
internal static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private static readonly string[] Names =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".Split(' ');

    public static string? Letter(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? Letters.Substring(index, 1) : null;

    public static string? Macro(string letter) =>
        letter.Length == 1 && Letters.IndexOf(letter[0]) is >= 0 and var index ? (letter is "φ" or "ε" ? @"\var" : @"\") + Names[index] : null;
}
