using System.Text.Json;
using Gqa.Testing.Repairing;

namespace Gqa.Testing.Reports;

internal static class JsonReport
{
    public static string Of(TheoryResult theory) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("seed", theory.Options.Seed);
        writer.WriteObjects("laws", theory.Laws, law => WriteLaw(writer, law));
        writer.WriteObjects("derivations", theory.Derivations, derivation => WriteDerivation(writer, derivation));
        writer.WriteEndObject();
    });

    private static void WriteLaw(Utf8JsonWriter writer, LawResult law)
    {
        WritePlace(writer, Subject.Of(law), law.Law.File, law.Law.Line);
        writer.WriteString("verdict", law.Verdict.Word());
        writer.WriteIfAny("note", law.Note);
        writer.WriteIfAny("mended", QuickMend.Of(law)?.Text);
        writer.WriteObject("models", () =>
        {
            foreach (ModelResult model in law.Models)
                writer.WriteObject(model.Model, () => WriteModel(writer, model));
        });
    }

    private static void WriteModel(Utf8JsonWriter writer, ModelResult model)
    {
        writer.WriteString("verdict", model.Verdict.Word());
        if (model.Verdict == Verdict.Tested)
            WriteCoverage(writer, model);
        writer.WriteIfAny("reason", model.Reason);
        if (model.Counterexample is { } counterexample)
            writer.WriteObject("counterexample", () => WriteCounterexample(writer, counterexample));
    }

    private static void WriteCoverage(Utf8JsonWriter writer, ModelResult model)
    {
        writer.WriteNumber("cases", model.Cases);
        if (model.SampledWidths.Count == 0)
            return;
        writer.WriteObject("sampledWidths", () =>
        {
            foreach ((string name, IReadOnlyList<int> values) in model.SampledWidths)
                writer.WriteArray(name, values, writer.WriteNumberValue);
        });
        writer.WriteObjects("provedWidths", model.ProvedWidths, widths =>
        {
            foreach ((string name, int value) in widths)
                writer.WriteNumber(name, value);
        });
    }

    private static void WriteCounterexample(Utf8JsonWriter writer, Counterexample counterexample)
    {
        writer.WriteObject("bindings", () =>
        {
            foreach ((string name, string value) in counterexample.Bindings)
                writer.WriteString(name, value);
        });
        if (counterexample.Point is { } point)
            writer.WriteCosts(point.Input, point.Output, point.Left, point.Right);
        writer.WriteString("leftMeaning", counterexample.LeftMeaning);
        writer.WriteString("rightMeaning", counterexample.RightMeaning);
        writer.WriteIfAny("rule", counterexample.IsSmall ? counterexample.ToRule() : null);
    }

    private static void WriteDerivation(Utf8JsonWriter writer, DerivationResult derivation)
    {
        WritePlace(writer, Subject.Of(derivation), derivation.File, derivation.Line);
        writer.WriteBoolean("valid", derivation.IsValid);
        WriteTestedRules(writer, derivation.TestedRules);
        writer.WriteObjects("steps", derivation.Steps, step =>
        {
            writer.WriteNumber("line", step.Line);
            writer.WriteBoolean("valid", step.IsValid);
            if (step.IsUndecided)
                writer.WriteBoolean("undecided", true);
            WriteTestedRules(writer, step.TestedRules);
            writer.WriteIfAny("problem", step.Problem);
        });
    }

    private static void WriteTestedRules(Utf8JsonWriter writer, IReadOnlyList<string> rules)
    {
        if (rules.Count > 0)
            writer.WriteArray("testedRules", rules, writer.WriteStringValue);
    }

    private static void WritePlace(Utf8JsonWriter writer, Subject subject, string? file, int line)
    {
        writer.WriteString("name", subject.Name);
        if (subject.QualifiedName != subject.Name)
            writer.WriteString("qualifiedName", subject.QualifiedName);
        writer.WriteString("file", file);
        writer.WriteNumber("line", line);
        writer.WriteIfAny("importer", subject.Importer);
    }
}
