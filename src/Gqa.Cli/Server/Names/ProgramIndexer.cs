using Gqa.Inference.Programs;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Cli.Server.Names;

/// <summary>Fills a <see cref="NameIndex"/> from the steps that the parser of programs hands to their checker.</summary>
internal sealed class ProgramIndexer(SourceFile source, ProgramChecker checker)
{
    private readonly NameIndex index = new(source);

    // For each name, the definitions that are in force, innermost on top.
    private readonly Dictionary<string, Stack<Origin>> definitions = [];

    public static NameIndex Index(SourceFile source, CancellationToken cancellation)
    {
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        Limits.FileSize.Check(source.Text.Length);
        var errors = new ErrorList();
        var indexer = new ProgramIndexer(source, new ProgramChecker(source, errors));
        new ProgramParser(source, errors, indexer.Apply).Parse();
        return indexer.index;
    }

    private void Apply(PostfixStep step)
    {
        var token = new Origin(source, step.Range);
        if (step.Opcode == Opcode.Bind)
            Describe(step.Range, checker.Latest with { Range = step.Range });
        checker.Apply(step);
        switch (step.Opcode)
        {
            case Opcode.Input:
                Define(token);
                Describe(step.Range, new CheckedTerm(checker.ValueOf(source[step.Range]), step.Range));
                break;
            case Opcode.Bind:
                Define(token);
                break;
            case Opcode.Unbind:
                DefinitionsOf(token).TryPop(out _);
                break;
            case Opcode.Name:
                index.Mentions.Add(new Mention(token, NameKind.Term, DefinitionsOf(token).FirstOrDefault()));
                Describe(step.Range, checker.Latest);
                break;
            default:
                Describe(step.Range, checker.Latest);
                break;
        }
    }

    private Stack<Origin> DefinitionsOf(Origin name) =>
        definitions.TryGetValue(source[name.Range], out Stack<Origin>? known) ? known : definitions[source[name.Range]] = [];

    private void Define(Origin name)
    {
        // A let whose name is not typed yet has an empty range.
        if (name.Range.Start == name.Range.End)
            return;
        DefinitionsOf(name).Push(name);
        index.Mentions.Add(new Mention(name, NameKind.Term, name));
        index.Offers.Add(new Offer(source[name.Range], NameKind.Term, name.Range.End, index.Topics.GetValueOrDefault(name.Range)));
    }

    private void Describe(TextRange token, CheckedTerm term)
    {
        if (term.Value is not BrokenValue)
            index.Topics[token] = new Topic.ProgramTerm(term, checker.Circuit);
    }
}
