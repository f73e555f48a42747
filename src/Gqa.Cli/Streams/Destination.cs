using System.Text;
using Gqa.Cli.Terminals;
using Gqa.Files;
using Gqa.Language;

namespace Gqa.Cli.Streams;

/// <summary>Where an option sends a report or a picture: a file, which is replaced, or a stream, which is added to.</summary>
internal sealed class Destination
{
    private readonly string option, path;
    private readonly Place place;
    private readonly int? descriptor;

    /// <summary>Refuses a path that cannot be written, before any long work starts.</summary>
    public Destination(string option, string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new UsageException($"The path after {option} is empty. Name the file to write, or - for standard output.");
        this.option = option;
        this.path = path;
        place = IsDash ? Place.Of(FileDescriptors.Output) : new Place(path);
        descriptor = IsDash ? FileDescriptors.Output : place.Descriptor ?? RedirectedHere();
        if (descriptor is null)
            CheckFile();
        else if (!FileDescriptors.IsInherited(descriptor.Value))
            throw new UsageException($"Cannot write '{path}': that stream is closed. Name a file.");
    }

    /// <summary>Whether it is <c>-</c>, which has standard output to itself.</summary>
    public bool IsDash => path == Terminal.Dash;

    public bool IsStream => descriptor is not null || place.IsSpecial;

    /// <summary>Refuses two documents in one place, where one would be lost or neither could be read.</summary>
    public void CheckApartFrom(Destination other)
    {
        // Standard output and error often share a terminal or a log, and are still two streams.
        bool bothInherited = descriptor is not null && other.descriptor is not null;
        bool shared = bothInherited ? descriptor == other.descriptor : place.IsSameAs(other.place);
        if (shared && place.RealPath != "/dev/null")
            throw new UsageException($"{other.option} and {option} both write to '{path}'. Give each a file of its own.");
    }

    public void CheckSpares(Place input, string name)
    {
        // One terminal or socket may well be both read and written.
        if (place.Status?.Kind != FileKind.Other && place.IsSameAs(input))
            throw new UsageException($"{option} '{path}' would overwrite the input '{name}'. Give the output a name of its own.");
    }

    /// <summary>
    /// Writes a document. A stream may end on a terminal or in a log, so it gets the text inert, by the escapes of its format.
    /// </summary>
    public void Write(string text, Func<char, string> escape, Terminal terminal)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        try
        {
            if (IsStream)
                Append(new InertText(escape).Next(text.Replace("\r\n", "\n")), terminal);
            else
                WholeFile.Write(place, text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(error);
        }
    }

    private void Append(string text, Terminal terminal)
    {
        if (descriptor is FileDescriptors.Output or FileDescriptors.Error)
        {
            TextWriter writer = descriptor == FileDescriptors.Output ? terminal.RawOut : terminal.RawError;
            writer.Write(text);
            writer.Flush();
            return;
        }

        using var stream = new FileStream(place.RealPath, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
        stream.Write(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>In <c>--junit log >> log</c>, replacing the file would lose the log and all that is printed.</summary>
    private int? RedirectedHere()
    {
        if (place.Status?.Kind != FileKind.Regular)
            return null;
        if (Place.Of(FileDescriptors.Output).IsSameAs(place))
            return FileDescriptors.Output;
        return Place.Of(FileDescriptors.Error).IsSameAs(place) ? FileDescriptors.Error : null;
    }

    private void CheckFile()
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new UsageException($"'{path}' is not a file name. Name the file to write.");
        if (!Directory.Exists(Path.GetDirectoryName(place.RealPath)))
            throw new UsageException($"Cannot write '{path}': its folder does not exist. Create the folder first.");

        // In 'gqa check --junit a.gqa b.gqa' the report's name was forgotten.
        if (Array.Find([path, place.RealPath], TextFiles.IsTheory) is { } theory)
            throw new UsageException($"{option} would overwrite the theory file '{theory}'. Give the output a name of its own.");
        try
        {
            // A rename would replace even a file that is read-only.
            if (!place.IsSpecial && File.Exists(place.RealPath))
                File.OpenHandle(place.RealPath, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }
        catch (UnauthorizedAccessException error)
        {
            throw CannotWrite(error);
        }
    }

    private IOException CannotWrite(Exception error) =>
        new($"Cannot write '{path}'. Check its permissions and the free space. ({error.Message})", error);
}
