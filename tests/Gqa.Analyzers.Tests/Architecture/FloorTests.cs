using System.Collections.Concurrent;

namespace Gqa.Analyzers.Tests.Architecture;

/// <summary>The folders of each project use each other one way. These tests stand here because they need the compiler.</summary>
[TestClass]
public sealed class FloorTests
{
    private static readonly ConcurrentDictionary<string, IReadOnlyList<FileUse>> Uses = [];

    [TestMethod]
    public void SemanticsHasNoCircle() => AssertNone(FolderUses.Circles(UsesOf("Gqa.Semantics")));

    [TestMethod]
    public void TestingHasNoCircle() => AssertNone(FolderUses.Circles(UsesOf("Gqa.Testing")));

    [TestMethod]
    public void CliHasNoCircle() => AssertNone(FolderUses.Circles(UsesOf("Gqa.Cli")));

    [TestMethod]
    public void AnalyzersHaveNoCircle() =>
        AssertNone([.. FolderUses.Circles(UsesOf("Gqa.Analyzers")), .. FolderUses.Circles(UsesOf("Gqa.Analyzers.CodeFixes"))]);

    [TestMethod]
    [DataRow("Proving/Letters/Algebra/")]
    [DataRow("Proving/Letters/Translation/")]
    [DataRow("Proving/Letters/Checking/")]
    [DataRow("Trials/")]
    [DataRow("Derivations/Graphs/")]
    [DataRow("Derivations/Checking/")]
    public void WhatAVerdictTrustsUsesNoSearch(string trusted)
    {
        string[] searches =
        [
            "Proving/Letters/Searching/", "Constructing/", "Refuting/",
            "Derivations/Searching/", "Derivations/Deriving/", "Derivations/Writing/",
        ];
        List<FileUse> uses = [.. UsesOf("Gqa.Testing").Where(use => use.From.StartsWith(trusted, StringComparison.Ordinal))];
        Assert.IsNotEmpty(uses);
        AssertNone([.. uses.Where(use => searches.Any(search => use.To.StartsWith(search, StringComparison.Ordinal)))]);
    }

    [TestMethod]
    public void ACircleIsFoundAndNamed()
    {
        (string, string) low = ("Low/Deep/A.cs", "class A { B b; }"), high = ("High/B.cs", "class B { }");
        Assert.IsEmpty(FolderUses.Circles(FolderUses.Of("Sample", [low, high])));
        List<FileUse> circle = FolderUses.Circles(FolderUses.Of("Sample", [low, high, ("High/C.cs", "class C {\n object a = new A(); }")]));
        Assert.AreEqual("Low/Deep/A.cs(1) uses B of High/B.cs; High/C.cs(2) uses .ctor of Low/Deep/A.cs", string.Join("; ", circle));
    }

    private static IReadOnlyList<FileUse> UsesOf(string project) => Uses.GetOrAdd(project, FolderUses.OfProject);

    private static void AssertNone(List<FileUse> offending) => Assert.AreEqual(0, offending.Count, "\n" + string.Join("\n", offending));
}
