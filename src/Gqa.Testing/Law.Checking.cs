using Gqa.Testing.Claims;
using Gqa.Testing.Strategy;
using Gqa.Testing.Trials;

namespace Gqa.Testing;

public sealed partial class Law
{
    /// <summary>Checks the law in the four models.</summary>
    public LawResult Check(CheckOptions? options = null, CancellationToken cancellation = default) =>
        CheckIn(Judge.BuiltIn, options ?? new CheckOptions(), cancellation);

    /// <summary>Checks the law in a model of your own, if that interprets it, whichever built-in models the law names.</summary>
    public LawResult Check<T>(IModel<T> model, CheckOptions? options = null, CancellationToken cancellation = default)
        where T : IEquatable<T> => CheckIn([new Judge<T>(model)], options ?? new CheckOptions(), cancellation);

    /// <summary>Checks the law in the four models, and throws unless it passes.</summary>
    /// <exception cref="LawException">It is refuted or undecided, or only tested when the options require a proof.</exception>
    public LawResult Assert(CheckOptions? options = null, CancellationToken cancellation = default) =>
        Check(options, cancellation).Assert();

    private LawResult CheckIn(IEnumerable<Judge> judges, CheckOptions options, CancellationToken cancellation) =>
        LambdaFault.Annotating(Name, options, () => LawChecker.Check(this, judges, options, cancellation));
}
