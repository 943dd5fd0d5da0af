using System.Text.Json;
using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// Redmine, by its source, version 5.0: IssuesController#index, views/issues/index.api.rsb, Query#build_from_params
/// and IssueQuery#initialize_available_filters. Its API cannot leave fields out.
/// </summary>
internal sealed partial class RedmineApi : TrackerApi
{
    // ApplicationController#api_offset_and_limit.
    private const string PageSize = "100";

    private static readonly string[] Filters =
    [
        "status_id",
        "tracker_id",
        "priority_id",
        "author_id",
        "assigned_to_id",
        "member_of_group",
        "assigned_to_role",
        "fixed_version_id",
        "fixed_version.due_date",
        "fixed_version.status",
        "category_id",
        "subject",
        "description",
        "notes",
        "created_on",
        "updated_on",
        "closed_on",
        "start_date",
        "due_date",
        "estimated_hours",
        "spent_time",
        "done_ratio",
        "is_private",
        "attachment",
        "watcher_id",
        "updated_by",
        "last_updated_by",
        "subproject_id",
        "parent_id",
        "child_id",
    ];

    public override string Name => "redmine";

    public override string Title => "Redmine";

    public override string ExampleAddress => "https://HOST/projects/IDENTIFIER";

    public override string TokenAdvice =>
        "the API access key, from 'My account', of a user with the permission 'View Issues'. The project needs its issue tracking, and Redmine its REST web service, enabled";

    public override (string Name, string Value) LoginHeader(string token) => ("X-Redmine-API-Key", token);

    public override void Read(TrackerClient client, string? query, DownloadedIssues issues)
    {
        if (ProjectPath().Match(client.Address.Path) is not { Success: true } project)
            throw client.Address.NamesNoProject(this);
        var filters = QueryString.ParseFilters(
            query,
            name => Filters.Contains(name) || CustomFilter().IsMatch(name),
            "tracker_id=1&category_id=3"
        );
        if (
            filters
                .Find(filter =>
                    filter.Name.EndsWith("_id", StringComparison.Ordinal) && !IdsOrOperator().IsMatch(filter.Value)
                )
                .Name is
            { } byName
        )
            throw new InputException(
                $"'{byName}' in --query takes numbers, as in the address of a filtered list; to go by a name, use --where"
            );
        if (!filters.Exists(filter => filter.Name == "status_id"))
            filters.Add(("status_id", "*"));

        // Redmine takes a wrong key for none, and then shows only what is public.
        if (client.Secret.IsSet)
            client.Get($"{project.Groups["root"].Value}/users/current.json");
        foreach (var (name, _) in filters.Where(filter => CustomFilter().IsMatch(filter.Name)))
            RequireFilter(client, project.Value, name);

        var customFields = new RedmineCustomFields(client, project.Value);
        ReadPages(client, $"{project.Value}/issues.json", filters, issue => Add(issue, customFields, issues), issues);
        customFields.PutNamesInPlaceOfIds(issues);
    }

    // Only a filter that Redmine passes over lets every issue both have a value and have none.
    private static void RequireFilter(TrackerClient client, string project, string name)
    {
        int Count(params (string, string)[] filter) =>
            client
                .Get(QueryString.Join($"{project}/issues.json", [.. filter, ("status_id", "*"), ("limit", "1")]))
                .Json.RequiredNumber("total_count");
        if (Count((name, "*")) + Count((name, "!*")) > Count())
            throw new InputException(
                $"'{name}' in --query is no custom field that is 'used as a filter'; use --where with the field's name"
            );
    }

    // Pages that go by id do not slip when issues come and go. Each counts those that are still to come.
    private static void ReadPages(
        TrackerClient client,
        string path,
        List<(string, string)> filters,
        Action<JsonElement> add,
        DownloadedIssues issues
    )
    {
        var last = 0;
        while (true)
        {
            var list = QueryString.Join(
                path,
                [.. filters, ("issue_id", $">={last + 1}"), ("sort", "id"), ("limit", PageSize)]
            );
            var reply = client.Get(list).Json;
            var (page, remaining) = (reply.RequiredList("issues"), reply.RequiredNumber("total_count"));
            issues.Expected = issues.Count + remaining;
            page.ForEach(add);
            if (page.Count >= remaining)
                return;
            if (page.Count == 0)
                throw IncompleteListException.Shortfall(issues.Count, issues.Count + remaining);
            last =
                page[0].RequiredNumber("id") > last
                    ? page[^1].RequiredNumber("id")
                    : throw IncompleteListException.Circle();
        }
    }

    private static void Add(JsonElement issue, RedmineCustomFields customFields, DownloadedIssues issues)
    {
        // A reopened issue keeps the date on which it was last closed.
        var isOpen = issue.Find("status", "is_closed")?.ValueKind == JsonValueKind.False;
        List<(string Heading, string Value)> cells =
        [
            ("#", issue.RequiredText("id")),
            ("Project", issue.Text("project", "name")),
            ("Tracker", issue.Text("tracker", "name")),
            ("Status", issue.Text("status", "name")),
            ("Priority", issue.Text("priority", "name")),
            ("Subject", issue.Text("subject")),
            ("Category", issue.Text("category", "name")),
            ("Target version", issue.Text("fixed_version", "name")),
            ("Created", issue.Text("created_on")),
            ("Closed", isOpen ? "" : issue.Text("closed_on")),
        ];
        customFields.AddCells(issue, cells);
        issues.Add(issue.Text("id"), issue.RequiredTime("created_on"), cells);
    }

    [GeneratedRegex("^(?<root>.*?)/projects/[^/]+")]
    private static partial Regex ProjectPath();

    [GeneratedRegex(@"^([\d|,!*=~]|me|open|closed|o$|c$)+$")]
    private static partial Regex IdsOrOperator();

    [GeneratedRegex(@"^cf_\d+$")]
    private static partial Regex CustomFilter();
}
