namespace StyleReliability.Scanning.Tests.Analyses.Copies;

public class CopySeverityTests : ToolTests
{
    // Each step has 24 tokens, on two lines.
    [Theory]
    [InlineData(5, "", "suggestion")]
    [InlineData(7, "", "warning")]
    [InlineData(5, "stylerel.min_copy_tokens = 100", "warning")]
    [InlineData(5, "dotnet_diagnostic.SR1004.severity = warning", "warning")]
    public void A_copy_near_the_default_limit_is_a_suggestion(int steps, string setting, string severity)
    {
        string[] operators = ["+", "-", "*", "/", "%", "&", "|"];
        var body = operators
            .Take(steps)
            .Select(sign =>
                $"if (rows.Count > floor {sign} margin)\n    total = Mix(total, rows[last] {sign} rate);\n"
            );
        Files.Write(".editorconfig", $"[*.cs]\n{setting}");
        Files.Write("A.cs", $"class A {{ void Pull() {{\n{string.Concat(body)}}} }}");
        Files.Write("B.cs", $"class B {{ void Push() {{\n{string.Concat(body)}}} }}");

        var findings = Json("scan", Files.Folder, "--duplicates")["files"][0]["findings"];

        Assert.Equal([severity], Texts(findings, "severity"));
    }
}
