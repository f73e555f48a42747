using Gqa.Testing;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class ExampleTests
{
    [TestMethod]
    public void ThePapersDerivationsAreAccepted()
    {
        IReadOnlyList<DerivationResult> results = Chains.Check(Chains.Read(File.ReadAllText(Repository.At("examples/derivations.gqa"))));
        Assert.AreEqual("sum_of_normals flip initialisation", string.Join(' ', results.Select(result => result.Name)));
        foreach (StepResult step in results.SelectMany(result => result.Steps))
            Assert.IsNull(step.Problem, $"line {step.Line}");
    }
}
