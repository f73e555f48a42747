using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Auditing;

namespace Gqa.Cli.Commands;

/// <summary>The value of <c>--generators</c>: names of generators, names that the theory defines, or terms, with commas between.</summary>
internal static class GeneratorList
{
    public static Diagram[] Parse(string text, TheoryModule theory, ModelKinds model)
    {
        Diagram[] generators = [.. Items(text).Select(item => item.Trim()).Distinct().SelectMany(item => Resolve(item, theory))];
        string? problem = generators.Select(generator => Auditor.Unfit(generator, model)).FirstOrDefault(found => found is not null);
        return problem is null ? generators : throw new UsageException(problem);
    }

    /// <summary>A comma inside brackets belongs to its term.</summary>
    private static IEnumerable<string> Items(string text)
    {
        int depth = 0, start = 0;
        foreach ((int place, char letter) in text.Index())
        {
            depth += letter switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
            if (letter != ',' || depth > 0)
                continue;
            yield return text[start..place];
            start = place + 1;
        }

        yield return text[start..];
    }

    private static IEnumerable<Diagram> Resolve(string item, TheoryModule theory)
    {
        if (item.Length == 0)
            throw new UsageException("--generators has an empty name. List them as in: copy,discard,add,zero");
        if (theory.Lets.FirstOrDefault(let => let.Name == item)?.Body?.ConstantDiagram is { } abbreviated)
            return [abbreviated];
        if (Testing.Derivations.BoxConflict.BoxesOf(theory).FirstOrDefault(box => box.Name == item) is { } own)
            return [own];
        if (GeneratorInfo.All.FirstOrDefault(info => info.Name == item) is { } generator)
            return Auditor.DiagramsOf(generator);
        var errors = new ErrorList();
        Value? term = TheoryReader.ReadValue(new SourceFile("--generators", item), Sort.Diagram, errors);
        errors.ThrowIfAny();
        return [term.GetValueOrDefault().Diagram];
    }
}
