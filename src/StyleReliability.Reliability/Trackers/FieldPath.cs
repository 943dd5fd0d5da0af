namespace StyleReliability.Reliability.Trackers;

/// <summary>Reads the name of a column that a converter made from nested JSON.</summary>
internal static class FieldPath
{
    private static readonly string[] Wrappers = ["fields", "node", "nodes", "edges"];
    private static readonly string[] Leaves = ["name", "names", "title", "value"];

    /// <summary>
    /// The field whose value it is: "labels" for "labels/0/name", and "status" for "fields.status.name". A field of a
    /// field, such as "milestone.created_at", keeps its whole name, and so does any other.
    /// </summary>
    public static string FieldOf(string name)
    {
        var parts = name.Replace("__", ".", StringComparison.Ordinal)
            .Split(['.', '/', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Where(part => !part.All(char.IsAsciiDigit) && !Wrappers.Contains(part))
            .ToList();
        return parts switch
        {
            [var field] => field,
            [var field, var leaf] when Leaves.Contains(leaf) => field,
            ["pull_request", "url" or "html_url"] => parts[0],
            _ => name,
        };
    }
}
