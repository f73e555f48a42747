using System.Runtime.InteropServices;
using System.Text;

namespace Gqa.Cli.Streams;

internal enum FileKind
{
    Regular,
    Pipe,

    /// <summary>A terminal, a socket or another device.</summary>
    Other,
}

/// <summary>What .NET does not tell of a file. Two names of one file, hard links included, have one <see cref="Identity"/>.</summary>
internal sealed record FileStatus(FileKind Kind, (ulong Device, ulong Inode) Identity, (uint User, uint Group) Owner, uint Links)
{
    private const int WorkingFolder = -100, BasicFields = 0x7FF;
    private const int KindMask = 0xF000, RegularBits = 0x8000, PipeBits = 0x1000;

    /// <summary>
    /// The status of the file that a path leads to. Null if there is none, or the system is not a Linux with <c>statx</c>.
    /// </summary>
    public static FileStatus? Of(string path)
    {
        if (!OperatingSystem.IsLinux())
            return null;
        try
        {
            if (Statx(WorkingFolder, Encoding.UTF8.GetBytes(path + '\0'), 0, BasicFields, out Fields file) != 0)
                return null;
            FileKind kind = (file.Mode & KindMask) switch
            {
                RegularBits => FileKind.Regular,
                PipeBits => FileKind.Pipe,
                _ => FileKind.Other,
            };
            return new FileStatus(kind, (file.Device, file.Inode), (file.User, file.Group), file.Links);
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Fields fields);

    /// <summary>Unlike that of <c>stat</c>, this layout is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Fields
    {
        [FieldOffset(16)] public uint Links;
        [FieldOffset(20)] public uint User;
        [FieldOffset(24)] public uint Group;
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public ulong Inode;
        [FieldOffset(136)] public ulong Device;
    }
}
