using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>The list of records inside a tracker's reply, such as that of a search or of a GraphQL query.</summary>
internal sealed record JsonList(JsonElement Items, ExportPage Page)
{
    private const int MaxDepth = 6;

    private static readonly string[] ListNames = ["items", "issues", "bugs", "value"];
    private static readonly string[] InnerListNames = [.. ListNames, "nodes", "edges", "data", "results", "records"];

    // Jira, GitHub and Redmine, GraphQL, and Bugzilla.
    private static readonly string[] TotalNames = ["total", "total_count", "totalCount", "issueCount", "total_matches"];

    // Jira Cloud and OData.
    private static readonly string[] NextPageNames = ["nextPageToken", "@odata.nextLink"];

    /// <summary><see langword="null"/> where the object is a record itself.</summary>
    /// <param name="isWholeFile">One record alone is no log, so then any list inside it is taken.</param>
    public static JsonList? Find(JsonElement reply, bool isWholeFile)
    {
        var isReply =
            isWholeFile
            || Array.Exists(ListNames, name => reply.Find(name)?.ValueKind == JsonValueKind.Array)
            || (reply.Find("data") is not null && reply.Find("id") is null);
        if (!isReply)
            return null;

        var lists = ListsIn(reply, new(Total: 0, HasNext: false), depth: 0).ToList();
        return lists.Count == 0 ? null : lists.MaxBy(found => (found.IsNamed, found.List.Items.GetArrayLength())).List;
    }

    private static IEnumerable<(JsonList List, bool IsNamed)> ListsIn(JsonElement owner, ExportPage outer, int depth)
    {
        if (owner.ValueKind != JsonValueKind.Object || depth > MaxDepth)
            yield break;

        var page = new ExportPage(TotalOf(owner) ?? outer.Total, outer.HasNext || SaysMore(owner));
        foreach (var property in owner.EnumerateObject())
        {
            var isNamed = Array.Exists(InnerListNames, property.NameEquals);
            if (property.Value.ValueKind == JsonValueKind.Array && (isNamed || HoldsObjects(property.Value)))
                yield return (new(property.Value, page), isNamed);
            foreach (var inner in ListsIn(property.Value, page, depth + 1))
                yield return inner;
        }
    }

    private static bool HoldsObjects(JsonElement list) =>
        list.GetArrayLength() > 1 && list[0].ValueKind == JsonValueKind.Object;

    private static int? TotalOf(JsonElement owner) =>
        TotalNames.Max(name => int.TryParse(owner.Find(name)?.ToString(), out var total) ? total : (int?)null);

    private static bool SaysMore(JsonElement owner) =>
        owner.Find("pageInfo", "hasNextPage")?.ValueKind == JsonValueKind.True
        || owner.Find("incomplete_results")?.ValueKind == JsonValueKind.True
        || owner.Find("isLast")?.ValueKind == JsonValueKind.False
        || Array.Exists(NextPageNames, name => owner.Find(name) is not null);
}
