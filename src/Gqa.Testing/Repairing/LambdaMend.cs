using Gqa.Files;
using Gqa.Language;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>Mends a law that is built in C#. Its sides have no text to change, so the one mend is a condition.</summary>
internal static class LambdaMend
{
    public static Mend? Find(LawResult failed)
    {
        if (failed.Law.IsClosed || TruthMap.Of(ConditionMend.TrialsOf(failed, firstModelDecides: false), []) is not { } map)
            return null;
        foreach (ExactCondition condition in ExactCondition.Of(map))
        {
            string clause = $"where {condition}";
            if (Read(map.Coordinates.Declarations, clause) is not { } guard)
                return null;
            Law mended = failed.Law.Guarded(guard);
            if (condition.LosesNothingIn(mended) && Workshop.Check(mended, failed.Options).Verdict == Verdict.Proved)
                return new Mend(MendKind.Condition, $"It holds exactly {clause}.", clause, mended);
        }

        return null;
    }

    /// <summary>Null where the lambdas' names are none in a theory, or two are alike.</summary>
    private static RuleDefinition? Read(IEnumerable<string> parameters, string clause)
    {
        var source = new SourceFile("<condition>", $"rule guard({string.Join(", ", parameters)}) : id0 = id0 {clause}");
        var errors = new ErrorList();
        TheoryModule module = TheoryReader.Read(source, TextFiles.ResolveImport, errors);
        return errors.Count == 0 ? module.Rules[0] : null;
    }
}
