using Gqa.Language;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Drawing;

/// <summary>Every picture in docs/images is made here.</summary>
[TestClass]
public sealed class DocImagesTests
{
    private const string Update = "GQA_UPDATE_IMAGES";

    private static readonly Dictionary<string, string> Notation = new()
    {
        ["black"] = "copy * discard * cocopy * codiscard",
        ["white"] = "add * zero * coadd * cozero",
        ["scalars"] = "scalar(2) * coscalar(sqrt(2)/2)",
        ["states"] = "one * normal * coone * conormal",
        ["matrices"] = "matrix([1, 2], [3, 4]) ; rotate(pi/4)",
        ["constants"] = "const(3) * gaussian(0, 25) * score(2/5)",
        ["empty"] = "id0",
    };

    [TestMethod]
    public void ThePicturesInTheDocsAreCurrent()
    {
        string folder = Repository.At("docs/images");
        Dictionary<string, string> wanted = DrawAll();
        if (Environment.GetEnvironmentVariable(Update) == "1")
        {
            foreach ((string name, string svg) in wanted)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, name))!);
                File.WriteAllText(Path.Combine(folder, name), svg);
            }
        }

        Dictionary<string, string> found = Directory.GetFiles(folder, "*.svg", SearchOption.AllDirectories).ToDictionary(path => Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllText);
        string[] stale = [.. wanted.Keys.Where(name => found.GetValueOrDefault(name) != wanted[name])];
        Assert.IsEmpty(stale, $"{string.Join(", ", stale)} must be drawn again. Run: {Update}=1 dotnet test tests/Gqa.Tests --filter {nameof(DocImagesTests)}");
        Assert.IsEmpty(found.Keys.Except(wanted.Keys), $"Delete {string.Join(", ", found.Keys.Except(wanted.Keys))}, or draw it in {nameof(DocImagesTests)}.");
    }

    [TestMethod]
    public void TheDocsShowEveryAxiomAndGenerator()
    {
        string axioms = File.ReadAllText(Repository.At("docs/axioms.md")), drawing = File.ReadAllText(Repository.At("docs/drawing.md"));
        foreach (AxiomEntry axiom in AxiomTable.Entries)
            Assert.Contains($"| {axiom.Label} | `{axiom.Name}{axiom.Parameters}` | ![{axiom.Name}](images/axioms/{axiom.Name}.svg) | `{axiom.Statement}` |", axioms);
        foreach ((string name, string term) in Notation)
            Assert.Contains($"| `{term}` | ![{name}](images/notation/{name}.svg) |", drawing);
    }

    private static Dictionary<string, string> DrawAll()
    {
        using var scratch = new TempFolder();
        string axioms = scratch.Write("axioms.gqa", ToolRun.Of("axioms").Exits(0).Out);
        string sample = File.ReadAllText(Repository.At("docs/drawing.md")).Split("```gqa pictures.gqa")[1].Split("```")[0];
        return new Dictionary<string, string>(
        [
            .. AxiomTable.Entries.Select(axiom => KeyValuePair.Create($"axioms/{axiom.Name}.svg", Draw(axioms, "--name", axiom.Name, "--no-captions"))),
            .. Notation.Select(entry => KeyValuePair.Create($"notation/{entry.Key}.svg", Draw("-e", entry.Value))),
            new("pictures.svg", Draw(scratch.Write("pictures.gqa", sample))),
            new("refuted.svg", Law.Equal(Normal >> Copy, Normal * Normal).Check().Counterexample!.Draw().ToSvg()),
        ]);

        string Draw(params string[] arguments)
        {
            ToolRun.Of(["draw", .. arguments, "-o", scratch.At("out.svg")]).Exits(0);
            return File.ReadAllText(scratch.At("out.svg"));
        }
    }
}
