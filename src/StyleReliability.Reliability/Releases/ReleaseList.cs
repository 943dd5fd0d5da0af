using StyleReliability.Input;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Releases;

/// <summary>A release and the defects that were reported against it.</summary>
internal sealed record ReleaseDefects(VersionName Version, List<DefectRecord> Defects)
{
    public string Name => Version.Text;
}

/// <summary>A tracker's defects by release.</summary>
/// <param name="All">Oldest first.</param>
/// <param name="Requested">The one that the user named.</param>
/// <param name="Unversioned">The defects whose version is empty, a placeholder or a branch.</param>
internal sealed record ReleaseList(
    IReadOnlyList<ReleaseDefects> All,
    ReleaseDefects? Requested,
    IReadOnlyList<DefectRecord> Unversioned
)
{
    private const int DefaultDepth = 2;
    private const int MaxListed = 30;

    /// <summary><see langword="null"/> for an export without versions.</summary>
    public static ReleaseList? Create(
        List<DefectRecord> defects,
        string? asked,
        ImportDiagnostics diagnostics,
        string file
    )
    {
        if (diagnostics.VersionColumn is not { } column)
            return null;

        var wanted = asked is null ? null : VersionName.ParseAll(asked).FirstOrDefault() ?? VersionName.Parse(asked);
        var cells = defects
            .GroupBy(defect => defect.Version)
            .Select(same => (Versions: VersionName.ParseAll(same.Key).ToList(), Defects: same))
            .ToList();
        var unversioned = cells.Where(cell => cell.Versions.Count == 0).SelectMany(cell => cell.Defects).ToList();
        var naming = new ReleaseNaming(wanted, [.. cells.SelectMany(cell => cell.Versions)]);
        var releases = cells
            .Where(cell => cell.Versions.Count > 0)
            .Select(cell => (Release: naming.EarliestOf(cell.Versions), cell.Defects))
            .GroupBy(cell => cell.Release.Text, StringComparer.OrdinalIgnoreCase)
            .Select(same => new ReleaseDefects(same.First().Release, [.. same.SelectMany(cell => cell.Defects)]))
            .ToList();
        if (wanted is null)
            return releases.Count == 0 ? null : new(InOrder(releases), Requested: null, unversioned);
        if (releases.Count == 0)
            throw new InputException(
                $"the column {Quote(column)} is empty or holds only branches, so no defect belongs to a release; "
                    + "name another with --version-column, or take the whole log with --version-column none",
                file
            );

        var ordered = InOrder(releases);
        var own = ordered.Find(release => release.Name.Equals(naming.Wanted!.Text, StringComparison.OrdinalIgnoreCase));
        return new(ordered, own ?? throw Unknown(asked!, column, ordered, file), unversioned);
    }

    /// <summary>Each release's reports, on the clock of a log.</summary>
    public ReleaseHistory History(Calendar calendar, Func<DefectRecord, bool>? counts = null)
    {
        var releases = All.Select(release =>
                (
                    release.Name,
                    Times: release
                        .Defects.Where(counts ?? (_ => true))
                        .Select(defect => calendar.TimeOf(defect.Day))
                        .ToList()
                )
            )
            .Where(release => release.Times.Count > 0)
            .Select(release => new Release(release.Name, release.Times));
        return new(releases, calendar.TimeOf(calendar.Last), calendar.Day);
    }

    // Numbered releases go by their numbers. A named one goes before the first whose reports came later than its own.
    private static List<ReleaseDefects> InOrder(List<ReleaseDefects> releases)
    {
        var middles = releases.ToDictionary(
            release => release.Name,
            release => release.Defects.Select(defect => defect.Day).Order().ElementAt(release.Defects.Count / 2)
        );
        var numbered = releases
            .Where(release => release.Version.IsNumbered)
            .OrderBy(release => release.Version, Comparer<VersionName>.Create(VersionName.Compare));
        var named = new Queue<ReleaseDefects>(
            releases.Where(release => !release.Version.IsNumbered).OrderBy(release => middles[release.Name])
        );
        var ordered = new List<ReleaseDefects>();
        foreach (var release in numbered)
        {
            while (named.TryPeek(out var next) && middles[next.Name] < middles[release.Name])
                ordered.Add(named.Dequeue());
            ordered.Add(release);
        }

        return [.. ordered, .. named];
    }

    private static InputException Unknown(string asked, string column, List<ReleaseDefects> releases, string file)
    {
        var names = releases
            .AsEnumerable()
            .Reverse()
            .Select(release => $"{Truncate(release.Name, MaxListed)} ({release.Defects.Count:N0})");
        var problem = VersionName.IsBranch(asked)
            ? $"{Quote(asked)} is a branch, which never ends as a release does"
            : $"no defect has the release {Quote(asked)} under {Quote(column)}";
        return new($"{problem}; there are {FirstFew([.. names], MaxListed)}", file);
    }

    /// <summary>Says which release a version belongs to, at the depth of the one that was asked for.</summary>
    private sealed class ReleaseNaming
    {
        private readonly int depth;

        // "Sprint 4" and "iOS 4.2" are taken whole where the tracker has such names, so that "Android 4.2" stays apart.
        private readonly bool matchesText;

        public ReleaseNaming(VersionName? wanted, List<VersionName> versions)
        {
            depth = wanted is { IsNumbered: true } ? wanted.Numbers.Length : DefaultDepth;
            matchesText = wanted is not null && (!wanted.IsNumbered || HasRivalPrefix(wanted, versions));
            Wanted = matchesText ? wanted : wanted?.ToDepth(depth);
        }

        public VersionName? Wanted { get; }

        public VersionName EarliestOf(List<VersionName> versions)
        {
            var earliest = versions.Order(Comparer<VersionName>.Create(VersionName.Compare)).First();
            return matchesText && earliest.StartsWith(Wanted!.Text) ? Wanted : earliest.ToDepth(depth);
        }

        private bool HasRivalPrefix(VersionName wanted, List<VersionName> versions)
        {
            var namesakes = versions.FindAll(version => version.ToDepth(depth).Text == wanted.ToDepth(depth).Text);
            bool HasPrefix(VersionName version) =>
                char.IsLetter(version.Text[0]) && version.Text.Skip(1).Take(1).All(char.IsLetter);
            return HasPrefix(wanted)
                && namesakes.Exists(version => version.StartsWith(wanted.Text))
                && namesakes.Exists(version => HasPrefix(version) && !version.StartsWith(wanted.Text));
        }
    }
}
