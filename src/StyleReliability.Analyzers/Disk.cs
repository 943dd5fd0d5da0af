namespace StyleReliability.Analyzers;

#pragma warning disable RS1035 // Code can move between projects, and the compiler hands over only one of them.

/// <summary>The few things that the analyzer must ask of the disk to agree with the gate.</summary>
internal static class Disk
{
    private const long MaxBytes = 10 << 20;

    public static bool HasFile(string path) => File.Exists(path);

    /// <summary>The nearest folder at or above this one that has a <c>.git</c>.</summary>
    public static string? FindRepositoryRoot(string? folder)
    {
        while (folder is not null && !HasGit(folder))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }

    /// <summary><see langword="null"/> for a file that cannot be read, or that a scan would skip for its size.</summary>
    public static string? TryRead(string path)
    {
        try
        {
            return new FileInfo(path).Length is > 0 and <= MaxBytes ? File.ReadAllText(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool HasGit(string folder) =>
        Directory.Exists(Path.Combine(folder, ".git")) || File.Exists(Path.Combine(folder, ".git"));
}
