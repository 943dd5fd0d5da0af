using System.Text.Json;
using System.Text.RegularExpressions;
using StyleReliability.Input.Files;

namespace StyleReliability.Reliability.Downloads;

/// <summary>
/// Redmine's API gives an id for a version, a user, a yes or no, or an item of a key/value list, and tells only an
/// administrator what it stands for. Its CSV export has the names, so one issue with each id is asked for as that.
/// </summary>
/// <param name="project">Its path on the host.</param>
internal sealed partial class RedmineCustomFields(TrackerClient client, string project)
{
    // A field with more different values holds plain numbers.
    private const int MaxValues = 500;
    private const int IssuesPerRequest = 100;

    private readonly Dictionary<string, CustomField> fields = [];

    public void AddCells(JsonElement issue, List<(string Heading, string Value)> cells)
    {
        foreach (var custom in issue.List("custom_fields"))
        {
            var (id, name) = (custom.Text("id"), custom.Text("name"));
            if (!fields.TryGetValue(id, out var known))
                fields[id] = known = new(cells.Exists(cell => cell.Heading == name) ? $"{name} (cf_{id})" : name);
            var value =
                custom.Find("value")?.ValueKind == JsonValueKind.Array ? custom.Names("value") : custom.Text("value");
            cells.Add((known.Heading, value));
            if (value.Length > 0 && known.MayHoldIds)
                known.MayHoldIds =
                    Ids().IsMatch(value)
                    && (!known.Examples.TryAdd(value, issue.Text("id")) || known.Examples.Count <= MaxValues);
        }
    }

    public void PutNamesInPlaceOfIds(DownloadedIssues issues)
    {
        foreach (var (id, custom) in fields.Where(pair => pair.Value.MayHoldIds))
        {
            var shown = custom
                .Examples.Values.Chunk(IssuesPerRequest)
                .SelectMany(examples => ShownValues(id, examples))
                .ToLookup(row => row.Issue, row => row.Value);
            issues.Replace(custom.Heading, value =>
                custom.Examples.TryGetValue(value, out var issue) ? shown[issue].FirstOrDefault(value) : value
            );
        }
    }

    private IEnumerable<(string Issue, string Value)> ShownValues(string field, string[] issues)
    {
        var export = client.GetText(
            QueryString.Join(
                $"{project}/issues.csv",
                ("status_id", "*"),
                ("issue_id", string.Join(',', issues)),
                ("c[]", $"cf_{field}"),
                ("encoding", "UTF-8")
            )
        );
        return ExportedRow()
            .Matches(export)
            .Select(row =>
                (row.Groups["issue"].Value, row.Groups["value"].Value.Replace("\"\"", "\"", StringComparison.Ordinal))
            );
    }

    [GeneratedRegex(@"^\d+(, \d+)*$")]
    private static partial Regex Ids();

    // The separator goes by the user's language.
    [GeneratedRegex("""^(?<issue>\d+)[,;\t]("(?<value>.+)"|(?<value>[^"\r\n]+))\r?$""", RegexOptions.Multiline)]
    private static partial Regex ExportedRow();

    private sealed class CustomField(string heading)
    {
        public string Heading => heading;

        public bool MayHoldIds { get; set; } = true;

        /// <summary>An issue that has each value.</summary>
        public Dictionary<string, string> Examples { get; } = [];
    }
}
