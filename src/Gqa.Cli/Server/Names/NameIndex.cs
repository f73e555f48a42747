using Gqa.Cli.Server.Documents;
using Gqa.Inference.Engine;
using Gqa.Inference.Programs;
using Gqa.Language;

namespace Gqa.Cli.Server.Names;

internal enum NameKind
{
    Term,
    Parameter,
    Rule,
    Module,
}

/// <summary>A name where it is written, in a definition or a use. A built-in or unknown one has no definition.</summary>
internal sealed record Mention(Origin At, NameKind Kind, Origin? Definition)
{
    public string Text => At.Source[At.Range];

    /// <summary>Such a width is a parameter only as long as no term has its name.</summary>
    public bool IsUndeclaredWidth { get; init; }
}

/// <summary>A name that the document may use from an offset on.</summary>
internal sealed record Offer(string Name, NameKind Kind, int From, Topic? Topic = null);

/// <summary>What a name or an operator stands for.</summary>
internal abstract record Topic
{
    public sealed record Term(TermDefinition Definition) : Topic;

    public sealed record Variable(Parameter Parameter) : Topic;

    public sealed record Subterm(Operand Value) : Topic;

    public sealed record Rule(RuleDefinition Definition) : Topic;

    public sealed record ProgramTerm(CheckedTerm Value, Circuit Circuit) : Topic;
}

/// <summary>The names and terms of one version of a document.</summary>
internal sealed class NameIndex(SourceFile source)
{
    public SourceFile Source { get; } = source;

    /// <summary>Those in imported files too.</summary>
    public List<Mention> Mentions { get; } = [];

    /// <summary>By the range of a token of the document.</summary>
    public Dictionary<TextRange, Topic> Topics { get; } = [];

    public List<Offer> Offers { get; } = [];

    public Mention? MentionAt(int offset) => Mentions.Find(mention => mention.At.Source == Source && mention.At.Range.Touches(offset));

    /// <summary>Between two tokens, the caret is on the second.</summary>
    public TextRange? TokenAt(int offset) =>
        Topics.Keys.Where(token => token.Touches(offset)).OrderByDescending(token => token.Start).Cast<TextRange?>().FirstOrDefault();
}
