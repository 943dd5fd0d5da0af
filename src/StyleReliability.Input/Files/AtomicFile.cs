using System.Runtime.InteropServices;

namespace StyleReliability.Input.Files;

/// <summary>Writes a file whole or not at all, even when the run is interrupted.</summary>
internal static class AtomicFile
{
    /// <summary>In UTF-8 without a mark, and with the same line ends on every system.</summary>
    public static void WriteLines(Stream stream, IEnumerable<string> lines)
    {
        using var writer = new StreamWriter(stream, new System.Text.UTF8Encoding(false), leaveOpen: true)
        {
            NewLine = "\n",
        };
        foreach (var line in lines)
            writer.WriteLine(line);
    }

    public static void Write(string path, Action<Stream> write)
    {
        var full = Path.GetFullPath(path);
        if (Directory.Exists(full))
            throw new InputException("this is a folder; name a file to write", path);
        OverwriteGuard.BeforeWriting(path);
        try
        {
            using var device = Device.TryOpen(full);
            if (device is null)
                Replace(full, write);
            else
                Device.Write(device, write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"the file cannot be written ({InputException.CauseOf(error)}); choose another place",
                path
            );
        }
    }

    private static void Replace(string full, Action<Stream> write)
    {
        var target = File.Exists(full) ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full : full;
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        var draft = Path.Combine(Path.GetDirectoryName(target)!, "." + Path.GetRandomFileName());
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
                write(stream);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
