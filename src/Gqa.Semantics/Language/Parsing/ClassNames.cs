namespace Gqa.Language;

/// <summary>The words for the classes of diagram parameters.</summary>
internal static class ClassNames
{
    public static IReadOnlyDictionary<string, DiagramClass> All { get; } = new Dictionary<string, DiagramClass>
    {
        ["linear"] = DiagramClass.Linear,
        ["affine"] = DiagramClass.Affine,
        ["causal"] = DiagramClass.Causal,
        ["extended"] = DiagramClass.Extended,
        ["orthogonal"] = DiagramClass.Orthogonal,
        ["invertible"] = DiagramClass.Invertible,
    };
}
