using CsCheck;
using Gqa.Resources;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Sampling;

/// <summary>Builds a diagram from left to right, one piece a layer, and then steers its width to the outputs wanted.</summary>
internal sealed class DiagramGen(DiagramDomain domain, int mostPieces, Gen<Number> scalars) : Gen<Diagram>
{
    public const int UsualSize = 8;

    // A piece that is listed twice is twice as likely.
    private static readonly Func<Func<Number>, Diagram>[] Pieces =
    [
        _ => Copy, _ => Copy, _ => Copy, _ => Add, _ => Add, _ => Add, _ => Swap, _ => Swap, _ => Discard, _ => Zero,
        k => Scalar(k()), k => Scalar(k()), k => Scalar(k()), k => Matrix([k(), k()], [k(), k()]),
        _ => One, k => Const(k()), _ => Normal, _ => Normal, _ => (Id * Normal) >> Add, k => Gaussian(k(), k().Pow(2)),
        _ => Codiscard, _ => Codiscard,
        _ => Cocopy, _ => Cocopy, _ => Coadd, _ => Cozero, _ => Coone, _ => Conormal, _ => Conormal, k => Coscalar(k()), k => Const(k()) >> Conormal,
    ];

    private static readonly Diagram[] Shapes = Work.Unmetered(() => Array.ConvertAll(Pieces, piece => piece(() => 1)));

    public DiagramDomain Domain { get; } = domain;

    public int MostPieces { get; } = mostPieces;

    public override Diagram Generate(PCG pcg, Size? min, out Size size)
    {
        Diagram diagram = Domain.Class switch
        {
            DiagramClass.Orthogonal => Matrix(Gens.OrthogonalMatrices(Domain.Inputs, scalars).Generate(pcg, null, out _)),
            DiagramClass.Invertible => Matrix(Gens.InvertibleMatrices(Domain.Inputs, scalars).Generate(pcg, null, out _)),
            DiagramClass.Linear when pcg.Next(2) == 0 => Matrix(Gens.Matrices(Domain.Outputs, Domain.Inputs, scalars).Generate(pcg, null, out _)),
            _ => Layers(pcg),
        };
        size = new Size((ulong)diagram.Size);
        return diagram;
    }

    private Diagram Layers(PCG pcg)
    {
        int widest = Math.Max(Domain.Inputs, Domain.Outputs) + 3;
        Diagram diagram = Wires(Domain.Inputs);
        for (int left = (int)pcg.Next((uint)MostPieces + 1); left > 0; left--)
            AddLayer(growth => diagram.Outputs + growth <= widest);
        while (diagram.Outputs != Domain.Outputs)
            AddLayer(growth => growth == Math.Sign(Domain.Outputs - diagram.Outputs));
        return diagram;

        void AddLayer(Func<int, bool> allowsGrowth)
        {
            int chosen;
            do
                chosen = (int)pcg.Next((uint)Pieces.Length);
            while (Shapes[chosen].Inputs > diagram.Outputs || !allowsGrowth(Shapes[chosen].Outputs - Shapes[chosen].Inputs) || !Domain.AllowsGeneratorsOf(Shapes[chosen]));
            Diagram piece = Pieces[chosen](() => scalars.Generate(pcg, null, out _));
            int spare = diagram.Outputs - piece.Inputs, above = (int)pcg.Next((uint)spare + 1);
            diagram = Layout.Chain(diagram, Layout.Stack(Wires(above), piece, Wires(spare - above)));
        }
    }
}
