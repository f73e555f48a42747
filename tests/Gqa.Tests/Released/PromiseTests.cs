using System.Text.Json.Nodes;

namespace Gqa.Tests.Released;

[TestClass]
public sealed class PromiseTests
{
    [TestMethod]
    [DataRow("{'mean':['42']}", "{'added':1,'mean':['42']}")]
    [DataRow("{'verdict':'tested','cases':200,'reason':'a'}", "{'verdict':'proved'}")]
    [DataRow("{'verdict':'tested','cases':200,'reason':'a'}", "{'verdict':'tested','cases':90,'reason':'b'}")]
    public void TheseChangesKeepIt(string released, string today) => Assert.IsEmpty(Breaches(released, today));

    [TestMethod]
    [DataRow("{'mean':['42']}", "{'mean':['41']}", "$.mean[0] was")]
    [DataRow("{'mean':['42']}", "{'mean':[42]}", "$.mean[0] was")]
    [DataRow("{'mean':['42']}", "{'means':['42']}", "$.mean is missing")]
    [DataRow("{'score':null}", "{}", "$.score is missing")]
    [DataRow("{'laws':[{},{}]}", "{'laws':[{}]}", "$.laws was")]
    [DataRow("{'verdict':'proved'}", "{'verdict':'tested'}", "$.verdict was")]
    [DataRow("{'verdict':'refuted'}", "{'verdict':'proved'}", "$.verdict was")]
    [DataRow("{'verdict':'tested'}", "{'verdict':'undecided'}", "$.verdict was")]
    [DataRow("{'verdict':'tested','line':3}", "{'verdict':'proved','line':4}", "$.line was")]
    [DataRow("{'verdict':'tested','cases':200}", "{'verdict':'tested'}", "$.cases is missing")]
    [DataRow("{'verdict':'tested','cases':200}", "{'verdict':'tested','cases':'200'}", "$.cases was")]
    public void TheseChangesBreakIt(string released, string today, string breach) =>
        Assert.StartsWith(breach, Breaches(released, today).Single());

    private static IEnumerable<string> Breaches(string released, string today) => Promise.Breaches(Parse(released), Parse(today));

    private static JsonNode? Parse(string text) => JsonNode.Parse(text.Replace('\'', '"'));
}
