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
            text.Append(Sign(negative: term.Coefficient.Sign < 0, isFirst: text.Length == 0));
            text.Append(Unsigned(term));
        }

        return text.ToString();

        static string Unsigned(RootTerm term)
        {
            Number size = term.Coefficient.Abs();
            if (term.Radicand.IsOne)
                return Exact(size);
            string factor = size.IsPlainOne ? "" : Exact(size) + "*";
            return $"{factor}sqrt({Print(term.Radicand)})";
        }
    }

    /// <summary>What stands before a term of a sum.</summary>
    public static string Sign(bool negative, bool isFirst) => (negative, isFirst) switch
    {
        (true, true) => "-",
        (true, false) => " - ",
        (false, true) => "",
        (false, false) => " + ",
    };

    /// <summary>Cuts the middle out of text that is too long for a message.</summary>
    public static string Shorten(string text) => text.Length <= 60 ? text : text.Remove(28, text.Length - 56).Insert(28, "…");
}
