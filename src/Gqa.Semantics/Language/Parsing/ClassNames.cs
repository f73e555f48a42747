namespace Gqa.Language;

/// <summary>The words for the classes of diagram parameters.</summary>
internal static class ClassNames
{
    /// <summary>Before a parenthesis, this word is a class only where the file has not defined it.</summary>
    public const string Covariance = "covariance";

    public static IReadOnlyDictionary<string, DiagramClass> All { get; } = new Dictionary<string, DiagramClass>
    {
        ["linear"] = DiagramClass.Linear,
        ["affine"] = DiagramClass.Affine,
        ["causal"] = DiagramClass.Causal,
        ["extended"] = DiagramClass.Extended,
        ["orthogonal"] = DiagramClass.Orthogonal,
        ["invertible"] = DiagramClass.Invertible,
        [Covariance] = DiagramClass.Covariance,
    };

    public static string Of(DiagramClass diagramClass) => All.FirstOrDefault(entry => entry.Value == diagramClass).Key ?? "any";
}
