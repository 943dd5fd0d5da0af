namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Made-up exports in the shapes of real ones, each with its right answer.</summary>
public class FieldCaseTests : ToolTests
{
    private static readonly Dictionary<string, string[]> Cases = Repository
        .Rows(Repository.Fixture("exports/expected.csv"))
        .ToDictionary(row => row[0]);

    public static TheoryData<string> Readable => [.. Cases.Keys.Where(line => Cases[line][1].Length > 0)];

    public static TheoryData<string> Unreadable => [.. Cases.Keys.Where(line => Cases[line][1].Length == 0)];

    [Theory]
    [MemberData(nameof(Readable))]
    public void The_export_gives_its_defects_and_days(string line)
    {
        var data = Json(Arguments(line))["data"];

        Assert.Equal(Cases[line][1..3], new[] { $"{data["failures"]}", $"{data["time"]}" });
    }

    [Theory]
    [MemberData(nameof(Unreadable))]
    public void The_refusal_names_its_cause(string line) => Refuses(Cases[line][3], Arguments(line));

    private static string[] Arguments(string line) =>
        ["forecast", .. line.Split(' ').Select(word => word[0] == '-' ? word : Repository.Fixture("exports/" + word))];
}
