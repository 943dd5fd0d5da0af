using System.Text.Json;
using System.Text.RegularExpressions;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// Jira Cloud, by its platform's OpenAPI description ("Search for issues using JQL enhanced search", "Count issues
/// using JQL", "Get Jira instance info"), and Jira Data Center, by its REST API 2 ("search").
/// </summary>
internal sealed partial class JiraApi : TrackerApi
{
    private const string Fields =
        "summary,issuetype,status,resolution,priority,labels,components,versions,fixVersions,created,resolutiondate";
    private const int PageSize = 100;

    // Atlassian's article "Handling JQL REST API searching exceeding max_result_window in Jira".
    private const int ResultWindow = 10_000;

    public override string Name => "jira";

    public override string Title => "Jira";

    public override string ExampleAddress => "https://SITE.atlassian.net/browse/KEY";

    public override string TokenAdvice =>
        "EMAIL:API-TOKEN on Jira Cloud, or a personal access token on Data Center, of a user with the permission 'Browse projects'";

    public override bool IsHostedAt(string host) => IsWithin(host, "atlassian.net") || IsWithin(host, "jira.com");

    public override (string Name, string Value) LoginHeader(string token) =>
        token.Contains(':') ? BasicLogin(token) : base.LoginHeader(token);

    public override void Read(TrackerClient client, string? query, DownloadedIssues issues)
    {
        if (ProjectPath().Match(client.Address.Path) is not { Success: true } project)
            throw client.Address.NamesNoProject(this);
        var root = $"{project.Groups["root"].Value}/rest/api";
        var key = project.Groups["key"].Value.ToUpperInvariant();

        // A search takes a bad token for no token, and a wrong project for an empty one.
        if (client.Secret.IsSet)
            client.Get($"{root}/2/myself");
        client.Get($"{root}/2/project/{key}");

        var condition = Ordering().Replace(query ?? "", "").Trim();
        var jql = $"project = \"{key}\"" + (condition.Length > 0 ? $" AND ({condition})" : "");
        if (
            IsHostedAt(client.Address.Host)
            || client.Ask($"{root}/2/serverInfo").Json.Text("deploymentType") == "Cloud"
        )
            ReadCloud(client, $"{root}/3/search", jql, issues);
        else
            ReadDataCenter(client, $"{root}/2/search", jql, issues);
    }

    // A page may be shorter than was asked for. Only the last has no token.
    private static void ReadCloud(TrackerClient client, string search, string jql, DownloadedIssues issues)
    {
        var estimate = client
            .Search($"{search}/approximate-count", new() { ["jql"] = jql })
            .Json.RequiredNumber("count");
        issues.Expected = estimate;
        var first = QueryString.Join(
            $"{search}/jql",
            ("jql", $"{jql} ORDER BY created ASC"),
            ("fields", Fields),
            ("maxResults", $"{PageSize}")
        );
        var tokens = new HashSet<string>();
        var token = "";
        do
        {
            if (!tokens.Add(token))
                throw IncompleteListException.Circle();
            var page = client
                .Get(token.Length > 0 ? $"{first}&nextPageToken={Uri.EscapeDataString(token)}" : first)
                .Json;
            page.RequiredList("issues").ForEach(issue => Add(issue, issues));
            token = page.Text("isLast") == bool.TrueString ? "" : page.Text("nextPageToken");
        } while (token.Length > 0);
        IncompleteListException.RequireAbout(issues.Count, estimate);
    }

    private static void ReadDataCenter(TrackerClient client, string search, string jql, DownloadedIssues issues)
    {
        // JQL reads a date in the user's time zone, so the list starts a day early.
        string ListFrom(DateTimeOffset? from) =>
            QueryString.Join(
                search,
                (
                    "jql",
                    jql
                        + (from is { } time ? $" AND created >= \"{time.UtcDateTime.AddDays(-1):yyyy-MM-dd}\"" : "")
                        + " ORDER BY created ASC, key ASC"
                ),
                ("fields", Fields),
                ("maxResults", $"{PageSize}"),
                ("startAt", "0")
            );
        IssuePage Fetch(string target)
        {
            var page = client.Get(target).Json;
            var (found, total) = (page.RequiredList("issues"), page.RequiredNumber("total"));
            var end = page.RequiredNumber("startAt") + found.Count;
            return new(found, total, end < total ? $"{target[..(target.LastIndexOf('=') + 1)]}{end}" : null);
        }

        new CreationOrderPages(issues)
        {
            ListFrom = ListFrom,
            Fetch = Fetch,
            Add = issue => Add(issue, issues),
            Cap = ResultWindow - PageSize,
        }.Read();
    }

    private static DateTimeOffset Add(JsonElement issue, DownloadedIssues issues)
    {
        var created = issue.RequiredTime("fields", "created");
        issues.Add(
            issue.RequiredText("id"),
            created,
            ("Issue key", issue.Text("key")),
            ("Summary", issue.Text("fields", "summary")),
            ("Issue Type", issue.Text("fields", "issuetype", "name")),
            ("Status", issue.Text("fields", "status", "name")),
            ("Status Category", issue.Text("fields", "status", "statusCategory", "name")),
            ("Resolution", issue.Text("fields", "resolution", "name")),
            ("Priority", issue.Text("fields", "priority", "name")),
            ("Labels", issue.Names("fields", "labels")),
            ("Components", issue.Names("fields", "components")),
            ("Affects versions", issue.Names("fields", "versions")),
            ("Fix versions", issue.Names("fields", "fixVersions")),
            ("Created", issue.Text("fields", "created")),
            ("Resolved", issue.Text("fields", "resolutiondate"))
        );
        return created;
    }

    [GeneratedRegex(
        @"^(?<root>.*?)(/jira/(software|core|servicedesk)(/c)?)?/(browse|projects)/(?<key>[A-Za-z]\w*)(-\d+)?(/.*)?$"
    )]
    private static partial Regex ProjectPath();

    [GeneratedRegex("""\border\s+by\s[^"']*$""", RegexOptions.IgnoreCase)]
    private static partial Regex Ordering();
}
