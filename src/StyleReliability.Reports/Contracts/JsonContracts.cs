using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using StyleReliability.Input.Files;

namespace StyleReliability.Reports.Contracts;

/// <summary>Every kind of JSON that the reports write. The schemas in <c>docs/schemas</c> are generated from these.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ScanJson))]
[JsonSerializable(typeof(InitJson))]
[JsonSerializable(typeof(TrendJson))]
[JsonSerializable(typeof(HotspotsJson))]
[JsonSerializable(typeof(RulesJson))]
[JsonSerializable(typeof(ForecastJson))]
[JsonSerializable(typeof(RoughForecastJson))]
[JsonSerializable(typeof(SeedingJson))]
[JsonSerializable(typeof(RecaptureJson))]
[JsonSerializable(typeof(FormulaJson))]
[JsonSerializable(typeof(LinearJson))]
[JsonSerializable(typeof(SystemReportJson))]
[JsonSerializable(typeof(ComparisonJson))]
[JsonSerializable(typeof(LifetimesJson))]
[JsonSerializable(typeof(PreviewJson))]
[JsonSerializable(typeof(SarifJson))]
[JsonSerializable(typeof(CodeQualityJson[]))]
[JsonSerializable(typeof(ExplorerJson))]
[JsonSerializable(typeof(SourceCodeJson))]
[JsonSerializable(typeof(MatrixJson))]
// What the rows of a page's data hold.
[JsonSerializable(typeof(double[]))]
[JsonSerializable(typeof(int[][]))]
[JsonSerializable(typeof(object[][]))]
internal sealed partial class JsonContracts : JsonSerializerContext
{
    public static Json Writer => field ??= new(Default.WithAddedModifier(HideOptionalFields));

    private static void HideOptionalFields(JsonTypeInfo type)
    {
        if (!type.Type.IsAssignableTo(typeof(IHasOptionalFields)))
            return;
        foreach (var property in type.Properties)
        {
            if (property.AttributeProvider!.IsDefined(typeof(OptionalAttribute), inherit: false))
                property.ShouldSerialize = (owner, _) => ((IHasOptionalFields)owner).WritesOptionalFields;
        }
    }
}
