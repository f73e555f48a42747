namespace Gqa.Analyzers.Tests.Flow;

[TestClass]
public sealed class TaskTests
{
    [TestMethod]
    public Task ATaskHasTheWidthsOfItsResult() => Verify.Files("""
        using System.Threading.Tasks;
        class C
        {
            static async Task<Diagram> Load(int n) { await Task.Yield(); return Normal.Thick(n); }
            static Task<Diagram> Ready() => Task.FromResult(Cup);
            static async Task<Diagram> Twice() => await Load(1) * await Load(1).ConfigureAwait(false);
            async Task<object> Right() => (await Load(2) >> Add, await Ready() >> Add, Twice().Result >> Add);
            async Task<object> Wrong() => (await Load(3) {|GQA001:>>|} Add, await Ready() {|GQA001:>>|} Id, Twice().GetAwaiter().GetResult() {|GQA001:>>|} Id);
            async Task<object> Outside(Task<Diagram> task) => await task >> Add;
            object Pending() { var task = Load(1); return task.IsFaulted ? Normal {|GQA009:>>|} Add : null; }
        }
        """);
}
