using System.Net;
using System.Text.Json;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// GitLab, by its doc/api/issues.md ("List project issues", "List group issues") and doc/api/rest/_index.md
/// ("Pagination"). Its REST API cannot leave fields out.
/// </summary>
internal sealed class GitLabApi : TrackerApi
{
    // Past this it gives no total, and an instance may refuse a far offset.
    private const int MaxCounted = 10_000;

    private static readonly string[] Filters =
    [
        "assignee_id",
        "assignee_username",
        "author_id",
        "author_username",
        "confidential",
        "due_date",
        "epic_id",
        "iids",
        "in",
        "issue_type",
        "iteration_id",
        "iteration_title",
        "labels",
        "milestone",
        "my_reaction_emoji",
        "not",
        "search",
        "state",
        "updated_after",
        "updated_before",
        "weight",
    ];

    public override string Name => "gitlab";

    public override string Title => "GitLab";

    public override string ExampleAddress => "https://gitlab.com/GROUP/PROJECT";

    public override string TokenAdvice => "an access token with the scope 'read_api'";

    public override bool IsHostedAt(string host) => host == "gitlab.com";

    public override void Read(TrackerClient client, string? query, DownloadedIssues issues)
    {
        var filters = QueryString.ParseFilters(
            query,
            name => Filters.Contains(name.Split('[')[0]),
            "labels=backend&milestone=4.2"
        );
        var (list, isGroup) = FindList(client);
        filters.AddRange(("scope", "all"), ("order_by", "created_at"), ("sort", "asc"), ("per_page", "100"));
        string ListFrom(DateTimeOffset? from) =>
            QueryString.Join(
                list,
                from is { } time
                    ? [.. filters, ("created_after", $"{time.UtcDateTime:yyyy-MM-ddTHH:mm:ss.fffZ}")]
                    : filters
            );
        IssuePage Fetch(string target)
        {
            var reply = client.Get(target);
            return new(
                reply.Json.RequiredList(),
                int.TryParse(reply.Header("X-Total"), out var total) ? total : null,
                reply.NextPage
            );
        }

        new CreationOrderPages(issues)
        {
            ListFrom = ListFrom,
            Fetch = Fetch,
            Add = issue => Add(issue, isGroup, issues),
            Cap = MaxCounted,
        }.Read();
    }

    // The address does not show whether it is of a project or a group, nor whether GitLab is installed under a folder.
    private (string List, bool IsGroup) FindList(TrackerClient client)
    {
        string[] segments = [.. client.Address.Segments.TakeWhile(segment => segment != "-")];
        var candidates = Enumerable
            .Range(0, Math.Min(IsHostedAt(client.Address.Host) ? 1 : 2, segments.Length))
            .SelectMany(folders => Candidates(segments, folders));
        Reply? refusal = null;
        foreach (var (resource, isGroup) in candidates)
        {
            var reply = client.Ask(resource);
            if (reply.Status != HttpStatusCode.NotFound && (refusal is null || reply.IsJson))
                return ($"{client.Require(reply).Address.AbsolutePath}/issues", isGroup);
            refusal ??= reply;
        }

        throw refusal is null ? client.Address.NamesNoProject(this) : client.Describe(refusal);
    }

    private static IEnumerable<(string Resource, bool IsGroup)> Candidates(string[] segments, int folders)
    {
        var root = string.Concat(segments[..folders].Select(folder => $"/{folder}"));
        var path = segments[folders..] is ["groups", _, ..] ? segments[(folders + 1)..] : segments[folders..];
        var id = string.Join("%2F", path);
        id = id.EndsWith(".git", StringComparison.Ordinal) ? id[..^".git".Length] : id;
        yield return ($"{root}/api/v4/projects/{id}", false);
        yield return ($"{root}/api/v4/groups/{id}", true);
    }

    // The projects of a group each number their issues from 1.
    private static DateTimeOffset Add(JsonElement issue, bool isGroup, DownloadedIssues issues)
    {
        var created = issue.RequiredTime("created_at");
        issues.Add(
            issue.RequiredText("id"),
            created,
            ("Issue ID", issue.Text(isGroup ? "id" : "iid")),
            ("Title", issue.Text("title")),
            ("Type", issue.Text("issue_type")),
            ("Labels", issue.Names("labels")),
            ("State", issue.Text("state")),
            ("Duplicate of", issue.Text("_links", "closed_as_duplicate_of")),
            ("Milestone", issue.Text("milestone", "title")),
            ("Created At (UTC)", issue.Text("created_at")),
            ("Closed At (UTC)", issue.Text("closed_at"))
        );
        return created;
    }
}
