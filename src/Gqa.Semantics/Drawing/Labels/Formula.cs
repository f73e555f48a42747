namespace Gqa.Drawing;

/// <summary>How tightly a formula holds together, loosest first.</summary>
internal enum Tightness
{
    Sequence,
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>A stretch of a label in one style.</summary>
/// <param name="Text">What is shown.</param>
/// <param name="Tex">The same in TeX's math mode; null for text, which a writer must escape.</param>
/// <param name="Italic">Whether it is a name.</param>
/// <param name="Level">1 in a superscript, -1 in a subscript.</param>
internal readonly record struct Run(string Text, string? Tex = null, bool Italic = false, int Level = 0);

/// <summary>One line of text and mathematics.</summary>
internal sealed class Formula
{
    private Formula(Run[] runs, Tightness tightness)
    {
        Length = runs.Sum(run => Math.Max(1, run.Text.Length));
        Limits.LabelLength.Check(runs.Length);
        Limits.DrawingArea.Check(Length);
        Resources.Work.Charge(runs.Length);
        Runs = runs;
        Tightness = tightness;
    }

    public IReadOnlyList<Run> Runs { get; }

    public Tightness Tightness { get; }

    public int Length { get; }

    private bool StartsWithNameOrRoot => Runs[0].Italic || Runs[0].Text.StartsWith('√');

    public static Formula Text(string text) => new([new Run(text)], Tightness.Atom);

    public static Formula Name(string name) => new([new Run(name, Italic: true)], Tightness.Atom);

    /// <summary>A parameter; one that spells a Greek letter is shown as that letter.</summary>
    public static Formula Parameter(string name) => Name(Greek.Letter(name) ?? name);

    /// <summary>Mathematics that no user wrote, so it needs no escaping.</summary>
    public static Formula Symbol(string text, string? tex = null) => new([new Run(text, tex ?? text)], Tightness.Atom);

    /// <summary>A built-in function, such as cos.</summary>
    public static Formula Function(string name) => Symbol(name, $@"\mathrm{{{name}}}");

    public static Formula Join(params IEnumerable<Formula> parts) => Join(Tightness.Atom, parts);

    public static Formula List(IEnumerable<Formula> parts) => Join(parts.SelectMany(part => new[] { Symbol(", "), part }).Skip(1));

    public static Formula Call(Formula function, params IEnumerable<Formula> arguments) =>
        Join(function, Symbol("("), List(arguments), Symbol(")"));

    public Formula Plus(Formula other) => Join(Tightness.Sum, this, Symbol(" + "), other.Within(Tightness.Product));

    public Formula Minus(Formula other) => Join(Tightness.Sum, this, Symbol(" − ", " - "), other.Within(Tightness.Product));

    public Formula Then(Formula other) => Join(Tightness.Sequence, this, Symbol(" ; ", @"\mathbin{;}"), other);

    public Formula Tensor(Formula other) =>
        Join(Tightness.Product, Within(Tightness.Product), Symbol(" * "), other.Within(Tightness.Product));

    /// <summary>The same, to be put in brackets wherever it is an operand.</summary>
    public Formula Loose() => Join(Tightness.Sequence, this);

    public Formula Negated() => Join(Tightness.Sum, Symbol("−", "-"), Within(Tightness.Product));

    public Formula Times(Formula other)
    {
        Formula right = other.Within(Tightness.Power);
        bool isCoefficient = Runs is [var only] && only.Text.All(char.IsAsciiDigit);
        if (isCoefficient && right.StartsWithNameOrRoot)
            return Join(Tightness.Product, this, right);
        return Join(Tightness.Product, Within(Tightness.Product), Symbol("·", @"{\cdot}"), right);
    }

    public Formula Over(Formula other) => Join(Tightness.Product, Within(Tightness.Product), Symbol("/"), other.Within(Tightness.Power));

    public Formula Raised(Formula exponent) => Within(Tightness.Atom).Script(exponent, 1);

    public Formula Indexed(Formula index) => Script(index, -1);

    public Formula Root() => Tightness == Tightness.Atom
        ? Join(Tightness.Power, Symbol("√", @"\sqrt{"), this, Symbol("", "}"))
        : Join(Tightness.Power, Symbol("√(", @"\sqrt{"), this, Symbol(")", "}"));

    /// <summary>In brackets, if it is looser than its context allows.</summary>
    public Formula Within(Tightness context) => Tightness < context ? Join(Symbol("("), this, Symbol(")")) : this;

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));

    private static Formula Join(Tightness tightness, params IEnumerable<Formula> parts) =>
        new([.. parts.SelectMany(part => part.Runs)], tightness);

    private Formula Script(Formula script, int level)
    {
        string open = level > 0 ? "^{" : "_{";

        // Plain text has one level of scripts, so a script that holds another stays on the line.
        if (script.Runs.Any(run => run.Level != 0))
            return Join(Tightness.Power, this, Symbol(level > 0 ? "^(" : "(", open), script, Symbol(")", "}"));
        IEnumerable<Run> shifted = script.Runs.Select(run => run with { Level = level });
        return new([.. Runs, new Run("", open), .. shifted, new Run("", "}")], Tightness.Power);
    }
}
