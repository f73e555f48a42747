using Gqa.Syntax;
using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>What a generator is read as. It may depend on the generator's scalar, which the text calls k.</summary>
internal sealed record Substitute(string Text, Func<Number, Diagram> At);

/// <summary>Some generators and all boxes stand for small diagrams.</summary>
internal sealed record Rereading(IReadOnlyList<(string Kind, Substitute By)> Changes) : Countermodel
{
    public override Diagram Read(Wiring wiring) => Replace(wiring, node =>
    {
        string kind = KindOf(node);
        Substitute? by = Changes.FirstOrDefault(change => change.Kind == kind).By;
        Number scalar = node.Atom is Primitive primitive ? primitive.Factor : default;
        return by?.At(scalar) ?? Piece.Of(node).Diagram;
    });

    public override string ToString() => Changes.Count == 0
        ? "read every generator as quadrel does"
        : "read " + string.Join(", and ", Changes.Select(change => $"{WithScalar(change.Kind)} as {change.By.Text}"));

    private static string WithScalar(string kind) =>
        GeneratorInfo.All.Any(info => info.TakesScalar && info.Name == kind) ? $"{kind}(k)" : kind;
}
