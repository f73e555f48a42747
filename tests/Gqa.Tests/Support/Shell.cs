using System.Diagnostics;

namespace Gqa.Tests.Support;

/// <summary>Runs the tool as a process of its own, for what only a shell can set up: redirections, pipes and signals.</summary>
internal static class Shell
{
    /// <summary>Runs a bash script in a folder, with <c>gqa</c> as a function and its assembly in <c>$GQA</c>.</summary>
    public static ToolRun Run(TempFolder folder, string script)
    {
        var start = new ProcessStartInfo("bash", ["-c", "gqa() { dotnet \"$GQA\" \"$@\"; }\n" + script])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["GQA"] = typeof(Gqa.Cli.Tool).Assembly.Location },
        };
        using Process shell = Process.Start(start)!;
        Task<string> output = shell.StandardOutput.ReadToEndAsync(), error = shell.StandardError.ReadToEndAsync();
        if (!shell.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            shell.Kill(entireProcessTree: true);
            Assert.Fail($"The script hangs: {script}");
        }

        return new ToolRun(shell.ExitCode, output.Result, error.Result);
    }
}
