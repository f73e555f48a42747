using System.Globalization;

namespace Gqa;

/// <summary>One of the <see cref="Limits"/>.</summary>
public sealed class Limit
{
    private readonly string unit;

    internal Limit(string name, long maximum, string unit)
    {
        Name = name;
        Maximum = maximum;
        this.unit = unit;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    /// <summary>The largest amount allowed.</summary>
    public long Maximum { get; }

    /// <inheritdoc/>
    public override string ToString() => $"the limit on {Name} ({Maximum.ToString("N0", CultureInfo.InvariantCulture)} {unit})";

    internal void Check(long amount)
    {
        if (amount > Maximum)
            throw new LimitExceededException(this);
    }
}

/// <summary>A computation stopped at one of the <see cref="Limits"/>.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(Limit limit, string? remedy = null)
        : base($"This passes {limit}.{(remedy is null ? "" : " " + remedy)}") => Limit = limit;

    /// <summary>The limit that was passed.</summary>
    public Limit Limit { get; }
}
