using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>
/// The lines that <c>[ExcludeFromCodeCoverage]</c> covers, from their own file or another of their project.
/// </summary>
internal sealed class CoverageExclusions(List<ScannedFile> files)
{
    private readonly HashSet<string?> projects =
    [
        .. files.Where(file => file.CodeLines!.ExcludesAssembly).Select(file => file.Source.Project.Path),
    ];

    private readonly HashSet<(string? Project, string Type)> types =
    [
        .. from file in files
        from type in file.CodeLines!.Types
        where type.IsExcluded
        select (file.Source.Project.Path, type.Name),
    ];

    public HashSet<int> LinesIn(ScannedFile file)
    {
        var project = file.Source.Project.Path;
        if (projects.Contains(project))
            return [.. Enumerable.Range(1, file.Measure.Lines)];

        var whole = file.CodeLines!.Types.Where(type => types.Contains((project, type.Name)));
        return
        [
            .. file.CodeLines.Excluded,
            .. whole.SelectMany(type => Enumerable.Range(type.First, Math.Max(0, type.Last - type.First + 1))),
        ];
    }
}
