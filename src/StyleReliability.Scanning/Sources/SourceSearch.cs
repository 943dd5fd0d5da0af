using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>The files to measure under the paths that the user named, each once.</summary>
internal sealed class SourceSearch
{
    private readonly ScanOptions options;
    private readonly FolderProjects projects;

    public SourceSearch(IReadOnlyList<string> paths, ScanOptions options)
    {
        if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
            throw new InputException("there is no such file or folder; check the path", missing);

        this.options = options;
        projects = new(options.Symbols);
        var folders = paths.Select(path => Paths.FolderOf(FullPathOf(path))).ToList();
        Root = Paths.CommonAncestor(folders);
        Sources = [.. paths.SelectMany(Required).GroupBy(source => source.FullPath).Select(Joined)];
    }

    /// <summary>The nearest folder that holds all the paths.</summary>
    public string Root { get; }

    public List<Source> Sources { get; }

    public List<SkippedFile> Skipped { get; } = [];

    public List<string> Warnings { get; } = [];

    public static string DescribeSkipped(List<SkippedFile> skipped) =>
        skipped.Count == 0 ? "" : $" ({FirstFew(skipped.ConvertAll(file => $"{file.Path}: {file.Reason}"), 2)})";

    private static string FullPathOf(string path) =>
        OperatingSystem.IsLinux() ? Paths.Full(path) : Paths.AsOnDisk(Paths.Full(path));

    private Source Joined(IEnumerable<Source> readings) =>
        !options.Sees(Capability.InactiveBranches) || !readings.Skip(1).Any()
            ? readings.First()
            : readings.First() with
            {
                OtherParseOptions = [.. readings.Skip(1).Select(other => other.Project.ParseOptions)],
            };

    private List<Source> Required(string path) =>
        Find(path) is [_, ..] found
            ? found
            : throw new InputException(
                $"there is no C# code to scan here{DescribeSkipped(Skipped)}; check the path",
                path
            );

    private List<Source> Find(string path)
    {
        var full = FullPathOf(path);
        if (Directory.Exists(full))
            return new FolderWalk(Skip, Warn, options).Files(full).ConvertAll(InFolder);
        if (Source.IsMeasured(full))
            return [InFolder(full)];
        if (Path.GetExtension(full).ToLowerInvariant() is ".csproj" or ".sln" or ".slnx")
            return BuildProjects.Load(path, options, Skip);
        throw new InputException(
            "this cannot be scanned; name a folder, or a .cs, .razor, .cshtml, .csproj, .sln or .slnx file",
            path
        );
    }

    private Source InFolder(string file) =>
        new(file, projects.FindFor(file))
        {
            HasAllBranches = options.Symbols.Count == 0 && options.Sees(Capability.InactiveBranches),
        };

    private void Skip(string file, string reason) => Skipped.Add(new(Paths.Relative(Root, file), reason));

    private void Warn(string warning)
    {
        if (!Warnings.Contains(warning))
            Warnings.Add(warning);
    }
}
