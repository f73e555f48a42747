using System.Globalization;
using System.Runtime.InteropServices;

namespace Gqa.Cli.Streams;

/// <summary>The numbered streams that a process inherits.</summary>
internal static class FileDescriptors
{
    public const int Input = 0, Output = 1, Error = 2;

    private const int GetFlags = 1, CloseOnExec = 1;

    /// <summary>
    /// Whether the caller left it open. The runtime reuses the number of a closed one, for a file that it marks close-on-exec.
    /// </summary>
    public static bool IsInherited(int descriptor) => OperatingSystem.IsWindows() || (Control(descriptor, GetFlags) & CloseOnExec) == 0;

    public static string PathOf(int descriptor) => $"/dev/fd/{descriptor}";

    /// <summary>The descriptor that a path stands for, given that its folder has no links left in it.</summary>
    public static int? NamedBy(string path)
    {
        string? folder = Path.GetDirectoryName(path);
        bool listsDescriptors = folder == "/dev/fd" || folder == $"/proc/{Environment.ProcessId}/fd";
        bool isNumber = int.TryParse(Path.GetFileName(path), NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return listsDescriptors && isNumber ? number : null;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
