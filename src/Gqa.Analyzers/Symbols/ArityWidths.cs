using System.Collections.Concurrent;
using System.Collections.Immutable;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>Reads the text of a width in an <c>[Arity]</c>, once for each list of parameters that it stands beside.</summary>
internal sealed class ArityWidths
{
    private readonly ConcurrentDictionary<(string Text, string Parameters), (Width?, TextError?)> known = new();

    public (Width? Width, TextError? Error) Read(string text, ImmutableArray<IParameterSymbol> formals)
    {
        // A parameter that is no int keeps its slot, with no name.
        string[] slots = [.. formals.Select(formal => formal.Type.IsInt() ? formal.Name : "")];
        (string, string) key = (text, string.Join(",", slots));
        if (!known.TryGetValue(key, out (Width?, TextError?) reading))
            known[key] = reading = Parse(text, slots);
        return reading;
    }

    public static Diagnostic Describe(TextError error, LiteralMap map, ImmutableArray<IParameterSymbol> formals)
    {
        string[] names = [.. formals.Where(formal => formal.Type.IsInt()).Select(formal => formal.Name)];
        (Location location, bool exact) = map.Locate(error.Range);
        string? message = error.Id == ErrorIds.InvalidText ? NoWidth(error.Source, names) : null;
        return error.At(location, canFix: exact && names.Contains(error.Suggestion), message);
    }

    private static string NoWidth(SourceFile source, string[] names)
    {
        string text = source.Quote(new TextRange(0, source.Text.Length));
        string choices = names.Length == 0 ? "it has none" : string.Join(", ", names);
        return $"'{text}' is no width. Build one with +, - and * from whole numbers and the member's int parameters ({choices}).";
    }

    private static (Width? Width, TextError? Error) Parse(string text, string[] slots)
    {
        var errors = new ErrorList();
        Parameter[] parameters = [.. slots.Where(name => name.Length > 0).Select(name => new Parameter(name, Sort.Nat))];
        Width? read = TheoryReader.ReadExpression(new SourceFile("", text), Sort.Nat, parameters, errors)?.AsWidth;
        Width? width = read?.Substitute(each => Unknown.OfParameter(each.Name, Array.IndexOf(slots, each.Name)));

        // A parameter may bear a name that diagram text reserves, such as gen. That arity is unknown, but no mistake.
        bool reserved = slots.Any(name => text.Contains(name) && ExpressionParser.AtReservedWord(new Lexer(new SourceFile("", name))));
        return (width, errors.Count == 0 || reserved ? null : errors.Sorted()[0]);
    }
}
