using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>How to recognise a tracker's export, and where it says that an issue is a bug.</summary>
/// <param name="Signs">Columns that it has, all of them.</param>
/// <param name="UsesLabels">Whether labels can mark a bug. Where every issue has a type, they do not.</param>
internal sealed record Tracker(string Name, string[] Signs, bool UsesLabels)
{
    public static readonly Tracker Unknown = new("List of defects", [], UsesLabels: true);

    private static readonly Tracker[] Known =
    [
        new("Jira export", ["issuetype worktype", "created"], UsesLabels: false),
        new("Azure DevOps export", ["workitemtype systemworkitemtype"], UsesLabels: false),
        new("GitLab export", ["createdatutc iid"], UsesLabels: true) { NumbersByProject = true },
        new("GitHub export", ["createdat", "number statereason"], UsesLabels: true) { NumbersByProject = true },
        new("Bugzilla export", ["bugid", "opened opendate creationts"], UsesLabels: false),
    ];

    public bool NumbersByProject { get; private init; }

    public static Tracker Of(Table table) =>
        Array.Find(Known, tracker => Array.TrueForAll(tracker.Signs, sign => table.Find(new(sign)) >= 0)) ?? Unknown;
}
