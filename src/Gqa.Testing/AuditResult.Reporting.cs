using Gqa.Testing.Reports;
using Gqa.Testing.Reports.Html;

namespace Gqa.Testing;

public sealed partial class AuditResult
{
    /// <summary>What <c>gqa audit --json</c> prints.</summary>
    public string ToJson() => AuditJson.Of(this);

    /// <summary>One HTML page, with pictures.</summary>
    public string ToHtml(CancellationToken cancellation = default) => AuditHtml.Of(this, cancellation);

    /// <summary>What <c>gqa audit</c> prints.</summary>
    public override string ToString() => AuditText.Of(this);
}
