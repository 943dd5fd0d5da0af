namespace StyleReliability.Input.Files;

/// <summary>
/// Stops a run as soon as it reads a file that it is going to overwrite. Settings, folders, globs and model files all
/// lead to inputs that no command line shows. It holds for the current thread, and those that it starts.
/// </summary>
internal sealed class OverwriteGuard : IDisposable
{
    private static readonly AsyncLocal<OverwriteGuard?> Current = new();

    private readonly HashSet<string> reports;
    private readonly HashSet<string> others;

    /// <param name="reports">The files that are written after the run.</param>
    /// <param name="others">Those that the run itself writes.</param>
    public OverwriteGuard(IEnumerable<string> reports, IEnumerable<string> others)
    {
        this.reports = [.. reports.Where(IsStored).Select(Identify)];
        this.others = [.. others.Where(IsStored).Select(Identify)];
        Current.Value = this;
    }

    /// <summary>One spelling for all the paths that lead to a file.</summary>
    public static string Identify(string path)
    {
        if (!IsStored(path))
            return path;
        var real = Paths.ResolveLinks(Paths.Full(path));
        return OperatingSystem.IsLinux() ? real : Paths.AsOnDisk(real);
    }

    public static InputException WouldBeLost(string path) =>
        new("this is also an input, which would be lost; choose another name for the output", path);

    public static void BeforeReading(string path)
    {
        if (Current.Value is { } guard && (Holds(guard.reports, path) || Holds(guard.others, path)))
            throw WouldBeLost(path);
    }

    public static void BeforeWriting(string path)
    {
        if (Current.Value is { } guard && Holds(guard.reports, path))
            throw new InputException("two outputs go to the same place; give each its own", path);
    }

    public void Dispose() => Current.Value = null;

    /// <summary>Whether it is a file that keeps what is written, and no device.</summary>
    public static bool IsStored(string path) => Device.Find(path) is null;

    private static bool Holds(HashSet<string> files, string path) => files.Count > 0 && files.Contains(Identify(path));
}
