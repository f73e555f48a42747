using Gqa.Language;
using Gqa.Testing.Auditing;
using Gqa.Testing.Derivations;
using Gqa.Testing.Reports;

namespace Gqa.Testing;

/// <summary>Asks of a theory whether each rule is new, and whether one is missing.</summary>
public static class TheoryAuditing
{
    /// <summary>Finds the rules that follow from the others, and the small true equations that could not be derived.</summary>
    /// <exception cref="ArgumentException">A generator has no meaning in the model, or two files differ on a box.</exception>
    public static AuditResult Audit(this Theory theory, AuditOptions? options = null, CancellationToken cancellation = default) =>
        Audit(theory.Modules, options ?? new AuditOptions(), cancellation);

    internal static AuditResult Audit(IReadOnlyList<TheoryModule> theory, AuditOptions options, CancellationToken cancellation)
    {
        IEnumerable<string?> problems = (options.Generators ?? []).Select(generator => Auditor.Unfit(generator, options.Model));
        if (problems.Append(BoxConflict.Between(theory)).FirstOrDefault(problem => problem is not null) is { } first)
            throw new ArgumentException(first);
        var givens = new GivenRules(theory, law => law.Check(cancellation: cancellation));
        return Auditor.Run(givens, options, result => LawFindings.Of(result).Message, cancellation);
    }
}
