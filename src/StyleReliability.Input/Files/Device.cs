using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Win32.SafeHandles;

namespace StyleReliability.Input.Files;

/// <summary>An output that must be written in place and never replaced: a device, a pipe, or a file descriptor.</summary>
internal static partial class Device
{
    private const int MaxLinks = 40;
    private const int BrokenPipe = 32;
    private const int WriteOnly = 1;
    private const int CloseOnExec = 0x80000;
    private const int Octal = 8;
    private const int StandardOutput = 1;
    private const int StandardError = 2;

    /// <summary>The device that a path names or links to; <see langword="null"/> for any other file.</summary>
    public static string? Find(string path)
    {
        var full = Path.GetFullPath(path);
        for (var links = 0; links < MaxLinks && !IsDevicePath(full); links++)
        {
            if (new FileInfo(full).LinkTarget is not { } target)
                return null;
            full = Path.GetFullPath(target, Path.GetDirectoryName(full)!);
        }

        return IsDevicePath(full) ? full : null;
    }

    /// <summary>Whether the path leads to a descriptor that the tool was given to write to.</summary>
    public static bool IsOutput(string path) =>
        DescriptorOf(Find(path)) is { } number
        && (number is StandardOutput or StandardError || (FlagsOf(number) & WriteOnly) > 0);

    /// <summary>Opens what is at a path, unless it is an ordinary file or nothing is there.</summary>
    public static Stream? TryOpen(string path)
    {
        if (Find(path) is not { } device)
            return TryOpenNamedPipe(path);

        return DescriptorOf(device) switch
        {
            null => OpenInPlace(device),
            StandardOutput => Console.OpenStandardOutput(),
            StandardError => Console.OpenStandardError(),
            { } number => OpenDescriptor(number),
        };
    }

    /// <summary>Writes to what <see cref="TryOpen"/> gave. A reader may leave early, as <c>head</c> does.</summary>
    public static void Write(Stream device, Action<Stream> write)
    {
        try
        {
            write(device);

            // A FileStream keeps its own position. Taking its handle passes that on to the next writer.
            _ = (device as FileStream)?.SafeFileHandle;
        }
        catch (IOException error) when (error.HResult == BrokenPipe && !OperatingSystem.IsWindows())
        {
            // Standard output ignores this too, so that the exit code stays the verdict.
        }
    }

    private static bool IsDevicePath(string full) => DevicePath().IsMatch(full);

    private static int? DescriptorOf(string? device) =>
        device switch
        {
            "/dev/stdout" => StandardOutput,
            "/dev/stderr" => StandardError,
            not null when DescriptorPath().Match(device).Groups["number"] is { Success: true } number => int.Parse(
                number.Value,
                CultureInfo.InvariantCulture
            ),
            _ => null,
        };

    private static FileStream OpenInPlace(string path) =>
        new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    // .NET shows a named pipe as an empty file that cannot seek.
    private static FileStream? TryOpenNamedPipe(string path)
    {
        if (new FileInfo(Paths.ResolveLinks(Paths.Full(path))) is not { Exists: true, Length: 0, IsReadOnly: false })
            return null;

        var stream = OpenInPlace(path);
        if (!stream.CanSeek)
            return stream;
        stream.Dispose();
        return null;
    }

    // Linux would open the path anew, and write over the start of a log that the shell appends to.
    private static FileStream OpenDescriptor(int number) =>
        OperatingSystem.IsLinux() && !IsInherited(number)
            ? throw new IOException("no such descriptor was passed to the tool")
            : new(new SafeFileHandle(number, ownsHandle: false), FileAccess.Write, bufferSize: 0);

    // The runtime's own descriptors close on exec, so none that has that flag came from the caller.
    private static bool IsInherited(int number) => (FlagsOf(number) & CloseOnExec) == 0;

    // Only Linux tells them, and only of a descriptor that is open.
    private static int? FlagsOf(int number)
    {
        var info = $"/proc/self/fdinfo/{number}";
        if (!File.Exists(info))
            return null;

        var flags = File.ReadLines(info).First(line => line.StartsWith("flags:", StringComparison.Ordinal));
        return Convert.ToInt32(flags.Split(':')[1].Trim(), Octal);
    }

    [GeneratedRegex(@"^(/dev/(?!shm/)|/proc/[^/]+/fd/[0-9]+$|\\\\\.\\)")]
    private static partial Regex DevicePath();

    [GeneratedRegex("^/(dev|proc/self)/fd/(?<number>[0-9]{1,9})$")]
    private static partial Regex DescriptorPath();
}
