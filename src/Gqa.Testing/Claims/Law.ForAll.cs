using System.Reflection;
using System.Runtime.CompilerServices;
using CsCheck;
using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing;

// The quantifiers. They nest, and take the names of their variables from the lambda.
public sealed partial class Law
{
    /// <summary>
    /// The law for every real number. The prover calls the lambda with symbolic numbers, so it must depend on its arguments alone.
    /// If it asks one for its digits, as <see cref="Number.ToDouble"/> does, the law is sampled instead.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Law ForAll(Func<Number, Law> law) => Over(law, name => new Variable.Real(name), values => law((Number)values[0]));

    /// <summary>The law for every two real numbers.</summary>
    [OverloadResolutionPriority(1)]
    public static Law ForAll(Func<Number, Number, Law> law) =>
        Over(law, name => new Variable.Real(name), values => law((Number)values[0], (Number)values[1]), count: 2);

    /// <summary>The law for every three real numbers. For more, nest the calls.</summary>
    public static Law ForAll(Func<Number, Number, Number, Law> law) =>
        Over(law, name => new Variable.Real(name), values => law((Number)values[0], (Number)values[1], (Number)values[2]), count: 3);

    /// <summary>The law for every angle.</summary>
    public static Law ForAll(Func<Angle, Law> law) => Over(law, name => new Variable.Rotation(name), values => law((Angle)values[0]));

    /// <summary>The law for every two angles.</summary>
    public static Law ForAll(Func<Angle, Angle, Law> law) =>
        Over(law, name => new Variable.Rotation(name), values => law((Angle)values[0], (Angle)values[1]), count: 2);

    /// <summary>The law for every width, which is sampled.</summary>
    public static Law ForAll(Func<int, Law> law) => Over(law, name => new Variable.Nat(name), values => law(AsWidth(values[0])));

    /// <summary>The law for every two widths, which are sampled.</summary>
    public static Law ForAll(Func<int, int, Law> law) =>
        Over(law, name => new Variable.Nat(name), values => law(AsWidth(values[0]), AsWidth(values[1])), count: 2);

    /// <summary>
    /// The law for every value of a generator, which is sampled. For a diagram variable, pass <see cref="Gens.Diagrams"/>.
    /// </summary>
    public static Law ForAll<T>(Gen<T> values, Func<T, Law> law) => values is DiagramGen diagrams
        ? Over(law, name => new Variable.Shaped(name, diagrams.Domain, diagrams.MostPieces), drawn => law((T)drawn[0]))
        : Over(law, name => new Variable.Drawn(name, UserGenerator.Of(values)), drawn => law((T)((Draw)drawn[0]).Value!));

    /// <summary>The law over whichever variables the instantiation asks for.</summary>
    internal static Law Of(string name, ModelKinds models, Instantiation instantiate) =>
        new(instantiate, isClosed: false) { Name = name, Models = models };

    private static int AsWidth(object nat) => Builtins.AsCount((Number)nat);

    private static Law Over(Delegate lambda, Func<string, Variable> declare, Func<object[], Law> body, int count = 1)
    {
        IEnumerable<ParameterInfo> parameters = lambda.Method.GetParameters().TakeLast(count);
        Variable[] variables = [.. parameters.Select((parameter, i) => declare(parameter.Name ?? $"x{i + 1}"))];
        Instantiation instantiate = valueOf => body([.. variables.Select(valueOf)]).Instantiate(valueOf);
        return new Law(LambdaFault.Watch(instantiate), isClosed: false);
    }
}
