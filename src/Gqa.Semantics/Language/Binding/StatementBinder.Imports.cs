namespace Gqa.Language;

// The statement 'import'. The imported file has a scope of its own, whose names are then copied into this one.
internal sealed partial class StatementBinder
{
    private void BindImport(ImportStatement import)
    {
        string alias = import.Alias is { } range ? source[range] + "." : "";
        var bindings = new Dictionary<string, TermDefinition>();
        foreach ((TextRange name, Expression term) in import.Bindings)
        {
            if (bindings.ContainsKey(source[name]))
                Fail(name, $"'{source[name]}' is bound twice. Remove one binding.");
            Template? body = Binder([]).Bind(term);
            bindings[source[name]] = new TermDefinition(prefix + alias + source[name], At(name), [], body) { IsOpen = true };
        }

        int before = errors.Count;
        Scope? imported = theory.Import(At(import.Name), prefix + alias, bindings, FindOutside);
        Scope.IsIncomplete |= imported is not { IsIncomplete: false };
        if (imported is null)
            return;

        // A misspelt binding would leave its box uninterpreted, and the laws about it unchecked.
        bool wasRead = errors.Count == before;
        foreach ((TextRange name, _) in import.Bindings.Where(binding => wasRead && !imported.WasUsed(source[binding.Name])))
        {
            string remedy = $"'{source[import.Name]}' does not use it; remove the binding.";
            errors.AddUnknown(source, name, "name to bind", imported.TermNames.Except(bindings.Keys), remedy);
        }

        foreach (KeyValuePair<string, TermDefinition> term in imported.Terms)
        {
            if (!Scope.Defines(alias + term.Key, term.Value))
                AddTerm(alias + term.Key, import.Name, term.Value);
        }

        foreach (KeyValuePair<string, (Origin Origin, RuleDefinition? Rule)> rule in imported.Rules)
            AddRule(alias + rule.Key, import.Name, rule.Value);

        TermDefinition? FindOutside(string name) => Scope.FindTerm(alias + name) ?? importer(alias + name);
    }
}
