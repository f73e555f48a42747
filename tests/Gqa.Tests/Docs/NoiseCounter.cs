namespace Gqa.Tests.Docs;

// The model of docs/models.md.
public sealed record Noises(int Count);

public sealed class NoiseCounter : IModel<Noises>
{
    public string Name => "noises";

    public Fragment Fragment => Fragment.Causal;

    public Noises Meaning(Generator generator, Number factor) => new(generator == Generator.Normal ? 1 : 0);

    public Noises Permutation(IReadOnlyList<int> sources) => new(0);

    public Noises Compose(Noises first, Noises second) => new(first.Count + second.Count);

    public Noises Tensor(Noises top, Noises bottom) => new(top.Count + bottom.Count);
}
