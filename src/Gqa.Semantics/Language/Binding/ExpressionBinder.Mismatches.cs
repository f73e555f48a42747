namespace Gqa.Language;

// What to say, and which edit to offer, when the widths at a ';' differ.
internal sealed partial class ExpressionBinder
{
    private Operand FailMismatch(TextRange semicolon, Operand left, Operand right)
    {
        Width outputs = left.Shape.Outputs, inputs = right.Shape.Inputs, surplus = outputs - inputs;
        string conflict = $"The left side has {outputs.Count("output")}, but the right side needs {inputs.Count("input")}.";
        TextFix? bundle = surplus.IsConstant ? null : AsBundle(right, inputs, outputs) ?? AsBundle(left, outputs, inputs);
        string remedy = bundle is null ? RemedyFor(surplus) : $"For bundles of wires, write {bundle.Replacement}.";
        TextFix? fix = bundle ?? Padded(right, surplus) ?? Padded(left, 0 - surplus);
        if (bundle is null && !surplus.IsConstant && (IsLoneSwap(left) || IsLoneSwap(right)))
            remedy = "sw crosses two wires. For bundles of m and n wires, write swap(m, n).";
        errors.Add(new TextError(source, semicolon, ErrorIds.WidthMismatch, $"{conflict} {remedy}") { Fix = fix });
        return default;
    }

    private static string RemedyFor(Width surplus)
    {
        if (!surplus.IsConstant)
            return "The widths must agree for all values of the parameters.";
        return surplus.Constant > 0
            ? $"Put {WiresText(surplus)} beside the right side, or discard the surplus."
            : $"Put {WiresText(0 - surplus)} beside the left side, or supply the missing input.";
    }

    private static string WiresText(Width width) => width == 1 ? "id" : $"id({width})";

    private bool IsLoneSwap(Operand operand) => operand.Unbundled is { } range && source[range] == "sw";

    /// <summary>A lone generator, on the bundles that give it the width wanted.</summary>
    private TextFix? AsBundle(Operand operand, Width own, Width wanted)
    {
        if (operand.Unbundled is not { } range || wanted.DividedBy(own.Constant) is not { } count)
            return null;
        string text = source.Verbatim(range);
        bool hasFactor = text[text.Length - 1] == ')';
        return new TextFix(range, hasFactor ? $"{text.Remove(text.Length - 1)}, {count})" : $"{text}({count})");
    }

    /// <summary>The operand with so many wires below it, unless that may be a negative number or <c>id</c> is the user's.</summary>
    private TextFix? Padded(Operand operand, Width wires)
    {
        if (scope.Terms.ContainsKey("id") || wires.Constant < 0 || wires.Terms.Any(term => term.Coefficient < 0))
            return null;

        // An insertion is enough where '*' binds as intended, and keeps the edit short however long the operand is.
        return operand.BindsLoosely
            ? new TextFix(operand.Range, $"({source.Verbatim(operand.Range)}) * {WiresText(wires)}")
            : new TextFix(new TextRange(operand.Range.End, operand.Range.End), $" * {WiresText(wires)}");
    }
}
