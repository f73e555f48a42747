using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>What a prover hands to a lambda in place of a diagram variable.</summary>
internal static class Placeholders
{
    private const Features All = Features.Offset | Features.Noise | Features.Choice | Features.Relation;

    public static Placeholder For(Variable.Shaped variable)
    {
        DiagramDomain domain = variable.Domain;
        Features features = domain.Class == DiagramClass.Any ? All : Parameter.FeaturesOf(domain.Class);
        return new Placeholder(variable.Name, domain.Class, domain.Inputs, domain.Outputs, Usage.OfVariable(features));
    }
}
