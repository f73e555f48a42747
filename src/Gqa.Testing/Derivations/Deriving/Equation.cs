using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>Why an equation may be used.</summary>
internal abstract record Warrant
{
    /// <summary>It is an instance of a rule, at the arguments given and from left to right.</summary>
    public sealed record Cited(RuleUse Use) : Warrant;

    /// <summary>It has a derivation, which is printed as a <c>rewrite</c> of its own and cited by name.</summary>
    public sealed record Named(Goal Goal, Chain Proof) : Warrant;

    /// <summary>It has a derivation, whose steps are printed wherever it is used.</summary>
    public sealed record Shortcut(Chain Proof) : Warrant;

    /// <summary>An audit has reported it, and goes on as if it were a rule.</summary>
    public sealed record Assumed : Warrant;
}

/// <summary>What is to be derived, as it was written.</summary>
internal sealed record Goal(string Name, Diagram Left, Diagram Right, bool IsInequality)
{
    /// <summary>Where it is stated; null for a goal from C#.</summary>
    public Origin? Origin { get; init; }

    /// <summary>The claim of a rule without parameters.</summary>
    public static Goal Of(RuleDefinition rule)
    {
        (Diagram left, Diagram right) = rule.SidesAt([]);
        return new Goal(rule.Name, left, right, rule.IsInequality) { Origin = rule.Origin };
    }
}

/// <summary>An equation or inequality without parameters, ready to be applied either way.</summary>
internal sealed class Equation
{
    public Equation(Mesh left, Mesh right, Warrant warrant, bool isInequality = false)
    {
        Warrant = warrant;
        IsInequality = isInequality;
        Motif leftSide = new(left), rightSide = new(right);
        Forward = new Move(this, leftSide, rightSide, isReversed: false);
        Backward = new Move(this, rightSide, leftSide, isReversed: true);
    }

    public Warrant Warrant { get; }

    public bool IsInequality { get; }

    public Move Forward { get; }

    public Move Backward { get; }

    public static Equation Shortcut(Chain proof) => new(proof.Start, proof.End, new Warrant.Shortcut(proof));
}

/// <summary>An equation in one direction.</summary>
internal sealed class Move(Equation equation, Motif from, Motif to, bool isReversed)
{
    public Equation Equation { get; } = equation;

    public Motif From { get; } = from;

    public Motif To { get; } = to;

    public bool IsReversed { get; } = isReversed;

    /// <summary>The nodes that it adds; negative when it takes some away.</summary>
    public int Growth { get; } = to.Mesh.Size - from.Mesh.Size;

    public Move Converse => IsReversed ? Equation.Forward : Equation.Backward;

    public IEnumerable<Hop> Hops(Host host) => host.Sites(From).Select(site => new Hop(this, host.Replace(site, To.Ports)));
}
