namespace StyleReliability.Input.Files;

/// <summary>Makes a pipe seekable: in a temporary file, or in memory where no such file can be made.</summary>
internal static class Spool
{
    private const int BufferBytes = 1 << 16;

    /// <summary>It stops soon after the limit, and closes the source.</summary>
    public static Stream Copy(Stream source, long limit)
    {
        var copy = TryCreateFile() ?? (Stream)new MemoryStream();
        var buffer = new byte[BufferBytes];
        using (source)
        {
            while (copy.Position <= limit && source.Read(buffer) is > 0 and var count)
                Append(copy, buffer.AsSpan(0, count));
        }

        copy.Position = 0;
        return copy;
    }

    private static FileStream? TryCreateFile()
    {
        try
        {
            var path = Path.GetTempFileName();
            var onClose = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
            var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, BufferBytes, onClose);

            // Elsewhere .NET would delete it only on Dispose, which Ctrl-C skips. An open file outlives its name.
            if (!OperatingSystem.IsWindows())
                File.Delete(path);
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void Append(Stream copy, ReadOnlySpan<byte> bytes)
    {
        try
        {
            copy.Write(bytes);
            copy.Flush();
        }
        catch (IOException error)
        {
            throw new InputException(
                $"the temporary folder cannot hold the piped input ({InputException.CauseOf(error)}); "
                    + "make room there, or name a file",
                Path.GetTempPath()
            );
        }
    }
}
