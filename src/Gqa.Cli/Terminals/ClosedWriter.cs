using System.Text;

namespace Gqa.Cli.Terminals;

/// <summary>Stands for a standard output that the caller closed, which is an error only once there is something to print.</summary>
internal sealed class ClosedWriter : TextWriter
{
    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => throw new IOException("Standard output is closed. To discard it, send it to /dev/null.");
}
