using System.Text;

namespace Gqa.Language;

/// <summary>An axiom with its label in the paper.</summary>
internal sealed record AxiomEntry(AxiomGroup Group, string Label, string Name, string Parameters, string Statement);

/// <summary>The 37 axioms. This is their one definition.</summary>
internal static class AxiomTable
{
    public static IReadOnlyList<AxiomEntry> Entries { get; } =
    [
        new(AxiomGroup.Affine, "as", "add_assoc", "", "add * id ; add = id * add ; add"),
        new(AxiomGroup.Affine, "com", "add_comm", "", "sw ; add = add"),
        new(AxiomGroup.Affine, "un", "add_unit", "", "zero * id ; add = id"),
        new(AxiomGroup.Affine, "coas", "copy_assoc", "", "copy ; copy * id = copy ; id * copy"),
        new(AxiomGroup.Affine, "cocom", "copy_comm", "", "copy ; sw = copy"),
        new(AxiomGroup.Affine, "coun", "copy_unit", "", "copy ; discard * id = id"),
        new(AxiomGroup.Affine, "1-dup", "one_copy", "", "one ; copy = one * one"),
        new(AxiomGroup.Affine, "1-del", "one_discard", "", "one ; discard = id0"),
        new(AxiomGroup.Affine, "add", "scalar_add", "(k)", "add ; scalar(k) = scalar(k) * scalar(k) ; add"),
        new(AxiomGroup.Affine, "zero", "scalar_zero", "(k)", "zero ; scalar(k) = zero"),
        new(AxiomGroup.Affine, "dup", "scalar_copy", "(k)", "scalar(k) ; copy = copy ; scalar(k) * scalar(k)"),
        new(AxiomGroup.Affine, "del", "scalar_discard", "(k)", "scalar(k) ; discard = discard"),
        new(AxiomGroup.Affine, "mult", "times", "(k, l)", "scalar(k) ; scalar(l) = scalar(k * l)"),
        new(AxiomGroup.Affine, "plus", "plus", "(k, l)", "copy ; scalar(k) * scalar(l) ; add = scalar(k + l)"),
        new(AxiomGroup.Affine, "0", "times_zero", "", "scalar(0) = discard ; zero"),
        new(AxiomGroup.Affine, "1", "times_one", "", "scalar(1) = id"),
        new(AxiomGroup.Affine, "∘•-bi", "add_copy", "", "add ; copy = copy * copy ; id * sw * id ; add * add"),
        new(AxiomGroup.Affine, "∘•-biun", "zero_copy", "", "zero ; copy = zero * zero"),
        new(AxiomGroup.Affine, "∘•-bo", "zero_discard", "", "zero ; discard = id0"),
        new(AxiomGroup.Affine, "•∘-biun", "add_discard", "", "add ; discard = discard * discard"),
        new(AxiomGroup.Quadratic, "D", "normal_discard", "", "normal ; discard = id0"),
        new(AxiomGroup.Quadratic, "Z", "normal_cozero", "", "normal ; cozero = id0"),
        new(AxiomGroup.Quadratic, "RI", "rotation", "(phi : angle)", "normal * normal ; rotate(phi) = normal * normal"),
        new(AxiomGroup.Relational, "•-fr1", "copy_frobenius_left", "", "copy * id ; id * cocopy = cocopy ; copy"),
        new(AxiomGroup.Relational, "•-fr2", "copy_frobenius_right", "", "cocopy ; copy = id * copy ; cocopy * id"),
        new(AxiomGroup.Relational, "•-sp", "copy_special", "", "copy ; cocopy = id"),
        new(AxiomGroup.Relational, "•-bo", "copy_bone", "", "codiscard ; discard = id0"),
        new(AxiomGroup.Relational, "∘-fr1", "add_frobenius_left", "", "coadd * id ; id * add = add ; coadd"),
        new(AxiomGroup.Relational, "∘-fr2", "add_frobenius_right", "", "add ; coadd = id * coadd ; add * id"),
        new(AxiomGroup.Relational, "∘-sp", "add_special", "", "coadd ; add = id"),
        new(AxiomGroup.Relational, "∘-bo", "add_bone", "", "zero ; cozero = id0"),
        new(AxiomGroup.Relational, "cap", "caps", "", "add ; cozero = scalar(-1) * id ; cocopy ; discard"),
        new(AxiomGroup.Relational, "false", "ex_falso", "", "(one ; cozero) * id = (one ; cozero) * (discard ; codiscard)"),
        new(AxiomGroup.Relational, "r-inv", "inverse", "(r)", "scalar(r) ; coscalar(r) = id where r != 0"),
        new(AxiomGroup.Relational, "r-coinv", "coinverse", "(r)", "coscalar(r) ; scalar(r) = id where r != 0"),
        new(AxiomGroup.Extended, "TI", "translation", "", "id * codiscard ; add = discard ; codiscard"),
        new(AxiomGroup.Extended, "SI", "scaling", "(k)", "codiscard ; scalar(k) = codiscard where k != 0"),
    ];

    /// <summary>The axioms as a theory file.</summary>
    public static string Text
    {
        get
        {
            var text = new StringBuilder("# The axioms of Graphical Quadratic Algebra. Each comment gives the label in the paper.\n");
            foreach (IGrouping<AxiomGroup, AxiomEntry> group in Entries.GroupBy(axiom => axiom.Group))
            {
                text.Append("\n# ").Append(group.Key).Append(" fragment\n");
                int width = group.Max(axiom => axiom.Name.Length + axiom.Parameters.Length);
                foreach (AxiomEntry axiom in group)
                {
                    string heading = (axiom.Name + axiom.Parameters).PadRight(width);
                    text.Append("rule ").Append(heading).Append(" : ").Append(axiom.Statement);
                    text.Append("  # ").Append(axiom.Label).Append('\n');
                }
            }

            return text.ToString();
        }
    }
}
