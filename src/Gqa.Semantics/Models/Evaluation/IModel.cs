namespace Gqa;

/// <summary>
/// An interpretation of diagrams: a meaning for each generator, and the operations that put meanings together.
/// Implement it to evaluate diagrams in a model of your own, with <see cref="ModelExtensions.Interpret{T}"/>.
/// </summary>
/// <typeparam name="T">The meanings. <see cref="IEquatable{T}.Equals(T)"/> must be their semantic equality.</typeparam>
public interface IModel<T>
    where T : IEquatable<T>
{
    /// <summary>The name in reports.</summary>
    string Name { get; }

    /// <summary>The diagrams that the model interprets. It is asked for no generator outside this fragment.</summary>
    Fragment Fragment { get; }

    /// <summary>The meaning of a generator. The factor is the k of <c>scalar(k)</c> and <c>coscalar(k)</c>, and zero otherwise.</summary>
    T Meaning(Generator generator, Number factor);

    /// <summary>The meaning of wires in which output i is input <c>sources[i]</c>. Identities come here too.</summary>
    T Permutation(IReadOnlyList<int> sources);

    /// <summary>Sequential composition.</summary>
    T Compose(T first, T second);

    /// <summary>Parallel composition.</summary>
    T Tensor(T top, T bottom);
}
