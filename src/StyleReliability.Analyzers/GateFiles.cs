namespace StyleReliability.Analyzers;

/// <summary>The gate's settings and baseline among a project's additional files. Each is read once, when it is needed.</summary>
internal sealed class GateFiles
{
    private readonly Lazy<StoredBaseline?> baseline;
    private readonly AdditionalText? settingsFile;
    private readonly AdditionalText? baselineFile;
    private string? settingsProblem;
    private string? baselineProblem;

    public GateFiles(IEnumerable<AdditionalText> files)
    {
        settingsFile = files.FirstOrDefault(file => Path.GetFileName(file.Path) == RepositoryGate.FileName);
        Settings = TryRead(settingsFile, RepositoryGate.Read, out settingsProblem);
        baselineFile = Settings?.BaselinePath is { } path
            ? files.FirstOrDefault(file => Path.GetFullPath(file.Path) == path)
            : null;
        baseline = new(() => TryRead(baselineFile, StoredBaseline.Read, out baselineProblem));
    }

    public RepositoryGate? Settings { get; }

    public bool HasBaseline => baselineFile is not null;

    public StoredBaseline? Baseline => baseline.Value;

    /// <summary>Why a file is not used, if it is one of the two and cannot be read.</summary>
    public string? ProblemWith(AdditionalText file)
    {
        if (file == settingsFile)
            return settingsProblem;
        return file == baselineFile && Baseline is null ? baselineProblem : null;
    }

    private static T? TryRead<T>(AdditionalText? file, Func<AdditionalText, T> read, out string? problem)
        where T : class
    {
        problem = null;
        try
        {
            return file is null ? null : read(file);
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException)
        {
            problem = $"{Path.GetFileName(file!.Path)} is not used, as {error.Message.TrimEnd('.')}";
            return null;
        }
    }
}
