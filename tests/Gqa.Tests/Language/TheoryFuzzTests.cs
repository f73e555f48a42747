using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Gqa.Testing;

namespace Gqa.Tests.Language;

[TestClass]
public sealed partial class TheoryFuzzTests
{
    private static readonly string[] Oddities = ["\0", "\"", "−", "\uD800", "😀", "1e9", "^", "[", "]", "->", "=:=", ".", "#", "\r", "999999999999", "nat", "import", "gqa", "as", "by", "-", "pi", "0"];

    /// <summary>Set GQA_FUZZ_CASES for a longer run.</summary>
    [TestMethod]
    public void DamagedTheoriesAreCheckedOrRefusedWithAPosition()
    {
        string[] files = [Repository.Case("laws.gqa"), Repository.At("examples/paper.gqa"), Repository.At("examples/derivations.gqa")];
        string[] statements =
        [
            .. files.SelectMany(file => Statement().Split(Comment().Replace(File.ReadAllText(file), ""))).Where(text => text.Length is > 0 and < 600),
            "gen f : 1 -> 1 \"ff0000\" def g = f ; f show g rewrite h : g = f ; f by g_def",
        ];
        string prelude = "import gqa\n" + string.Concat(statements.Where(text => text.StartsWith("let", StringComparison.Ordinal)));
        string[] words = [.. statements.SelectMany(text => Word().Matches(text)).Select(match => match.Value).Distinct(), .. Oddities];
        int cases = int.Parse(Environment.GetEnvironmentVariable("GQA_FUZZ_CASES") ?? "1000", CultureInfo.InvariantCulture), accepted = 0;
        for (uint i = 0; i < cases; i++)
        {
            var pcg = new PCG(i, 3);
            List<string> text = [.. Word().Matches(statements[pcg.Next((uint)statements.Length)]).Select(match => match.Value)];
            for (uint edits = 1 + pcg.Next(2); edits > 0 && text.Count > 0; edits--)
            {
                int at = (int)pcg.Next((uint)text.Count);
                string word = words[pcg.Next((uint)words.Length)];
                text[at] = pcg.Next(4) switch { 0 => "", 1 => $"{text[at]} {word}", 2 => text[(int)pcg.Next((uint)text.Count)], _ => word };
            }

            accepted += IsAccepted(prelude + "\n" + string.Join(" ", text)) ? 1 : 0;
        }

        Assert.IsInRange(cases / 100, cases / 2, accepted);
    }

    private static bool IsAccepted(string text)
    {
        try
        {
            Theory.Parse(text).Check(new CheckOptions { Cases = 3, Threads = 1 }).ToJson();
            return true;
        }
        catch (InvalidTextException refusal)
        {
            Assert.IsTrue(refusal.Errors.All(error => error is { Line: > 0, Column: > 0 } && error.ToString().Contains('^')), text);
            return false;
        }
        catch (Exception crash)
        {
            throw new AssertFailedException(text[text.LastIndexOf('\n')..], crash);
        }
    }

    [GeneratedRegex(@"(?=^(?:rule|let|rewrite) )", RegexOptions.Multiline)]
    private static partial Regex Statement();

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"[\w.]+|->|[<>!]=|""\w*""|\S")]
    private static partial Regex Word();
}
