using System.Text.RegularExpressions;
using Gqa.Language;
using Gqa.Models;
using Gqa.Resources;

namespace Gqa.Testing.Derivations.Advising;

/// <summary>The two relations that <c>affine()</c> compared.</summary>
internal static partial class CutRelations
{
    private const int Longest = 400;

    /// <summary>No lines where <c>affine()</c> gave up before it compared them.</summary>
    public static IEnumerable<string> Lines(Step step, CancellationToken cancellation)
    {
        if (step.From.Usage.HasBox || step.To.Usage.HasBox)
            return [];
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            NoiseCut left = NoiseCut.Of(step.From), right = NoiseCut.Of(step.To);
            if (left.NeedsNestedRoot || right.NeedsNestedRoot)
                return [];
            string[] relations = [$"left   {Text(left)}", $"right  {Text(right)}"];
            bool hasNormals = left.Normals + right.Normals > 0;
            return hasNormals ? [.. relations, "Each z is a normal, in the order of the text."] : relations;
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return [];
        }
    }

    /// <summary>The relation has the normals as its last inputs, and they get a letter of their own.</summary>
    private static string Text(NoiseCut cut)
    {
        string[] names = [.. MeaningText.Names("x", cut.FirstNormal), .. MeaningText.Names("z", cut.Normals)];
        Dictionary<string, string> renamed = MeaningText.Names("x", names.Length).Zip(names).ToDictionary();
        string text = InputName().Replace(cut.Relation.ToString(), name => renamed.GetValueOrDefault(name.Value, name.Value));
        return text.Length <= Longest ? text : text[..Longest] + " …";
    }

    [GeneratedRegex("(?<![A-Za-z])x[0-9]*(?![A-Za-z])")]
    private static partial Regex InputName();
}
