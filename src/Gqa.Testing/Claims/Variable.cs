using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>Something that a law quantifies over. <paramref name="Rank"/> orders the variables in a report.</summary>
internal abstract record Variable(string Name, int Rank)
{
    /// <summary>Its value is a <see cref="Number"/>.</summary>
    public sealed record Real(string Name, int Rank = 0) : Variable(Name, Rank);

    /// <summary>Its value is a whole <see cref="Number"/> of at least 0.</summary>
    public sealed record Nat(string Name, int Rank = 0) : Variable(Name, Rank);

    /// <summary>Its value is an <see cref="Angle"/>.</summary>
    public sealed record Rotation(string Name, int Rank = 0) : Variable(Name, Rank);

    /// <summary>Its value is a <see cref="Diagram"/>.</summary>
    public sealed record Shaped(string Name, DiagramDomain Domain, int MostPieces = DiagramGen.UsualSize, int Rank = 0)
        : Variable(Name, Rank);

    /// <summary>Its value is a <see cref="Draw"/> from the user's own generator.</summary>
    public sealed record Drawn(string Name, UserGenerator Generator) : Variable(Name, 0)
    {
        public Draw At(uint stream, ulong seed) => Generator.At(stream, seed);
    }

    /// <summary>This variable in a model of the fragment, where diagrams without a class are those that the model interprets.</summary>
    public Variable Within(Fragment fragment) => this switch
    {
        Shaped shaped => shaped with { Domain = shaped.Domain.Within(fragment) },
        Drawn drawn => drawn with { Generator = drawn.Generator with { Fragment = fragment } },
        _ => this,
    };
}
