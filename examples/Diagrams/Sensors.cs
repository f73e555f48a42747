using Gqa;
using static Gqa.Diagrams;

internal static class Sensors
{
    // The analyzers infer n -> n from the code.
    public static Diagram Noisy(int n, Number variance) => Wires(n) * Gaussian(0, variance).Thick(n) >> Add.Thick(n);

    // A declared arity is checked here, and trusted in other assemblies.
    [Arity("1", "n")]
    public static Diagram Fan(int n) => n == 0 ? Discard : Copy >> Id * Fan(n - 1);
}
