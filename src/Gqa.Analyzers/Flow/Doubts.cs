namespace Gqa.Analyzers.Flow;

/// <summary>GQA009: why a failure is not certain, with the remedy. Each follows the sentence that says what fails.</summary>
internal static class Doubts
{
    public const string Guarded =
        "A test that the analyzers cannot work out may keep this from running. Test Inputs or Outputs directly, or change the code.";

    public const string Caught = "The code goes on only because it catches the exception. Test the widths first, or change the code.";

    public const string CompiledAway = "That is so in a build that keeps this conditional call. Change the code.";

    public const string Handed = "That is so if this function is called, and nothing catches the exception. Change one side.";

    public const string SomeBranch = "That is so on one of the branches that lead here. Make the branches agree, or test the width first.";

    public const string LaterPass = "That is so on a later pass of the loop, if there is one. Make each pass fit the next.";

    public const string EarlyPass = "That is so if an early pass of the loop takes this branch. Test the width first.";

    public const string SomePass = "That is so in a loop, if it makes enough passes. Pass other arguments.";

    public const string LazyElement = "That is so for an element of the query, if it is read. Filter the elements, or change the code.";

    public static string OnlyValue(string name, long value, bool canThicken)
    {
        string remedy = canThicken ? $"Make the other side as wide with Thick({name})" : "Change one side";
        return FormattableString.Invariant($"They fit only if {name} is {value}. {remedy}, or test {name} first.");
    }

    public static string AtSamples(string name, int first, int second) =>
        FormattableString.Invariant($"That happens when {name} is {first}, and at {second} too. Change one side.");

    public static string OneValueAtMost(string name) => $"The text fits for one value of {name} at most.";
}
