using CsCheck;
using Gqa.Algebra;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Constructing;

/// <summary>
/// Draws the diagrams of one instance so that they are apt to meet hypotheses: small, structured, and akin to each other.
/// </summary>
internal sealed class SpecialDiagrams(PCG pcg)
{
    private const int FewPieces = 3;

    private readonly SmallMatrices matrices = new(pcg);
    private readonly List<Diagram> earlier = [];

    /// <summary>Chooses the diagrams, and leaves all else to another chooser.</summary>
    public Chooser Over(Chooser others) => (variable, position) =>
        variable is Variable.Shaped shaped ? Next(shaped.Domain) : others(variable, position);

    /// <summary>A diagram that costs no more than this one anywhere: noise or a free choice is added to its output.</summary>
    public Diagram Weaken(Diagram diagram) =>
        Maps.Plus(diagram, pcg.Pick(Normal, Codiscard) >> Matrix(matrices.Dense(diagram.Outputs, 1)));

    /// <summary>A diagram that costs no less than this one anywhere: its input and output are put to a test.</summary>
    public Diagram Strengthen(Diagram diagram)
    {
        Diagram test = pcg.Pick(Cozero, Conormal, Coone);
        return pcg.OneIn(2) ? diagram >> Tested(diagram.Outputs) : Tested(diagram.Inputs) >> diagram;

        Diagram Tested(int width) => Copy.Thick(width) >> (Wires(width) * (Matrix(matrices.Dense(1, width)) >> test));
    }

    private Diagram Next(DiagramDomain domain)
    {
        bool triesKin = earlier.Count > 0 && pcg.OneIn(3);
        Diagram? kin = triesKin ? Kin(earlier[pcg.Below(earlier.Count)], domain) : null;
        Diagram next = kin is not null && domain.Contains(kin) ? kin : Fresh(domain);
        earlier.Add(next);
        return next;
    }

    private Diagram Kin(Diagram other, DiagramDomain domain)
    {
        Diagram kin = pcg.Below(8) switch
        {
            0 => Matrix(matrices.Orthogonal(other.Inputs)) >> other,
            1 => other >> Matrix(matrices.Orthogonal(other.Outputs)),
            2 => Matrix(matrices.Next(other.Inputs, domain.Inputs)) >> other,
            3 => other >> Matrix(matrices.Next(domain.Outputs, other.Outputs)),
            4 or 5 => Reversed(other),
            _ => other,
        };
        return domain.CutToSize(kin);
    }

    private Diagram Reversed(Diagram diagram)
    {
        if (diagram is not MatrixAtom { Matrix: var matrix })
            return diagram.Mirror();
        return Matrix(pcg.OneIn(2) ? matrix.Transpose() : Subspaces.PseudoInverse(matrix));
    }

    private Diagram Fresh(DiagramDomain domain) => domain.Class switch
    {
        DiagramClass.Covariance => Matrix(matrices.Covariance(domain.Inputs)),
        DiagramClass.Orthogonal => LinearWithin(domain) ?? Matrix(matrices.Orthogonal(domain.Inputs)),
        DiagramClass.Invertible => LinearWithin(domain) ?? Matrix(matrices.Invertible(domain.Inputs)),
        DiagramClass.Linear => Linear(domain.Inputs, domain.Outputs),
        DiagramClass.Affine => Map(domain.Inputs, domain.Outputs, isNoisy: false),
        DiagramClass.Causal => Map(domain.Inputs, domain.Outputs, isNoisy: pcg.OneIn(2)),
        _ => Relation(domain),
    };

    private Diagram? LinearWithin(DiagramDomain domain) =>
        Linear(domain.Inputs, domain.Outputs) is var linear && domain.Contains(linear) ? linear : null;

    private Diagram Linear(int inputs, int outputs) => Matrix(matrices.Next(outputs, inputs));

    private Diagram Map(int inputs, int outputs, bool isNoisy)
    {
        ExactMatrix mean = pcg.OneIn(2) ? matrices.Dense(outputs, 1) : ExactMatrix.Zero(outputs, 1);
        ExactMatrix covariance = isNoisy ? matrices.Covariance(outputs) : ExactMatrix.Zero(outputs, outputs);
        return Maps.Of(matrices.Next(outputs, inputs), mean, covariance);
    }

    private Diagram Relation(DiagramDomain domain)
    {
        (int inputs, int outputs) = (domain.Inputs, domain.Outputs);
        return pcg.Below(domain.Class == DiagramClass.Any ? 7 : 4) switch
        {
            0 or 1 => Map(inputs, outputs, isNoisy: pcg.OneIn(2)),
            2 => Weaken(Map(inputs, outputs, isNoisy: pcg.OneIn(3))),
            4 => Map(outputs, inputs, isNoisy: pcg.OneIn(3)).Mirror(),
            5 => Strengthen(Map(inputs, outputs, isNoisy: pcg.OneIn(3))),
            _ => pcg.Draw(new DiagramGen(domain, FewPieces, Gens.Rationals)),
        };
    }
}
