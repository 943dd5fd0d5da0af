using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace StyleReliability.Common;

/// <summary>Azure DevOps Server. A query that matches over 20,000 work items fails, and its process has no severity.</summary>
internal sealed partial class FakeAzureDevOps : FakeTracker
{
    private const string Root = "/tfs/Main/Web%20Shop/_apis/wit";

    public override string Name => "azure-devops";

    public override string Address => $"{Server.Origin}/tfs/Main/Web%20Shop/_workitems/recentlyupdated";

    protected override string Authorization => Basic($":{Token}");

    public override bool IsPage(Request request) => request.Path == $"{Root}/workitems";

    protected override Response Answer(Request request) =>
        request.Path switch
        {
            _ when request.Query["api-version"] is null => Response.Json(
                new { message = "No api-version was supplied." },
                400
            ),
            $"{Root}/fields" => Response.Json(
                new { value = FieldsOf(Issues[0]).Keys.Select(referenceName => new { referenceName }) }
            ),
            $"{Root}/wiql" when request.Method == "POST" => Query((string)JsonNode.Parse(request.Body)["query"]),
            $"{Root}/workitems" => List(request),
            _ => NotFound,
        };

    private static Dictionary<string, object> FieldsOf(FakeIssue issue) =>
        new()
        {
            ["System.WorkItemType"] = issue.IsFeature ? "User Story" : "Bug",
            ["System.Title"] = issue.Title,
            ["System.State"] = issue.IsClosed ? "Closed" : "Active",
            ["System.Reason"] =
                issue.IsDuplicate ? "Duplicate"
                : issue.IsClosed ? "Verified"
                : "Approved",
            ["Microsoft.VSTS.Common.Priority"] = 2,
            ["Microsoft.VSTS.Build.FoundIn"] = "4.2",
            ["System.CreatedDate"] = issue.Created,
            ["Microsoft.VSTS.Common.ClosedDate"] = issue.Closed,
        };

    [GeneratedRegex(@"\[System.Id\] > (?<above>\d+)( AND \[System.Id\] < (?<below>\d+))?")]
    private static partial Regex IdRange();

    private Response Query(string wiql)
    {
        int Bound(string name, int usual) =>
            int.TryParse(IdRange().Match(wiql).Groups[name].Value, out var id) ? id : usual;
        var (above, below) = (Bound("above", 0), Bound("below", int.MaxValue));
        var wantsBugs = wiql.Contains("([System.WorkItemType] = 'Bug')");
        var found = Issues.FindAll(issue => issue.Id > above && issue.Id < below && !(wantsBugs && issue.IsFeature));
        return found.Count > 20_000
            ? Response.Json(
                new { message = "VS402337: The number of work items returned exceeds the size limit of 20000." },
                400
            )
            : Response.Json(new { workItems = found.Select(issue => new { id = issue.Id }) });
    }

    private Response List(Request request)
    {
        var ids = request.Query["ids"].Split(',').Select(id => int.Parse(id, CultureInfo.InvariantCulture)).ToHashSet();
        if (ids.Count > 200 || request.Query["fields"].Split(',').Except(FieldsOf(Issues[0]).Keys).Any())
            return Response.Json(new { message = "Too many ids, or an unknown field." }, 400);
        return Response.Json(
            new
            {
                value = Issues
                    .Where(issue => ids.Contains(issue.Id))
                    .Select(issue => new { id = issue.Id, fields = FieldsOf(issue) }),
            }
        );
    }
}
