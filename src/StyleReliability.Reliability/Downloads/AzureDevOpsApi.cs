using System.Text.Json;
using StyleReliability.Input;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// Azure DevOps Services and Server, by Microsoft's description of the Work Item Tracking API 6.0
/// (github.com/MicrosoftDocs/vsts-rest-api-specs): "Wiql - Query By Wiql", "Fields - List" and "Work Items - List".
/// </summary>
internal sealed class AzureDevOpsApi : TrackerApi
{
    // A query that matches more fails with this code.
    private const int MaxMatches = 20_000;
    private const string TooManyMatches = "VS402337";

    // "Work Items - List": maximum 200 ids.
    private const int MaxIds = 200;

    private static readonly (string, string) Version = ("api-version", "6.0");
    private static readonly (string Heading, string Field)[] Columns =
    [
        ("Work Item Type", "System.WorkItemType"),
        ("Title", "System.Title"),
        ("State", "System.State"),
        ("Reason", "System.Reason"),
        ("Resolved Reason", "Microsoft.VSTS.Common.ResolvedReason"),
        ("Priority", "Microsoft.VSTS.Common.Priority"),
        ("Severity", "Microsoft.VSTS.Common.Severity"),
        ("Tags", "System.Tags"),
        ("Area Path", "System.AreaPath"),
        ("Iteration Path", "System.IterationPath"),
        ("Found In", "Microsoft.VSTS.Build.FoundIn"),
        ("Created Date", "System.CreatedDate"),
        ("Resolved Date", "Microsoft.VSTS.Common.ResolvedDate"),
        ("Closed Date", "Microsoft.VSTS.Common.ClosedDate"),
    ];

    public override string Name => "azure-devops";

    public override string Title => "Azure DevOps";

    public override string ExampleAddress => "https://dev.azure.com/ORGANIZATION/PROJECT";

    public override string TokenAdvice => "a personal access token with the scope 'Work Items (Read)'";

    public override bool IsHostedAt(string host) => host == "dev.azure.com" || IsWithin(host, "visualstudio.com");

    public override (string Name, string Value) LoginHeader(string token) => BasicLogin($":{token}");

    public override void Read(TrackerClient client, string? query, DownloadedIssues issues)
    {
        if (query?.TrimStart().StartsWith("SELECT ", StringComparison.OrdinalIgnoreCase) == true)
            throw new InputException(
                "--query takes only the condition after WHERE, such as [System.AreaPath] UNDER 'Shop\\Web'"
            );
        var root = $"/{string.Join('/', ProjectPath(client.Address))}/_apis/wit";

        // Which fields a project has depends on its process.
        var known = client
            .Get(QueryString.Join($"{root}/fields", Version))
            .Json.RequiredList("value")
            .ConvertAll(field => field.Text("referenceName"));
        var columns = Array.FindAll(Columns, column => known.Contains(column.Field));
        var fields = string.Join(',', columns.Select(column => column.Field));
        var ids = FindIds(client, root, query);
        issues.Expected = ids.Count;
        foreach (var batch in ids.Chunk(MaxIds))
        {
            var list = QueryString.Join(
                $"{root}/workitems",
                ("ids", string.Join(',', batch)),
                ("fields", fields),
                ("errorPolicy", "omit"),
                Version
            );
            foreach (
                var item in client
                    .Get(list)
                    .Json.RequiredList("value")
                    .Where(item => item.ValueKind != JsonValueKind.Null)
            )
            {
                var id = item.RequiredText("id");
                var cells = columns.Select(column => (column.Heading, item.Text("fields", column.Field)));
                issues.Add(id, item.RequiredTime("fields", "System.CreatedDate"), [("ID", id), .. cells]);
            }
        }

        if (issues.Count < ids.Count)
            throw IncompleteListException.Shortfall(issues.Count, ids.Count);
    }

    // What follows the project is a team, or a page such as "_workitems".
    private string[] ProjectPath(TrackerAddress address)
    {
        string[] path = [.. address.Segments.TakeWhile(segment => !segment.StartsWith('_'))];
        var length = address.Host == "dev.azure.com" ? 2 : Math.Max(1, path.Length);
        return path.Length >= length ? path[..length] : throw address.NamesNoProject(this);
    }

    // A query has no pages, so each asks for the ids above the last.
    private static List<int> FindIds(TrackerClient client, string root, string? query)
    {
        Reply Ask(string range) =>
            client.Ask(
                QueryString.Join($"{root}/wiql", ("$top", $"{MaxMatches}"), Version),
                new()
                {
                    ["query"] =
                        "SELECT [System.Id] FROM WorkItems WHERE [System.TeamProject] = @project "
                        + $"AND {range}{(query is null ? "" : $" AND ({query})")} ORDER BY [System.Id]",
                }
            );
        var ids = new List<int>();
        var last = 0;
        while (ids.Count <= DownloadedIssues.MaxIssues)
        {
            var reply = Ask($"[System.Id] > {last}");
            var isBounded = !reply.IsSuccess && reply.Complaint.Contains(TooManyMatches, StringComparison.Ordinal);
            if (isBounded)
                reply = Ask($"[System.Id] > {last} AND [System.Id] < {last + MaxMatches}");
            var found = client
                .Require(reply)
                .Json.RequiredList("workItems")
                .ConvertAll(item => item.RequiredNumber("id"));
            if (found.Exists(id => id <= last))
                throw IncompleteListException.Circle();
            if (found.Count == 0 && !isBounded)
                break;
            ids.AddRange(found);
            last = isBounded ? checked(last + MaxMatches - 1) : found.Max();
        }

        return ids;
    }
}
