using Gqa.Analyzers.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Tests.CodeFixes;

[TestClass]
public sealed class ArityEverywhereTests
{
    private const string Left = "[Arity(1, 2)] Diagram D => Copy; Diagram E(Diagram f) => f; public virtual Diagram F => Id;";

    [TestMethod]
    [DataRow("In this file", "", "")]
    [DataRow("In this project", "[Arity(2, 1)] ", "")]
    [DataRow("In this solution", "[Arity(2, 1)] ", "[Arity(2, 1)] ")]
    public async Task AddsEveryArityInTheScope(string scope, string inProject, string inSolution)
    {
        using var workspace = new AdhocWorkspace();
        Document far = NewProject(workspace.CurrentSolution, "Far").AddDocument("f.cs", Other(""));
        Document near = NewProject(far.Project.Solution, "Near").AddDocument("n.cs", Other(""));
        Document here = near.Project.AddDocument("h.cs", $"class C {{ Diagram A => Cup; Diagram B(int n) => Wires(n); {Left} }}");

        var offered = new List<CodeAction>();
        await new ArityRefactoring().ComputeRefactoringsAsync(new CodeRefactoringContext(here, new TextSpan(18, 0), offered.Add, default));
        CodeAction action = offered.SelectMany(group => group.NestedActions).Single(each => each.Title == scope);
        Solution changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

        string expected = $"class C {{ [Arity(0, 2)] Diagram A => Cup; [Arity(\"n\", \"n\")] Diagram B(int n) => Wires(n); {Left} }}";
        Assert.AreEqual(expected, await TextOf(here));
        Assert.AreEqual(Other(inProject), await TextOf(near));
        Assert.AreEqual(Other(inSolution), await TextOf(far));

        async Task<string> TextOf(Document document) => (await changed.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }

    private static string Other(string attribute) => $"namespace N; class O {{ class I {{ {attribute}static readonly Diagram S = Add; }} }}";

    private static Project NewProject(Solution solution, string name) => solution.AddProject(name, name, LanguageNames.CSharp)
        .AddMetadataReferences(Sources.References).AddDocument("usings.cs", Sources.Usings).Project;
}
