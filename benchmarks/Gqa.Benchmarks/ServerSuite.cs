using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Gqa.Benchmarks;

/// <summary>
/// <c>gqa lsp</c> as a process, from the keystroke to the verdict, beside <c>gqa check</c> on the same file.
/// <c>GQA_TOOL</c> names an installed tool to run in place of the portable one that was just built.
/// </summary>
internal sealed class ServerSuite() : Suite("server")
{
    private static readonly string[] Tool = Environment.GetEnvironmentVariable("GQA_TOOL") is { } installed
        ? [installed]
        : ["dotnet", typeof(Cli.Tool).Assembly.Location];

    public override IEnumerable<Figure> Run()
    {
        foreach ((int laws, double target) in new[] { (1_000, 0.05), (10_000, 0.3) })
        {
            string[] lines = [.. Enumerable.Range(0, laws).Select(TrueLaw).Prepend("let noisy(v) = id * gaussian(0, v) ; add")];
            double whole = CheckWhole(lines);
            using var editor = new Typist(lines);
            double[] times = [.. Enumerable.Range(0, 60).Select(_ => editor.BreakALaw()).Order()];
            double median = times[times.Length / 2], slow = times[times.Length * 9 / 10];
            string result = $"{Cost.Time(median)}, nine in ten within {Cost.Time(slow)}; {whole / median:0}× as fast as gqa check";
            yield return new Figure($"verdict on an edited law among {laws:N0}", result, Cost.Time(target), median <= target);
            if (laws == 1_000)
                yield return Memory(editor);
        }
    }

    /// <summary>Closed laws, and laws in one and two real parameters.</summary>
    private static string TrueLaw(int i) => (i % 4) switch
    {
        0 => $"rule law{i} : gaussian(0, {i}) * normal ; add = gaussian(0, {i + 1})",
        1 => $"rule law{i}(k) : scalar(k) ; scalar({i}) = scalar({i} * k)",
        2 => $"rule law{i} : scalar({i}) ; copy = copy ; scalar({i}) * scalar({i})",
        _ => $"rule law{i}(u, v) : noisy(u) ; noisy({i} * v) = noisy(u + {i} * v)",
    };

    private static double CheckWhole(string[] lines)
    {
        string folder = Directory.CreateTempSubdirectory("gqa-").FullName, path = Path.Combine(folder, "laws.gqa");
        File.WriteAllLines(path, lines);
        double seconds = Measure.Process(Tool[0], [.. Tool[1..], "check", path]).Seconds;
        Directory.Delete(folder, recursive: true);
        return seconds;
    }

    /// <summary>The resident size swings with each collection, so the peaks of two stretches of edits are compared.</summary>
    private static Figure Memory(Typist editor)
    {
        long[] sizes = [.. Enumerable.Range(0, 1000).Select(_ => SizeAfterAnEdit())];
        double early = sizes[..250].Max(), late = sizes[750..].Max();
        string result = $"{late / early:0.00}× ({early / 1e6:0} MB, then {late / 1e6:0} MB)";
        return new Figure("peak memory in the last 250 of 1,000 edits, against the first 250", result, "1.1×", late <= 1.1 * early);

        long SizeAfterAnEdit()
        {
            editor.BreakALaw();
            return editor.ResidentBytes();
        }
    }

    /// <summary>An editor with inlay hints, such as VS Code, that has one file open and fully checked.</summary>
    private sealed class Typist : IDisposable
    {
        private const string Uri = "untitled:laws.gqa";

        private readonly Process server;
        private readonly int laws;
        private int version;
        private int? broken;

        public Typist(string[] lines)
        {
            laws = lines.Length - 1;
            var start = new ProcessStartInfo(Tool[0], [.. Tool[1..], "lsp"]);
            start.RedirectStandardInput = start.RedirectStandardOutput = true;
            server = Process.Start(start)!;
            var capabilities = new { workspace = new { inlayHint = new { refreshSupport = true } } };
            Send(new { id = 1, method = "initialize", @params = new { capabilities } });
            Notify("didOpen", new { textDocument = new { uri = Uri, version, text = string.Join('\n', lines) + "\n" } });
            Await("\"pending\":0");
        }

        /// <summary>Makes one more law false, in a way never seen before, mends the last, and gives the seconds to the verdict.</summary>
        public double BreakALaw()
        {
            int law = (int)(++version * 7919L % laws);
            List<object> contentChanges = [Line(law, $"rule law{law}(k) : normal ; scalar(k) = gaussian(0, k^2 + {version})")];
            if (broken is { } earlier)
                contentChanges.Add(Line(earlier, TrueLaw(earlier)));
            broken = law;
            var clock = Stopwatch.StartNew();
            Notify("didChange", new { textDocument = new { uri = Uri, version }, contentChanges });
            Await($"law{law} is refuted");
            double seconds = clock.Elapsed.TotalSeconds;
            Await("\"pending\":0");
            return seconds;

            static object Line(int law, string text) =>
                new { range = new { start = new { line = law + 1, character = 0 }, end = new { line = law + 1, character = 999 } }, text };
        }

        public long ResidentBytes()
        {
            server.Refresh();
            return server.WorkingSet64;
        }

        public void Dispose()
        {
            server.StandardInput.Close();
            server.WaitForExit();
            server.Dispose();
        }

        private void Notify(string method, object parameters) => Send(new { method = "textDocument/" + method, @params = parameters });

        private void Send(object message)
        {
            string body = JsonSerializer.Serialize(message);
            server.StandardInput.Write($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");
            server.StandardInput.Flush();
        }

        // The server writes ASCII, so bytes are characters.
        private void Await(string text)
        {
            char[] body;
            do
            {
                string header = server.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The server has ended.");
                body = new char[int.Parse(header.Split(' ')[1], CultureInfo.InvariantCulture)];
                server.StandardOutput.ReadLine();
                server.StandardOutput.ReadBlock(body);
            }
            while (body.AsSpan().IndexOf(text) < 0);
        }
    }
}
