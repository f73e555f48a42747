using Gqa.Language;

namespace Gqa.Drawing;

/// <summary>A statement of a theory that has a picture.</summary>
internal sealed record Drawable(string Name, Origin Origin, Func<IReadOnlyList<Figure>> Draw)
{
    /// <summary>
    /// The statements with these names, among the file's own, the imported ones and the axioms. Without names,
    /// the file's own in their order; or the imported ones, if the file does nothing but import.
    /// </summary>
    /// <exception cref="ArgumentException">A name is unknown, or there is nothing to draw.</exception>
    public static List<Drawable> Choose(TheoryModule theory, IReadOnlyList<string> names, bool captions)
    {
        IEnumerable<TermDefinition> diagrams = theory.Lets.Where(let => let.Body!.Sort == Sort.Diagram);
        List<Drawable> all = [.. diagrams.Select(OfLet), .. theory.Rules.Select(OfRule)];
        if (names.Count > 0)
            return [.. names.Select(ComposedForm.Of).SelectMany(Find)];
        if (all.Count == 0)
            throw new ArgumentException($"'{theory.Source.Path}' has nothing to draw. Add a 'let', a 'rule' or a 'rewrite'.");
        List<Drawable> own = [.. all.Where(each => each.Origin.Source == theory.Source).OrderBy(each => each.Origin.Range.Start)];
        return own.Count > 0 ? own : all;

        Drawable OfLet(TermDefinition let) => new(let.Name, let.Origin, () => Statements.Draw(let, captions));

        Drawable OfRule(RuleDefinition rule) => new(rule.Name, rule.Origin, () => Statements.Draw(rule, captions));

        List<Drawable> Find(string name)
        {
            List<Drawable> found = all.FindAll(each => each.Name == name);
            if (found.Count == 0)
                found.AddRange(TheoryReader.AxiomRules.Where(axiom => axiom.Name == name).Select(OfRule));
            if (found.Count > 0)
                return found;
            string? nearest = Spelling.Nearest(name, all.Select(each => each.Name));
            string remedy = nearest is null ? "Check the name." : $"Did you mean '{nearest}'?";
            throw new ArgumentException($"'{theory.Source.Path}' has no diagram, rule or derivation named '{name}'. {remedy}");
        }
    }
}
