using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports.Tests.Contracts;

/// <summary>Generates the JSON Schema of each report from its record.</summary>
internal static class ReportSchemas
{
    // The converters that write numbers and text hide their types, so the schemas are made without them.
    private static readonly JsonSerializerOptions Options = new()
    {
        TypeInfoResolver = JsonContracts.Writer.Options.TypeInfoResolver,
        PropertyNamingPolicy = JsonContracts.Writer.Options.PropertyNamingPolicy,
        Converters = { JsonContracts.Writer.Options.Converters.OfType<JsonStringEnumConverter>().Single() },
    };

    public static Dictionary<string, Type> Records { get; } =
        new()
        {
            ["scan"] = typeof(ScanJson),
            ["init"] = typeof(InitJson),
            ["trend"] = typeof(TrendJson),
            ["hotspots"] = typeof(HotspotsJson),
            ["explain"] = typeof(RulesJson),
            ["forecast"] = typeof(ForecastJson),
            ["forecast-rough"] = typeof(RoughForecastJson),
            ["seeding"] = typeof(SeedingJson),
            ["recapture"] = typeof(RecaptureJson),
            ["estimate"] = typeof(FormulaJson),
            ["estimate-linear"] = typeof(LinearJson),
            ["system"] = typeof(SystemReportJson),
            ["system-comparison"] = typeof(ComparisonJson),
            ["lifetimes"] = typeof(LifetimesJson),
            ["preview"] = typeof(PreviewJson),
        };

    public static string PathOf(string name) => Repository.At($"docs/schemas/{name}.schema.json");

    public static string Generate(string name)
    {
        var exporter = new JsonSchemaExporterOptions
        {
            TreatNullObliviousAsNonNullable = true,
            TransformSchemaNode = Refine,
        };
        var schema = Options.GetJsonSchemaAsNode(Records[name], exporter).AsObject();
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", $"The JSON report of stylerel: {name}");
        return schema.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

    private static JsonNode Refine(JsonSchemaExporterContext context, JsonNode schema)
    {
        // NaN and infinity are written as null.
        if (context.TypeInfo.Type == typeof(double))
            schema["type"] = new JsonArray("number", "null");
        if (schema is not JsonObject record || !record.ContainsKey("properties"))
            return schema;

        var fields = context.TypeInfo.Properties.Where(field => field.Get is not null && !field.IsExtensionData);
        var always = fields.Where(field => !IsLeftOutAtTimes(field.AttributeProvider.GetCustomAttributes(false)));
        record["required"] = new JsonArray([.. always.Select(field => (JsonNode)field.Name)]);
        if (context.TypeInfo.Properties.Any(field => field.IsExtensionData))
            record["additionalProperties"] = new JsonObject { ["type"] = new JsonArray("number", "null") };
        return schema;
    }

    private static bool IsLeftOutAtTimes(object[] attributes) =>
        attributes.Any(attribute => attribute is OptionalAttribute or JsonIgnoreAttribute);
}
