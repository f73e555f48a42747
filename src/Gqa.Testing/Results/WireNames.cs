using System.Text.RegularExpressions;

namespace Gqa.Testing;

/// <summary>What a counterexample calls its inputs and its outputs. Several wires get numbers after the name.</summary>
internal sealed partial record WireNames(string Input, string Output)
{
    public static WireNames Usual { get; } = new("x", "y");

    /// <summary>The first pair of names that could not be taken for one of these variables.</summary>
    public static WireNames Avoiding(IEnumerable<string> variables)
    {
        HashSet<string> taken = [.. variables.Select(name => name.TrimEnd("0123456789'".ToCharArray()))];
        return Candidates().First(names => !taken.Contains(names.Input) && !taken.Contains(names.Output));
    }

    /// <summary>The text of a built-in meaning, which has the usual names, with these in their place.</summary>
    public string Rename(string meaning) => UsualName().Replace(meaning, name => name.Value == Usual.Input ? Input : Output);

    private static IEnumerable<WireNames> Candidates()
    {
        yield return Usual;
        yield return new("u", "v");
        yield return new("p", "q");
        yield return new("s", "t");
        for (int length = 2; ; length++)
            yield return new(new string('x', length), new string('y', length));
    }

    [GeneratedRegex("(?<![A-Za-z])[xy](?![A-Za-z])")]
    private static partial Regex UsualName();
}
