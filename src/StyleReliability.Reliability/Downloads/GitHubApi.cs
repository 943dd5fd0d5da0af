using System.Text.Json;
using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// GitHub and GitHub Enterprise, by docs.github.com/rest: "List repository issues", "Search issues and pull requests"
/// and "Using pagination in the REST API". Only its GraphQL API can leave fields out, and that needs a token.
/// </summary>
internal sealed partial class GitHubApi : TrackerApi
{
    private const string PageSize = "100";

    // "About search": up to 1,000 results for each search.
    private const int MaxSearchResults = 1000;

    public override string Name => "github";

    public override string Title => "GitHub";

    public override string ExampleAddress => "https://github.com/OWNER/REPO";

    public override string TokenAdvice =>
        "a token with the permission 'Issues: read', or a classic one with the scope 'repo'";

    public override bool IsHostedAt(string host) =>
        host is "github.com" or "www.github.com" || IsWithin(host, "ghe.com");

    public override Uri OriginOf(TrackerAddress address) =>
        IsHostedAt(address.Host)
            ? new($"https://api.{(IsWithin(address.Host, "ghe.com") ? address.Host : "github.com")}")
            : address.Origin;

    public override void Read(TrackerClient client, string? query, DownloadedIssues issues)
    {
        if (client.Address.Segments is not [var owner, var name, ..])
            throw client.Address.NamesNoProject(this);
        if (Reserved().Match(query ?? "") is { Success: true } reserved)
            throw new InputException(
                $"--query cannot hold '{reserved.Value}' on GitHub; use --from and --until for dates, and label:a,b for either label"
            );

        var root = IsHostedAt(client.Address.Host) ? "" : "/api/v3";
        var repository = $"{owner}/{(name.EndsWith(".git", StringComparison.Ordinal) ? name[..^".git".Length] : name)}";
        string Search(string terms, string size) =>
            QueryString.Join(
                $"{root}/search/issues",
                ("q", $"repo:{repository} is:issue {terms}".Trim()),
                ("sort", "created"),
                ("order", "asc"),
                ("per_page", size)
            );
        if (query is not null)
        {
            client.Get($"{root}/repos/{repository}");
            ReadSearch(
                client,
                from => Search(from is null ? query : $"{query} created:>={from.Value.UtcDateTime:s}Z", PageSize),
                issues
            );
            return;
        }

        ReadList(client, $"{root}/repos/{repository}/issues", issues);

        // The list has no total. A search does, but finds nothing under a repository's earlier name.
        var count = client.Ask(Search("", size: "1"));
        if (count.IsSuccess || count.IsTransient)
            IncompleteListException.RequireAbout(
                issues.Count,
                client.Require(count).Json.RequiredNumber("total_count")
            );
    }

    // The links hold a cursor, so the pages do not slip, and have no cap.
    private static void ReadList(TrackerClient client, string path, DownloadedIssues issues)
    {
        var visited = new HashSet<string>();
        var next = QueryString.Join(
            path,
            ("state", "all"),
            ("sort", "created"),
            ("direction", "asc"),
            ("per_page", PageSize)
        );
        while (next is not null)
        {
            var reply = visited.Add(next) ? client.Get(next) : throw IncompleteListException.Circle();
            var page = reply.Json.RequiredList();
            foreach (var issue in page.Where(issue => issue.Find("pull_request") is null))
                Add(issue, issues);
            next = page.Count > 0 ? reply.NextPage : null;
        }
    }

    private static void ReadSearch(TrackerClient client, Func<DateTimeOffset?, string> search, DownloadedIssues issues)
    {
        IssuePage Fetch(string target)
        {
            var reply = client.Get(target);
            return reply.Json.Find("incomplete_results")?.ValueKind == JsonValueKind.True
                ? throw new IncompleteListException("the search ran out of time")
                : new(reply.Json.RequiredList("items"), reply.Json.RequiredNumber("total_count"), reply.NextPage);
        }

        new CreationOrderPages(issues)
        {
            ListFrom = search,
            Fetch = Fetch,
            Add = issue => Add(issue, issues),
            Cap = MaxSearchResults,
        }.Read();
    }

    private static DateTimeOffset Add(JsonElement issue, DownloadedIssues issues)
    {
        var created = issue.RequiredTime("created_at");
        issues.Add(
            issue.RequiredText("number"),
            created,
            ("number", issue.Text("number")),
            ("title", issue.Text("title")),
            ("type", issue.Text("type", "name")),
            ("labels", issue.Names("labels")),
            ("state", issue.Text("state")),
            ("stateReason", issue.Text("state_reason")),
            ("milestone", issue.Text("milestone", "title")),
            ("createdAt", issue.Text("created_at")),
            ("closedAt", issue.Text("closed_at"))
        );
        return created;
    }

    // We page by the first, and the others would reach past the repository.
    [GeneratedRegex(@"\b(created|repo|org|user):|\bOR\b")]
    private static partial Regex Reserved();
}
