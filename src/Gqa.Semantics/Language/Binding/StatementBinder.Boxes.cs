using Gqa.Syntax;

namespace Gqa.Language;

// The statements 'gen' and 'def'.
internal sealed partial class StatementBinder
{
    // A 'gen' may name a term that is bound already, and a 'def' may follow it all the same.
    private readonly HashSet<string> declared = [];

    private void BindGen(GenStatement gen)
    {
        string name = source[gen.Name];
        declared.Add(name);
        Width? inputs = Binder([]).Bind(gen.Inputs, Sort.Nat)?.AsWidth, outputs = Binder([]).Bind(gen.Outputs, Sort.Nat)?.AsWidth;
        if (inputs is not { } m || outputs is not { } n)
        {
            BindBroken(new BrokenStatement(gen.Name, Keyword.Gen));
        }
        else if ((Scope.FindTerm(name) ?? importer(name)) is not { } bound)
        {
            var box = new Box(prefix + name, (int)m.Constant, (int)n.Constant, theory.Meanings.Of(prefix + name), gen.Colours);
            Scope.Terms[name] = new TermDefinition(box.Name, At(gen.Name), [], Template.Of(box)) { IsOpen = true };
        }
        else if (bound.Body is null || HasArity(bound, m, n))
        {
            Scope.Terms[name] = bound;
        }
        else
        {
            string conflict = $"'{name}' is {ArityOf(bound)} here, but {Where(At(gen.Name), bound.Origin.Source)} declares it {m} -> {n}.";
            (SourceFile file, TextRange range) = bound.Origin;
            errors.Add(file, range, ErrorIds.ArityContradicted, $"{conflict} Bind it to a diagram of that arity.");
            Scope.Terms[name] = bound with { Body = null };
        }
    }

    private void BindDef(DefStatement def)
    {
        string name = source[def.Name], rule = name + "_def";
        Template? body = Binder([]).Bind(def.Body, Sort.Diagram);
        TermDefinition? earlier = Scope.FindTerm(name) ?? importer(name);
        if (earlier is not null && (earlier.IsOpen || declared.Contains(name)))
        {
            Scope.Terms[name] = earlier;
            DefineRule(rule, def.Name, EquateDeclared(def, earlier, body));
            return;
        }

        Template? box = body?.ConstantDiagram is { } meaning
            ? Template.Of(new Box(prefix + name, meaning.Inputs, meaning.Outputs, meaning, def.Colours))
            : null;
        bool fresh = !Scope.Terms.ContainsKey(name);
        DefineTerm(def.Name, [], box);
        if (fresh)
            DefineRule(rule, def.Name, box is null ? null : Equation(def, RuleKind.Definition, box, body!));
    }

    /// <summary>The rule of a <c>def</c> whose name is declared. It is a law, unless it gives a box its meaning.</summary>
    private RuleDefinition? EquateDeclared(DefStatement def, TermDefinition earlier, Template? body)
    {
        if (earlier.Body is null || body?.ConstantDiagram is not { } term)
            return null;
        if (!HasArity(earlier, term.Inputs, term.Outputs))
        {
            string conflict = $"This is {body.Shape}, but '{source[def.Name]}' is {ArityOf(earlier)} in {Where(earlier.Origin, source)}.";
            Fail(def.Body.Range, $"{conflict} Give both the same inputs and outputs.", ErrorIds.ArityContradicted);
            Scope.Terms[source[def.Name]] = earlier with { Body = null };
            return null;
        }

        Diagram left = earlier.Body.Constant.GetValueOrDefault().Diagram;
        bool givesMeaning = false;
        if (left is Box box)
        {
            theory.Meanings.Offer(box, RuleNameOf(def), term);
            givesMeaning = theory.Meanings.IsGivenBy(box, RuleNameOf(def));
        }

        return Equation(def, givesMeaning ? RuleKind.Definition : RuleKind.Stated, Template.Of(left) with { Range = def.Name }, body);
    }

    private RuleDefinition Equation(DefStatement def, RuleKind kind, Template left, Template right) =>
        new(RuleNameOf(def), At(def.Name), kind, left, right) { Provenance = NewProvenance() };

    private string RuleNameOf(DefStatement def) => $"{prefix}{source[def.Name]}_def";

    private static bool HasArity(TermDefinition term, Width inputs, Width outputs) =>
        term is { Parameters.Count: 0, Body.ConstantDiagram: { } diagram } && diagram.Inputs == inputs && diagram.Outputs == outputs;

    private static string ArityOf(TermDefinition term) =>
        term is { Parameters.Count: 0, Body.Sort: Sort.Diagram } ? term.Body.Shape.ToString() : "no plain diagram";
}
