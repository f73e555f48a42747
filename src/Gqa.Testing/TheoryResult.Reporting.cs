using Gqa.Testing.Reports;
using Gqa.Testing.Reports.Html;

namespace Gqa.Testing;

public sealed partial class TheoryResult
{
    /// <summary>Throws unless the theory passed.</summary>
    /// <exception cref="LawException">It did not.</exception>
    public TheoryResult Assert() => Passed ? this : throw new LawException(ToString(), this);

    /// <summary>The JSON that <c>gqa check --json</c> prints.</summary>
    public string ToJson() => JsonReport.Of(this);

    /// <summary>The report as one self-contained HTML page, with pictures.</summary>
    public string ToHtml(CancellationToken cancellation = default) => HtmlReport.Of(this, cancellation);

    /// <summary>The report as JUnit XML, with a test case for each law and derivation.</summary>
    public string ToJUnit() => JUnitReport.Of(this);

    /// <summary>The report as SARIF 2.1.0, with a result for each failure.</summary>
    public string ToSarif() => SarifReport.Of(this);

    /// <summary>The failures and a summary line.</summary>
    public override string ToString() =>
        string.Join("\n\n", TheoryFindings.NotPassing(this).Select(each => each.ToString()).Append(TheoryFindings.Summary(this)));
}
