using System.Collections.Immutable;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Values;

/// <summary>An object that was seen being made, with the members that stay as they were set then.</summary>
internal sealed record ObjectValue(ITypeSymbol Type, ImmutableDictionary<ISymbol, Fact?> Members) : Fact
{
    private static readonly ImmutableDictionary<ISymbol, Fact?> NoMembers =
        ImmutableDictionary.Create<ISymbol, Fact?>(SymbolEqualityComparer.Default);

    public override IEnumerable<Fact?> Parts => Members.Values;

    public static ObjectValue Blank(ITypeSymbol type) => new(type, NoMembers);

    public ObjectValue With(ISymbol member, Fact? value) => this with { Members = Members.SetItem(member.OriginalDefinition, value) };

    public bool TryGet(ISymbol member, out Fact? value) => Members.TryGetValue(member.OriginalDefinition, out value);

    public bool HasTypeOf(ObjectValue other) => SymbolEqualityComparer.Default.Equals(Type, other.Type);

    public ObjectValue Zip(ObjectValue other, Func<Width?, Width?, Width?> mix) =>
        Select((member, value) => Zip(value, other.Members.GetValueOrDefault(member), mix));

    public override Fact? Under(Substitution values) => Select((_, value) => value?.Under(values));

    public ObjectValue Select(Func<ISymbol, Fact?, Fact?> change) =>
        Members.Aggregate(Blank(Type), (changed, member) => changed.With(member.Key, change(member.Key, member.Value)));

    public bool Equals(ObjectValue? other) =>
        other is not null && HasTypeOf(other) && Members.Count == other.Members.Count && Members.All(other.Members.Contains);

    public override int GetHashCode() => Members.Count;
}

/// <summary>An object that was made elsewhere. Two reads of a member that cannot change agree.</summary>
internal sealed record Stranger : Individual;
