using Gqa.Language;

namespace Gqa.Tests.Support;

/// <summary>Parts of the axioms, as theory files.</summary>
internal static class SmallTheories
{
    public static IReadOnlyList<string> BimonoidNames { get; } =
        "add_assoc add_comm add_unit copy_assoc copy_comm copy_unit add_copy zero_copy zero_discard add_discard".Split(' ');

    public static string Bimonoid => Of(BimonoidNames);

    public static string Of(params IEnumerable<string> names) => string.Concat(
        from axiom in AxiomTable.Entries
        where names.Contains(axiom.Name)
        select $"rule {axiom.Name}{axiom.Parameters} : {axiom.Statement}\n");
}
