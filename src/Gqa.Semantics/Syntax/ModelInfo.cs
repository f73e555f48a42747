namespace Gqa.Syntax;

/// <summary>What can be said of a built-in model without computing in it.</summary>
/// <param name="Kind">The model.</param>
/// <param name="Name">Its name in text and in JSON.</param>
/// <param name="Fragment">The diagrams that it interprets.</param>
/// <param name="IsOrdered">Whether it interprets <c>&lt;=</c>.</param>
internal sealed record ModelInfo(ModelKinds Kind, string Name, Fragment Fragment, bool IsOrdered)
{
    public static IReadOnlyList<ModelInfo> All { get; } =
    [
        new(ModelKinds.Gauss, "gauss", Fragment.Causal, false),
        new(ModelKinds.GaussEx, "gaussex", Fragment.Extended, false),
        new(ModelKinds.QuadRel, "quadrel", Fragment.Relational, true),
        new(ModelKinds.AffRel, "affrel", Fragment.Relational, true),
    ];

    public static ModelInfo? Find(string name) => All.FirstOrDefault(model => model.Name == name);

    public static ModelInfo Of(ModelKinds kind) => All.First(model => model.Kind == kind);

    /// <summary>The models that interpret a law whose sides use this much.</summary>
    public static ModelKinds Interpreting(Usage usage, bool inequality) =>
        All.Where(model => model.Interprets(usage, inequality)).Aggregate(ModelKinds.None, (set, model) => set | model.Kind);

    public static string NameOf(Fragment fragment) => fragment switch
    {
        Fragment.Causal => "causal",
        Fragment.Extended => "extended",
        _ => "relational",
    };

    private bool Interprets(Usage usage, bool inequality) => !usage.HasBox && usage.Fragment <= Fragment && (IsOrdered || !inequality);
}
