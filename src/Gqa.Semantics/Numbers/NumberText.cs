using System.Text;
using static Gqa.Numbers.Integers;

namespace Gqa.Numbers;

/// <summary>Prints numbers, the same in every locale.</summary>
internal static class NumberText
{
    public static string Exact(Number value)
    {
        if (value.Roots is not { } roots)
            return value.Denominator.IsOne ? Print(value.Numerator) : $"{Print(value.Numerator)}/{Print(value.Denominator)}";

        var text = new StringBuilder();
        foreach (RootTerm term in roots.Terms)
        {
            bool negative = term.Coefficient.Sign < 0;
            Number size = term.Coefficient.Abs();
            text.Append(text.Length == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            text.Append(term.Radicand.IsOne ? Exact(size) : $"{(size.IsPlainOne ? "" : Exact(size) + "*")}sqrt({Print(term.Radicand)})");
        }

        return text.ToString();
    }

    /// <summary>Cuts the middle out of text that is too long for a message.</summary>
    public static string Shorten(string text) => text.Length <= 60 ? text : text.Remove(28, text.Length - 56).Insert(28, "…");
}
