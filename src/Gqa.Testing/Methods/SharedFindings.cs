namespace Gqa.Testing.Methods;

/// <summary>What the methods keep from one model of a law to the next: one object of each type.</summary>
internal sealed class SharedFindings
{
    private readonly Dictionary<Type, object> byType = [];

    public T Of<T>()
        where T : class, new() => (T)(byType.GetValueOrDefault(typeof(T)) ?? (byType[typeof(T)] = new T()));
}
