using Json.Schema;

namespace StyleReliability.Reports.Tests.Code;

public class FormatTests : ToolTests
{
    [SkippableFact]
    public void Sarif_is_valid_against_its_schema()
    {
        Skip.IfNot(
            File.Exists(Repository.Shared("schemas/sarif-2.1.0.json")),
            "The SARIF schema is not beside the checkout."
        );
        var schema = JsonSchema.FromText(
            File.ReadAllText(Repository.Shared("schemas/sarif-2.1.0.json"))
                .Replace("http://json-schema.org/draft-04", "http://json-schema.org/draft-07")
        );
        var sarif = Run("scan", Repository.At("samples/Shop"), "--format", "sarif", "--min-score", "99").Json;
        Assert.True(schema.Evaluate(sarif).IsValid);
        sarif["runs"][0]["results"][0]["level"] = "grave";
        Assert.False(schema.Evaluate(sarif).IsValid);
    }

    [Fact]
    public void Fingerprints_differ_between_findings_and_outlast_moved_lines()
    {
        string[] Prints(string start) =>
            Texts(
                Run("scan", Files.Write("A.cs", start + Swallowing("A") + Swallowing("A")), "--format", "gitlab").Json,
                "fingerprint"
            );
        Assert.Equal(2, Prints("").Distinct().Count());
        Assert.Equal(Prints(""), Prints("\n\n"));
    }

    [SkippableTheory]
    [InlineData("<img src=x>", "html", "<img", "\\u003Cimg src=x>")]
    [InlineData("<img src=x>", "markdown", "<img", "&lt;img src=x&gt;")]
    [InlineData("=1+1", "csv", "\n=", "\n'=1+1.cs,")]
    [InlineData("::error::", "text", "  ::error", "'::error::.cs")]
    [InlineData("a\n::error::50%,", "github", "\n::error", "file=a%0A%3A%3Aerror%3A%3A50%25%2C.cs,")]
    [InlineData("##vso[x];%", "azure", "##vso[x", "sourcepath=## vso[x%5D%3B%AZP25.cs;")]
    [InlineData("##vso[x]", "json", "##vso", "\\u0023\\u0023vso[x].cs")]
    [InlineData("a b#", "sarif", "a b#", "\"a%20b%23.cs\"")]
    public void A_files_name_stays_text(string name, string format, string never, string expected)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no such file names.");
        Files.Write(name + ".cs", Swallowing("A"));
        var output = Run("scan", Files.Folder, "--format", format, "--details").Succeeded().Output;
        Assert.DoesNotContain(never, output);
        Assert.Contains(expected, output);
    }
}
