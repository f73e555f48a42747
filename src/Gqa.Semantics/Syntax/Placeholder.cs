namespace Gqa.Syntax;

/// <summary>
/// Stands for every diagram of a class while a lambda builds a law around it. It has widths and no inside,
/// and a <see cref="Watch"/> records any try to look, even if the lambda catches the exception.
/// </summary>
internal sealed class Placeholder(string name, DiagramClass diagramClass, int inputs, int outputs, Usage usage)
    : Abbreviation(() => throw Watch.Inspected(), inputs, outputs, usage)
{
    public string Name { get; } = name;

    public DiagramClass Class { get; } = diagramClass;

    public override Diagram Body => throw Watch.Inspected();

    /// <summary>Lasts on this thread until it is disposed.</summary>
    public sealed class Watch : IDisposable
    {
        [ThreadStatic]
        private static Watch? current;

        private readonly Watch? outer = current;

        public Watch() => current = this;

        public bool SawInspection { get; private set; }

        /// <summary>For a question whose answer may depend on a placeholder's inside.</summary>
        public static void Note() => current?.SawInspection = true;

        public static Exception Inspected()
        {
            Note();
            return new NotSupportedException("The prover's placeholder for a diagram can be composed, but has no inside.");
        }

        public void Dispose() => current = outer;
    }
}
