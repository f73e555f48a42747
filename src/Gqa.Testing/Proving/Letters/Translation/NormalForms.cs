namespace Gqa.Testing.Proving.Letters;

/// <summary>Each diagram of a class means the same as the class's normal form, for some values of its letters.</summary>
internal static class NormalForms
{
    /// <summary>
    /// The normal form with new letters. <see cref="DiagramClass.Any"/> is every relation, infeasible ones and scores included.
    /// </summary>
    public static Side Of(string name, DiagramClass diagramClass, Port[] inputs, Port[] outputs, Assumptions assumed) => diagramClass switch
    {
        DiagramClass.Linear or DiagramClass.Orthogonal or DiagramClass.Invertible or DiagramClass.Covariance =>
            Side.Map(inputs, outputs, Matrix(name, diagramClass, inputs, outputs, assumed)),
        DiagramClass.Affine when inputs.Length == 0 => Side.Map(inputs, outputs, null, Blocks.Unknown(name, outputs.Sizes(), [1])),
        DiagramClass.Affine or DiagramClass.Causal or DiagramClass.Extended => Map(name, diagramClass, inputs, outputs, assumed),
        _ => Relation(name, inputs, outputs, assumed),
    };

    private static Blocks Matrix(string name, DiagramClass diagramClass, Port[] inputs, Port[] outputs, Assumptions assumed)
    {
        if (diagramClass == DiagramClass.Covariance)
        {
            Port.Align(inputs, outputs);
            Blocks root = Blocks.Unknown($"L_{name}", outputs.Sizes(), assumed.InnerWidth());
            if (root.Entries is [{ AsLetter: { } whole }])
                whole.RootOf = name;
            return root * root.Transposed;
        }

        Blocks a = Blocks.Unknown(name, outputs.Sizes(), inputs.Sizes());
        if (diagramClass != DiagramClass.Linear)
        {
            bool isOrthogonal = diagramClass == DiagramClass.Orthogonal;
            Blocks inverse = isOrthogonal ? a.Transposed : Blocks.Unknown($"{name}⁻¹", a.Columns, a.Rows);
            string ground = $"{name} is {(isOrthogonal ? "orthogonal" : "invertible")}";
            assumed.Assume(ground, (a * inverse) - Blocks.Identity(a.Rows), (inverse * a) - Blocks.Identity(a.Columns));
        }

        return a;
    }

    private static Side Map(string name, DiagramClass diagramClass, Port[] inputs, Port[] outputs, Assumptions assumed)
    {
        Language.Width[] rows = outputs.Sizes();
        Blocks? noise = diagramClass == DiagramClass.Affine ? null : Blocks.Unknown($"B_{name}", rows, assumed.InnerWidth());
        Blocks? free = diagramClass == DiagramClass.Extended ? Blocks.Unknown($"D_{name}", rows, assumed.InnerWidth()) : null;
        Blocks matrix = Blocks.Unknown($"A_{name}", rows, inputs.Sizes());
        return Side.Map(inputs, outputs, matrix, Blocks.Unknown($"b_{name}", rows, [1]), noise, free);
    }

    private static Side Relation(string name, Port[] inputs, Port[] outputs, Assumptions assumed)
    {
        Language.Width[] rows = assumed.InnerWidth();
        return new Side(
            inputs,
            outputs,
            Blocks.Unknown($"A_{name}", rows, inputs.Sizes()),
            Blocks.Unknown($"C_{name}", rows, outputs.Sizes()),
            Blocks.Zero(rows, []),
            Blocks.Unknown($"B_{name}", rows, assumed.InnerWidth()),
            Blocks.Unknown($"b_{name}", rows, [1]));
    }
}
