using System.Runtime.InteropServices;
using System.Text;
using Gqa.Cli;

using var cancellation = new CancellationTokenSource();

// The first signal asks the work to stop, so that no report is left half-written. A second one ends the process.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
bool plain = Environment.GetEnvironmentVariable("TERM") == "dumb";
bool colour = !plain && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
return Tool.Run(args, new Terminal(output, error, colour, ShowsProgress: !plain && !Console.IsErrorRedirected, cancellation.Token));
