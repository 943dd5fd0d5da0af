using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>Flattens a JSON record into named cells.</summary>
internal static class JsonFields
{
    private static readonly string[] LabelNames = ["name", "title", "login", "value", "displayName"];

    public static List<(string Name, string Text)> Flatten(JsonElement record)
    {
        var cells = new List<(string, string)>();
        foreach (var property in (NodeOf(record) ?? record).EnumerateObject())
        {
            // Jira and Azure DevOps keep all but the id there.
            if (property.Value.ValueKind == JsonValueKind.Object && property.NameEquals("fields"))
                cells.AddRange(Flatten(property.Value));
            else
                Add(cells, property.Name, property.Value);
        }

        return cells;
    }

    private static void Add(List<(string, string)> cells, string name, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array && name.EndsWith("fields", StringComparison.OrdinalIgnoreCase))
        {
            // Redmine and YouTrack list their custom fields as pairs.
            foreach (var field in value.EnumerateArray().Where(field => field.Find("name") is not null))
                cells.Add((TextOf(field.Find("name")), TextOf(field.Find("value"))));
            return;
        }

        cells.Add((name, TextOf(value)));
        if (value.ValueKind != JsonValueKind.Object || (ListIn(value) ?? LabelOf(value)) is not null)
            return;
        foreach (var inner in value.EnumerateObject().Where(inner => inner.Value.ValueKind != JsonValueKind.Object))
            cells.Add(($"{name}.{inner.Name}", TextOf(inner.Value)));
    }

    private static string TextOf(JsonElement? value) =>
        value switch
        {
            null or { ValueKind: JsonValueKind.Null } => "",
            { ValueKind: JsonValueKind.Array } list => string.Join(
                ", ",
                list.EnumerateArray().Select(item => TextOf(item))
            ),
            { ValueKind: JsonValueKind.Object } inner => TextOfObject(inner),
            { } scalar => scalar.ToString().Trim(),
        };

    // An object without a name, such as GitHub's "pull_request", tells something just by being there.
    private static string TextOfObject(JsonElement value) =>
        (LabelOf(value) ?? ListIn(value) ?? NodeOf(value)) is { } content ? TextOf(content) : "yes";

    private static JsonElement? LabelOf(JsonElement value) =>
        LabelNames.Select(label => value.Find(label)).FirstOrDefault(label => label is not null);

    // GraphQL wraps a list in "nodes", or in "edges" with a "node" each.
    private static JsonElement? ListIn(JsonElement value) => value.Find("nodes") ?? value.Find("edges");

    private static JsonElement? NodeOf(JsonElement edge) =>
        edge.Find("node") is { ValueKind: JsonValueKind.Object } node ? node : null;
}
