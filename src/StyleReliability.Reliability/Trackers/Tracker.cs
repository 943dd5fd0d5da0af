namespace StyleReliability.Reliability.Trackers;

/// <summary>A tracker whose words are in the vocabulary, in the file of its name.</summary>
/// <param name="TellingColumns">Columns that its exports have, all of them, in its own spelling.</param>
/// <param name="Advice">How to export the date of creation.</param>
internal sealed record Tracker(string Name, Meaning[] TellingColumns, string Advice)
{
    /// <summary>Heads the day on which the issues were read from a tracker's API.</summary>
    public const string CompleteUpToHeading = "Complete up to";

    /// <summary>Heads the query that narrowed them, if one did.</summary>
    public const string QueryHeading = "Downloaded with query";

    /// <summary>A list that somebody keeps by hand, or an export that is not recognised.</summary>
    public static readonly Tracker Any = new("any", [], "export the date of creation too") { UsesLabels = true };

    /// <summary>
    /// Where trackers give one spelling different meanings, the first here decides for a list of unknown origin.
    /// </summary>
    public static readonly IReadOnlyList<Tracker> All =
    [
        Any,
        new("Jira", [Meaning.Type, Meaning.Created], "in the issue search, add {0} under Columns, or export all fields")
        {
            PageSizes = [1000],
        },
        new("Azure DevOps", [Meaning.Type], "in the query, add {0} under Column options"),
        new("GitLab", [Meaning.Id, Meaning.Created], "export the issue list as CSV, which has {0}")
        {
            UsesLabels = true,
            NumbersByProject = true,
            PageSizes = [20, 100],
        },
        new("GitHub", [Meaning.Id, Meaning.Created], "add {0} to the fields of 'gh issue list --json'")
        {
            UsesLabels = true,
            NumbersByProject = true,
            PageSizes = [30, 100],
        },
        new("Bugzilla", [Meaning.Id, Meaning.Created], "under the search results, choose Change Columns and add {0}")
        {
            HoldsOnlyDefects = true,
        },
        new(
            "YouTrack",
            [Meaning.Id, Meaning.Type, Meaning.Status],
            "export the issues to CSV with all fields, which has {0}"
        ),
        new("Linear", [Meaning.Id, Meaning.Category, Meaning.Labels], "export the issues as CSV, which has {0}")
        {
            UsesLabels = true,
        },
        new(
            "Redmine",
            [Meaning.Id, Meaning.Type, Meaning.Title],
            "in the issue list, add {0} under Options, or export all columns"
        ),
        new(
            "MantisBT",
            [Meaning.Id, Meaning.Category, Meaning.Severity, Meaning.Created],
            "under My Account, Manage Columns, add date_submitted ({0}) to the CSV columns"
        )
        {
            HoldsOnlyDefects = true,
        },
    ];

    /// <summary>Whether labels can mark a bug. Where every issue has a type, they do not.</summary>
    public bool UsesLabels { get; private init; }

    /// <summary>
    /// Whether each project's issues are numbered from 1, so that the same number on another day is another issue.
    /// </summary>
    public bool NumbersByProject { get; private init; }

    /// <summary>Whether an issue is a defect unless it says otherwise.</summary>
    public bool HoldsOnlyDefects { get; private init; }

    /// <summary>The numbers of rows at which it cuts a list off without saying so: by default, and at most.</summary>
    public int[] PageSizes { get; private init; } = [];

    public string SourceName => this == Any ? "List of defects" : $"{Name} export";
}
