using System.Text;
using Gqa.Cli;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;
TextWriter output = FileDescriptors.IsInherited(FileDescriptors.Output)
    ? new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16)
    : new ClosedWriter();
TextWriter error = FileDescriptors.IsInherited(FileDescriptors.Error)
    ? TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
    : TextWriter.Null;

bool plain = Environment.GetEnvironmentVariable("TERM") == "dumb";
bool colour = !plain && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
bool progress = !plain && !Console.IsErrorRedirected;
using var interruption = new Interruption(error);
return Tool.Run(args, new Terminal(output, error, colour, progress, interruption.Token) { OpenInput = OpenInput });

static Stream OpenInput() => FileDescriptors.IsInherited(FileDescriptors.Input)
    ? Console.OpenStandardInput()
    : throw new IOException("Standard input is closed. Name a file in place of -.");
