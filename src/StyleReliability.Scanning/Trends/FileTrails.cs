using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Trends;

internal sealed record CommittedEdit(Commit Commit, FileEdit Edit);

/// <summary>Follows each file through the renames of some commits, and gathers its edits under all its names.</summary>
internal sealed class FileTrails
{
    private readonly Dictionary<string, Trail> byFirstPath = [];

    // A former name stays until another file takes it, since a branch may still edit the file under that name.
    private readonly Dictionary<string, Trail> byLastPath = [];

    /// <param name="commits">Oldest first.</param>
    public FileTrails(IEnumerable<Commit> commits)
    {
        foreach (var commit in commits)
        {
            // Files may swap names, so all are looked up before any has its new one.
            var edits = FileEdit.From(commit.Changes).ConvertAll(edit => (Edit: edit, Trail: TrailOf(edit.Before)));
            foreach (var (edit, trail) in edits)
            {
                trail.Edits.Add(new(commit, edit));
                if (edit.After is { } after)
                    byLastPath[after.Path] = trail;
            }
        }
    }

    /// <summary>The path that a file had before the commits; <see langword="null"/> if they made it or left it alone.</summary>
    public string? OriginOf(string path) => byLastPath.GetValueOrDefault(path)?.FirstPath;

    /// <summary>Those of a file with these paths before and after the commits, newest first.</summary>
    public List<CommittedEdit> EditsOf(string? firstPath, string? lastPath)
    {
        Trail?[] trails =
        [
            byFirstPath.GetValueOrDefault(firstPath ?? ""),
            byLastPath.GetValueOrDefault(lastPath ?? ""),
        ];
        return [.. trails.OfType<Trail>().Distinct().SelectMany(trail => trail.Edits).Reverse()];
    }

    private Trail TrailOf(FileVersion? version)
    {
        if (version is null)
            return new(firstPath: null);
        if (!byLastPath.TryGetValue(version.Path, out var trail))
            trail = byLastPath[version.Path] = byFirstPath[version.Path] = new(version.Path);
        return trail;
    }

    private sealed class Trail(string? firstPath)
    {
        public string? FirstPath => firstPath;

        public List<CommittedEdit> Edits { get; } = [];
    }
}
