using System.Text.RegularExpressions;

namespace Gqa.Analyzers.Tests.Planted;

/// <summary>A compilable copy of one module, in a namespace of its own.</summary>
internal sealed record Variant(string Namespace, string Source);

/// <summary>A module with the wrong text in one spot.</summary>
internal sealed record Mistake(string Place, string Right, string Wrong, Variant Code)
{
    public override string ToString() => $"{Place}: '{Wrong}' for '{Right}'";
}

/// <summary>One namespace of the library. In its text, <c>«right¦wrong»</c> marks a spot where a mistake is planted.</summary>
internal sealed partial record Module(Variant Correct, IReadOnlyList<Mistake> Mistakes)
{
    public static IEnumerable<Module> ReadAll(string folder) => Directory.GetFiles(folder).Order(StringComparer.Ordinal).SelectMany(Read);

    private static IEnumerable<Module> Read(string path)
    {
        string file = File.ReadAllText(path);
        foreach (Match block in NamespaceBlock().Matches(file))
        {
            string name = block.Groups["name"].Value;
            Group body = block.Groups["body"];
            Mistake Plant(Match spot)
            {
                int line = file.AsSpan(0, body.Index + spot.Index).Count('\n') + 1;
                Variant code = Write($"{name}_{spot.Index}", body.Value, spot);
                return new Mistake($"{Path.GetFileName(path)}({line})", spot.Groups["right"].Value, spot.Groups["wrong"].Value, code);
            }

            yield return new Module(Write(name, body.Value, wrongSpot: null), [.. Spot().Matches(body.Value).Select(Plant)]);
        }
    }

    private static Variant Write(string name, string body, Match? wrongSpot)
    {
        string code = Spot().Replace(body, spot => spot.Groups[spot.Index == wrongSpot?.Index ? "wrong" : "right"].Value);
        return new Variant(name, $"namespace {name}{code}");
    }

    [GeneratedRegex(@"^namespace (?<name>\w+)(?<body>.*?^\})", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex NamespaceBlock();

    [GeneratedRegex("«(?<right>.*?)¦(?<wrong>.*?)»")]
    private static partial Regex Spot();
}
