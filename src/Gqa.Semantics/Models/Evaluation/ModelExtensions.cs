using Gqa.Models;
using Gqa.Resources;

namespace Gqa;

/// <summary>What can be done with any model.</summary>
public static class ModelExtensions
{
    /// <summary>The meaning of a diagram.</summary>
    /// <exception cref="OutsideModelException">The model lacks one of its generators.</exception>
    /// <exception cref="LimitExceededException">The diagram, or a number on the way, is too large.</exception>
    public static T Interpret<T>(this IModel<T> model, Diagram diagram, CancellationToken cancellation = default)
        where T : IEquatable<T>
    {
        OutsideModelException.ThrowIfOutside(model.Name, model.Fragment, diagram);
        using var work = Work.Ensure(cancellation);

        // Dense composition costs a power of the width at every step, which only small diagrams can afford.
        bool large = diagram.Size > 20 || diagram.Inputs + diagram.Outputs > 16;
        return large && model is BuiltInModel<T> builtIn ? builtIn.Sweep(diagram) : PlainEvaluator.Evaluate(model, diagram);
    }

    /// <summary>
    /// The model with another meaning for one generator. This is how to propose a functor: map the generators
    /// into a model, then check that the axioms survive.
    /// </summary>
    /// <param name="model">Supplies composition and the other generators.</param>
    /// <param name="generator">The generator to change.</param>
    /// <param name="meaning">Its meaning, given its factor.</param>
    public static IModel<T> With<T>(this IModel<T> model, Generator generator, Func<Number, T> meaning)
        where T : IEquatable<T> => new Reinterpreted<T>(model, generator, meaning);

    private sealed class Reinterpreted<T>(IModel<T> model, Generator changed, Func<Number, T> meaning) : IModel<T>
        where T : IEquatable<T>
    {
        public string Name => $"{model.Name} with another {Syntax.GeneratorInfo.Of(changed).Name}";

        public Fragment Fragment => model.Fragment;

        public T Meaning(Generator generator, Number factor) => generator == changed ? meaning(factor) : model.Meaning(generator, factor);

        public T Permutation(IReadOnlyList<int> sources) => model.Permutation(sources);

        public T Compose(T first, T second) => model.Compose(first, second);

        public T Tensor(T top, T bottom) => model.Tensor(top, bottom);
    }
}
