using Gqa.Testing.Claims;

namespace Gqa.Testing;

public sealed partial class Law
{
    /// <summary>The same law, which reports each variable that it asks for and each claim that it makes.</summary>
    internal Law Watched(Action<Variable> asked, Action<Claim> claimed) => new(this)
    {
        Instantiate = valueOf =>
        {
            Claim? claim = Instantiate(variable =>
            {
                asked(variable);
                return valueOf(variable);
            });
            if (claim is not null)
                claimed(claim);
            return claim;
        },
    };
}
