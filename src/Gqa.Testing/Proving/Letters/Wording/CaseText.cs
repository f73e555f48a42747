using System.Globalization;

namespace Gqa.Testing.Proving.Letters;

/// <summary>One certificate in words: what the letters stand for, and then each argument.</summary>
internal sealed class CaseText(Translation translation, Certificate certificate, Notation notation, bool hasCosts)
{
    public List<string> Lines()
    {
        List<string> setting = [.. Variables(), .. translation.Assumed.Glosses.Select(Sentence)];
        List<string> arguments =
            [.. certificate.Arguments.SelectMany(argument => new ArgumentText(translation, argument, notation, hasCosts).Lines())];
        IEnumerable<string> roots = notation.RootsShown.Count == 0 ? [] : [$"Write {string.Join(" and ", notation.RootsShown)}."];
        return [.. setting, .. roots, .. arguments];
    }

    private string Sentence(Gloss gloss) =>
        string.Format(CultureInfo.InvariantCulture, gloss.Text, [.. gloss.Matrices.Select(notation.Of)]);

    private IEnumerable<string> Variables()
    {
        foreach ((string name, DiagramClass diagramClass, Side side) in translation.Assumed.Variables)
        {
            if (side.IsLinear && side.In.Entries.Count > 1)
                yield return $"{name} is the matrix {notation.Of(side.In)}.";
            else if (!side.IsLinear && !(diagramClass == DiagramClass.Affine && side.Inputs.Length == 0))
                yield return $"{name} is {NormalForm(side, diagramClass)}.";
        }
    }

    private string NormalForm(Side side, DiagramClass diagramClass)
    {
        (Blocks Matrix, string Vector)[] parts =
            [(side.In, "·(input)"), (side.Out, "·(output)"), (side.Offset, ""), (side.Noise, "·(noise)"), (side.Free, "·(anything)")];
        bool isRelation = diagramClass == DiagramClass.Any;
        var shown = parts.Where(part => !part.Matrix.IsEmpty && (isRelation || part.Matrix != side.Out));
        string sum = string.Join(" + ", shown.Select(part => notation.Of(part.Matrix) + part.Vector).DefaultIfEmpty("empty"));
        return isRelation ? $"a relation {sum} = 0, as every diagram is" : $"a map whose output is {sum}";
    }
}
