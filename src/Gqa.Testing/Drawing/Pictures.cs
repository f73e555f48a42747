using Gqa.Drawing;
using Gqa.Testing.Claims;
using Gqa.Testing.Drawing;

namespace Gqa.Testing;

/// <summary>Draws laws, counterexamples and derivations. See <see cref="Picture"/> for the limits.</summary>
public static class Pictures
{
    /// <summary>
    /// Draws both sides. A law from a theory shows its parameters and conditions. A lambda has no text to show,
    /// so a law from <c>ForAll</c> is drawn at one instance, with the values beside it and a box for each diagram variable.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The law is from <c>ForAll</c>, and its conditions exclude each instance that was tried.
    /// </exception>
    public static Picture Draw(this Law law, CancellationToken cancellation = default) =>
        Picture.Draw(law.Name, () => [law.Rule is { } rule ? Statements.Law(rule) : DrawSpecimen(law)], cancellation);

    /// <summary>Draws both sides, each above its meaning, and says where their costs differ.</summary>
    public static Picture Draw(this Counterexample counterexample, CancellationToken cancellation = default)
    {
        string title = Numbers.NumberText.Shorten($"{counterexample.LeftMeaning} against {counterexample.RightMeaning}");
        return Picture.Draw(title, () => [Refutation.Draw(counterexample)], cancellation);
    }

    /// <summary>Draws each term, with the reason for each step.</summary>
    public static Picture Draw(this DerivationResult derivation, CancellationToken cancellation = default) =>
        Chain(derivation.Name, derivation.Steps, cancellation);

    /// <summary>Draws each term, with the reason for each step.</summary>
    public static Picture Draw(this Derivation derivation, CancellationToken cancellation = default) =>
        Chain("derivation", derivation.Steps, cancellation);

    private static Picture Chain(string title, IReadOnlyList<StepResult> steps, CancellationToken cancellation) =>
        Picture.Draw(title, () => Statements.Chain([.. steps.Select(step => step.Step)]), cancellation);

    private static Figure DrawSpecimen(Law law)
    {
        (Claim claim, string values) = Specimen.Of(law) ?? throw new InvalidOperationException(
            $"No instance of '{law.Name}' that was tried meets its conditions. Draw one yourself, as in Law.Equal(left, right).Draw().");
        Figure[] notes = values.Length == 0 ? [] : [Figure.Text(Formula.Text("for " + values), Palette.Note)];
        return Statements.Row([Statements.Draw(claim.Left), Statements.Sign(claim.IsInequality), Statements.Draw(claim.Right), .. notes]);
    }
}
