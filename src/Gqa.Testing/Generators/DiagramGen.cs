using CsCheck;
using Gqa.Resources;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Generators;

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
        _ => Cocopy, _ => Cocopy, _ => Coadd, _ => Cozero, _ => Coone, _ => Conormal, _ => Conormal,
        k => Coscalar(k()), k => Const(k()) >> Conormal,
    ];

    private static readonly Diagram[] Shapes = Work.Unmetered(() => Array.ConvertAll(Pieces, piece => piece(() => 1)));

    // CsCheck's Where and Select hide this generator from the law, and pass it nothing but randomness, so the fragment is ambient.
    [ThreadStatic]
    private static Fragment? narrowedTo;

    public DiagramDomain Domain { get; } = domain;

    public int MostPieces { get; } = mostPieces;

    /// <summary>Until the result is disposed, generators without a class on this thread stay within the fragment.</summary>
    public static Narrowing Narrow(Fragment fragment)
    {
        var narrowing = new Narrowing(narrowedTo);
        narrowedTo = fragment;
        return narrowing;
    }

    public override Diagram Generate(PCG pcg, Size? min, out Size size)
    {
        Diagram diagram = Domain.Class switch
        {
            DiagramClass.Orthogonal => Draw(Gens.OrthogonalMatrices(Domain.Inputs, scalars)),
            DiagramClass.Invertible => Draw(Gens.InvertibleMatrices(Domain.Inputs, scalars)),
            DiagramClass.Covariance => Draw(Gens.Covariances(Domain.Inputs, scalars)),
            DiagramClass.Linear when pcg.Next(2) == 0 => Draw(Gens.Matrices(Domain.Outputs, Domain.Inputs, scalars)),
            _ => Layers(pcg, Domain.Within(narrowedTo ?? Fragment.Relational)),
        };
        size = new Size((ulong)diagram.Size);
        return diagram;

        Diagram Draw(Gen<ExactMatrix> matrices) => Matrix(matrices.Generate(pcg, null, out _));
    }

    private Diagram Layers(PCG pcg, DiagramDomain allowed)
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
            while (!Fits(Shapes[chosen]));
            Diagram piece = Pieces[chosen](() => scalars.Generate(pcg, null, out _));
            int spare = diagram.Outputs - piece.Inputs;
            int above = (int)pcg.Next((uint)spare + 1);
            diagram = Layout.Chain(diagram, Layout.Stack(Wires(above), piece, Wires(spare - above)));

            bool Fits(Diagram shape) =>
                shape.Inputs <= diagram.Outputs && allowsGrowth(shape.Outputs - shape.Inputs) && allowed.AllowsGeneratorsOf(shape);
        }
    }

    internal readonly struct Narrowing(Fragment? outer) : IDisposable
    {
        public void Dispose() => narrowedTo = outer;
    }
}
