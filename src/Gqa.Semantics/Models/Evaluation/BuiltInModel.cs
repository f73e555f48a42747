using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>
/// One of the four models. Beyond <see cref="IModel{T}"/> it reads derived atoms whole, and so takes no root for a <c>gaussian</c>.
/// </summary>
internal abstract class BuiltInModel<T>(ModelKinds kind) : IModel<T>
    where T : IEquatable<T>
{
    private readonly ModelInfo info = ModelInfo.Of(kind);
    private readonly object?[] generators = new object?[GeneratorInfo.All.Count];

    public string Name => info.Name;

    public Fragment Fragment => info.Fragment;

    public T Meaning(Generator generator, Number factor)
    {
        Primitive primitive = Primitive.Of(generator, factor);
        OutsideModelException.ThrowIfOutside(Name, Fragment, primitive);
        if (primitive.Info.TakesScalar)
            return Meaning(AtomMap.Of(primitive, false));
        if (generators[(int)generator] is T known)
            return known;
        using var unmetered = Work.Suspend();
        T meaning = Meaning(AtomMap.Of(primitive, false));
        generators[(int)generator] = meaning;
        return meaning;
    }

    public T Permutation(IReadOnlyList<int> sources) =>
        Meaning(AtomMap.Linear(new ExactMatrix(sources.Count, sources.Count, (i, j) => sources[i] == j ? 1 : 0)));

    public abstract T Meaning(AtomMap atom);

    public abstract T Compose(T first, T second);

    public abstract T Tensor(T top, T bottom);

    /// <summary>The meaning by <see cref="SparseEvaluator"/>.</summary>
    public abstract T Sweep(Diagram diagram);
}
