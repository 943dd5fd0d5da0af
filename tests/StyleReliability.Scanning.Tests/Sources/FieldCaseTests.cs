using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Sources;

/// <summary>Made-up code in the shapes on which rules go wrong, each with its right answer.</summary>
public class FieldCaseTests : ToolTests
{
    private static readonly Lazy<JsonNode> Scan = new(() => Json("scan", Repository.Fixture("findings")));

    public static TheoryData<string, string, string> Cases
    {
        get
        {
            var cases = new TheoryData<string, string, string>();
            foreach (var row in Repository.Rows(Repository.Fixture("findings/expected.csv")))
                cases.Add(row[0], row[1], row[2]);
            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_case_gives_its_answer(string path, string asked, string expected)
    {
        var file = Scan.Value["files"].AsArray().SingleOrDefault(one => (string)one["path"] == path);
        var findings = file?["findings"].AsArray() ?? [];

        Assert.True(file is not null || Texts(Scan.Value["skipped"], "path").Contains(path));
        if (asked == "points at most")
            Assert.InRange(findings.Sum(finding => (double)finding["points"]), 1, Repository.Number(expected));
        else
            Assert.Equal(
                expected,
                asked switch
                {
                    "cognitive" => $"{file["procedures"].AsArray().Max(procedure => (int)procedure["cognitive"])}",
                    "syntax error line" => $"{file["syntaxErrorLine"] ?? "none"}",
                    _ => string.Join(
                        ' ',
                        findings.Where(finding => (string)finding["rule"] == asked).Select(finding => finding["line"])
                    ),
                }
            );
    }
}
