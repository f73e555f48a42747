using Gqa.Testing.Repairing;

namespace Gqa.Testing;

public sealed partial class LawResult
{
    /// <summary>A proved law in the place of this false one. Null if it is not known to be false, or no mend is found.</summary>
    /// <example><c>Law.Parse("rule r(k) : scalar(k) ; coscalar(k) = id").Check().Repair()</c> adds <c>where k != 0</c>.</example>
    public Mend? Repair(CancellationToken cancellation = default) => Mender.Find(this, Mender.FullBudget, cancellation);
}
