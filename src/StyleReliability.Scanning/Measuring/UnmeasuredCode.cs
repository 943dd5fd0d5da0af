using StyleReliability.Input.Files;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>A file, folder or project that a scan was asked for, and could not measure in full.</summary>
internal sealed record UnmeasuredCode(string FullPath, string Reason)
{
    /// <summary>The file or folder that holds the code.</summary>
    public string Scope => Project.IsProjectFile(FullPath) ? Path.GetDirectoryName(FullPath)! : FullPath;

    /// <summary>What was skipped, and what syntax errors hide.</summary>
    public static IEnumerable<UnmeasuredCode> In(Scan scan)
    {
        foreach (var file in scan.Skipped.Where(file => file.HidesCode))
            yield return new(Paths.Full(Path.Combine(scan.Root, file.Path)), file.Reason);

        foreach (var file in scan.Files)
        {
            if (HiddenCode.FindCause(file) is { } cause)
                yield return new(file.FullPath, cause);
        }
    }

    /// <summary>The code of one project: its folder, or each file where the folder holds the whole scan.</summary>
    public static IEnumerable<UnmeasuredCode> InProject(IReadOnlyList<ScannedFile> files, Scan scan, string reason)
    {
        var folder = Path.GetDirectoryName(files[0].Source.Project.Path);
        var isApart = folder is not null && !Paths.IsUnder(scan.Root, folder);
        return files
            .Select(file => isApart && Paths.IsUnder(file.FullPath, folder!) ? folder! : file.FullPath)
            .Distinct()
            .Select(path => new UnmeasuredCode(path, reason));
    }

    /// <summary>The pattern for <c>exclude</c> that leaves out just this.</summary>
    public string PatternFrom(string folder)
    {
        var pattern = Paths.Relative(folder, FullPath).Replace("[", @"\[", StringComparison.Ordinal);
        return pattern.Contains('/') && pattern[0] != '!' ? pattern : "./" + pattern;
    }
}
