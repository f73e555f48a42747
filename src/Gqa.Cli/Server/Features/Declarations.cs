using Gqa.Cli.Server.Names;
using Gqa.Inference.Programs;
using Gqa.Language;

namespace Gqa.Cli.Server.Features;

/// <summary>The arity or the sort of a name or a term, on one line.</summary>
internal static class Declarations
{
    private const int MostComponents = 16;

    public static string? Of(Topic? topic) => topic switch
    {
        Topic.Term { Definition: { Body: { } body } term } => $"{Heading(term.Name, term.Parameters)} : {TypeOf(body.Sort, body.Shape)}",
        Topic.Rule { Definition: var rule } => $"{Heading(rule.Name, rule.Parameters)} : {rule.Left.Shape}",
        Topic.Variable { Parameter: { Sort: not Sort.Error } parameter } => $"{parameter.Name} : {TypeOf(parameter)}",
        _ => null,
    };

    public static string TypeOf(Sort sort, Shape shape) => sort switch
    {
        Sort.Diagram => shape.ToString(),
        Sort.Number => "real",
        Sort.Nat => "nat",
        Sort.Angle or Sort.PiMultiple => "angle",
        Sort.Row => $"a row of {shape.Inputs}",
        _ => "?",
    };

    public static string TypeOf(TermValue value) => value switch
    {
        PairValue { Size: <= MostComponents } pair => $"({TypeOf(pair.First.Value)}, {TypeOf(pair.Second.Value)})",
        PairValue => "a tuple",
        UnitValue => "()",
        _ => "real",
    };

    private static string TypeOf(Parameter parameter)
    {
        string type = TypeOf(parameter.Sort, new Shape(parameter.Inputs, parameter.Outputs, default));
        return parameter.Class == DiagramClass.Any ? type : $"{parameter.ClassName} {type}";
    }

    private static string Heading(string name, IReadOnlyList<Parameter> parameters)
    {
        IEnumerable<string> written = parameters.Where(parameter => !parameter.IsImplicit).Select(Declaration);
        return parameters.Count == 0 ? name : $"{name}({string.Join(", ", written)})";

        static string Declaration(Parameter each) => each.Sort == Sort.Number ? each.Name : $"{each.Name} : {TypeOf(each)}";
    }
}
