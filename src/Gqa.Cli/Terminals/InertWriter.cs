using System.Text;
using Gqa.Language;

namespace Gqa.Cli.Terminals;

/// <summary>Passes text on with whatever would act on a terminal or a CI runner escaped.</summary>
internal sealed class InertWriter : TextWriter
{
    private readonly TextWriter inner;
    private readonly InertText text;

    public InertWriter(TextWriter inner, Func<char, string> escape)
    {
        this.inner = inner;
        text = new InertText(escape);
        NewLine = "\n";
    }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => inner.Write(text.Next(value?.Replace("\r\n", "\n") ?? ""));

    public override void Flush() => inner.Flush();
}
