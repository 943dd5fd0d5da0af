using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Tests;

/// <summary>Measures a snippet under settings that are written as in <c>.editorconfig</c>.</summary>
internal static class Code
{
    public static Settings With(params string[] settings) =>
        SettingsReader.Read(
            new(settings.Select(line => line.Split(" = ")).ToDictionary(pair => pair[0], pair => pair[1]), _ => null)
        );

    public static FileMeasure File(string text, params string[] settings) =>
        FileMeasurer.Measure(
            CSharpSyntaxTree.ParseText(text, new(LanguageVersion.Latest, DocumentationMode.None)),
            With(settings)
        );

    /// <summary>With a rule switched on: by its profile, or by a severity if <c>modern</c> has it off.</summary>
    public static FileMeasure For(string id, string text, params string[] settings)
    {
        var rule = RuleCatalog.Find(id);
        string[] preset = RuleCatalog.Modern.Contains(rule) ? [] : ["stylerel.preset = classic"];
        var values = preset
            .Concat(settings)
            .Select(line => line.Split(" = "))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var source = new SettingsSource(values, asked =>
            asked == id && (rule.IsStrictOnly || rule.IsOptIn) ? Microsoft.CodeAnalysis.ReportDiagnostic.Info : null
        );
        return FileMeasurer.Measure(
            CSharpSyntaxTree.ParseText(text, new(LanguageVersion.Latest, DocumentationMode.None)),
            SettingsReader.Read(source)
        );
    }

    public static FileMeasure Members(string text, params string[] settings) =>
        File($"class C\n{{\n{text}\n}}", settings);

    public static FileMeasure Body(string text) =>
        Members($"void M(int count, bool on)\n{{\n    {text.Replace("\n", "\n    ")}\n}}");
}
