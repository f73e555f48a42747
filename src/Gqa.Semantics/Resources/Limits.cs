namespace Gqa;

/// <summary>
/// Every limit of the library, the tool and the analyzers. Past one, a call throws
/// <see cref="LimitExceededException"/>, a file is refused, or a law is undecided.
/// </summary>
public static class Limits
{
    /// <summary>Bytes in a theory or program file, and characters in diagram text.</summary>
    public static Limit FileSize { get; } = new("file size", 64_000_000, "bytes");

    /// <summary>Brackets open at once.</summary>
    public static Limit Nesting { get; } = new("nesting", 500_000, "open brackets");

    /// <summary>Imports that one theory makes, directly or not.</summary>
    public static Limit Imports { get; } = new("imports", 10_000, "imports");

    /// <summary>Files on one chain of imports.</summary>
    public static Limit ImportDepth { get; } = new("import depth", 100, "nested imports");

    /// <summary>Characters in one row of a table. A table may have any number of rows.</summary>
    public static Limit RowLength { get; } = new("row length", 1_000_000, "characters");

    /// <summary>Inputs, or outputs, of a diagram.</summary>
    public static Limit Width { get; } = new("width", 1_000_000, "wires");

    /// <summary>Generators in a diagram once abbreviations, bundles and matrices are expanded.</summary>
    public static Limit Generators { get; } = new("generators", 16_000_000, "generators after expansion");

    /// <summary>Entries of one exact matrix, which bounds a printed meaning to about 2,000 wires.</summary>
    public static Limit MatrixEntries { get; } = new("matrix size", 4_200_000, "entries");

    /// <summary>Decimal digits of a numerator, a denominator or a radicand.</summary>
    public static Limit Digits { get; } = new("digits", 200_000, "digits in a number");

    /// <summary>Absolute value of the exponent in <c>a^n</c> and <c>1eN</c>.</summary>
    public static Limit Exponent { get; } = new("exponent", 100_000, "in an exponent");

    /// <summary>Distinct square roots summed in one number.</summary>
    public static Limit Roots { get; } = new("distinct roots", 1_024, "distinct roots in a number");

    /// <summary>Independent square roots in a divisor; each one doubles the length of the quotient.</summary>
    public static Limit RootsInDivisor { get; } = new("distinct roots in a divisor", 8, "independent roots");

    /// <summary>
    /// Steps of exact arithmetic to read one file or evaluate one diagram. A step is about one operation on small numbers.
    /// </summary>
    public static Limit EvaluationWork { get; } = new("evaluation work", 600_000_000, "steps of exact arithmetic");

    /// <summary>Steps that the prover spends on one law in one model.</summary>
    public static Limit ProverWork { get; } = new("prover work", 30_000_000, "steps");

    /// <summary>Steps of the first search for a proof for all widths, before any case is sampled. It decides no verdict.</summary>
    internal static Limit GlanceWork { get; } = new("first search", 1_500_000, "steps");

    /// <summary>Steps spent on one step of a derivation to match its rules, or to pair its normals.</summary>
    public static Limit MatchingWork { get; } = new("matching work", 40_000_000, "steps");

    /// <summary>Rules that <c>simp</c> applies to one side, unless it has <c>+nobound</c>.</summary>
    public static Limit Simplifications { get; } = new("simplifications", 400, "rewrites of one side");

    /// <summary>Characters in all the terms of one derivation that the library writes.</summary>
    public static Limit DerivationSize { get; } = new("derivation size", 12_000_000, "characters");

    /// <summary>Coefficients of one least-squares fit.</summary>
    public static Limit Terms { get; } = new("terms", 1_000, "terms in a fit");

    /// <summary>Steps of the floating-point engine on one model. A step is about one operation on one entry.</summary>
    public static Limit FloatWork { get; } = new("floating-point work", 50_000_000_000, "steps");

    /// <summary>Entries of the sparse triangular factor that inference keeps for one model.</summary>
    public static Limit FactorEntries { get; } = new("factor size", 100_000_000, "entries");

    /// <summary>Nodes and permutations in one drawn diagram, and wires side by side in it.</summary>
    public static Limit DrawingSize { get; } = new("drawing size", 2_000, "nodes, or wires side by side");

    /// <summary>Cells of one drawn diagram: each node, each wire in each column that it passes, and each character of a label.</summary>
    public static Limit DrawingArea { get; } = new("drawing area", 100_000, "cells");

    /// <summary>Names, numbers and operators in one label of a picture.</summary>
    public static Limit LabelLength { get; } = new("label length", 4_000, "symbols");

    /// <summary>Characters of SVG in one HTML report. Past it, the remaining diagrams are given as text.</summary>
    public static Limit ReportPictures { get; } = new("pictures in a report", 8_000_000, "characters of SVG");
}
