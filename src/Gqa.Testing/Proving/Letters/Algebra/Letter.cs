using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>What a letter was made for. The search and the explanation go by it; the checker does not.</summary>
internal enum Role
{
    Matrix,

    /// <summary>The values on a bundle of wires, or noise, or a multiplier.</summary>
    Vector,

    /// <summary>The root of the cost that an inequality has to spare.</summary>
    Slack,
}

/// <summary>An arbitrary real matrix of a given size, which may be empty. Two letters are the same only if they are one object.</summary>
internal sealed class Letter
{
    public Letter(string name, Width rows, Width columns, Role role = Role.Matrix)
    {
        (Name, Rows, Columns, Role) = (name, rows, columns, role);
        Transposed = new Letter(this);
    }

    private Letter(Letter plain)
    {
        (Name, Rows, Columns, Role) = (plain.Name, plain.Columns, plain.Rows, plain.Role);
        (Transposed, IsTransposed) = (plain, true);
    }

    public string Name { get; }

    public Width Rows { get; }

    public Width Columns { get; }

    public Role Role { get; }

    /// <summary>For L, the name that the law has for LLᵀ.</summary>
    public string? RootOf { get; set; }

    public Letter Transposed { get; }

    public bool IsTransposed { get; }

    public Letter Plain => IsTransposed ? Transposed : this;

    /// <summary>A number to put after a name.</summary>
    public static string Subscript(int number) => string.Concat($"{number}".Select(digit => (char)('₀' + digit - '0')));
}

/// <summary>A product of letters. The empty one is an identity matrix.</summary>
internal readonly record struct Word(Letter[] Letters)
{
    public Word Transposed => new([.. Letters.Reverse().Select(letter => letter.Transposed)]);

    public bool Equals(Word other) => Letters.SequenceEqual(other.Letters);

    public override int GetHashCode() => Letters.Aggregate(0, HashCode.Combine);
}
