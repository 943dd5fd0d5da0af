using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Made-up exports in the shapes of real ones, each with its right answer in expected.csv.</summary>
public class LogReaderExportTests : LogReaderTestBase
{
    private static readonly Dictionary<string, Answer> Answers = Repository
        .Rows(Repository.Fixture("exports/expected.csv"))
        .ToDictionary(row => row[0], row => new Answer(Defects: row[1], Days: row[2], Refusal: row[3]));

    public static TheoryData<string> Readable => [.. Answers.Keys.Where(export => Answers[export].IsReadable)];

    public static TheoryData<string> Unreadable => [.. Answers.Keys.Where(export => !Answers[export].IsReadable)];

    public static TheoryData<string> ExportsOfOneProject =>
        [.. Directory.GetFiles(Repository.Fixture("defect-logs")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Readable))]
    public void The_export_gives_its_defects_and_days(string export)
    {
        var log = ReadExport(export).Failures;

        Assert.Equal(Repository.Number(Answers[export].Defects), log.Failures);
        Assert.Equal(Repository.Number(Answers[export].Days), log.Time);
    }

    [Theory]
    [MemberData(nameof(Unreadable))]
    public void The_refusal_names_its_cause(string export) =>
        AssertRefused(Answers[export].Refusal, () => ReadExport(export));

    [Theory]
    [MemberData(nameof(ExportsOfOneProject))]
    public void Every_export_of_one_project_gives_the_same_log(string file)
    {
        var daily = ReadFiles([Repository.Fixture("defect-logs/daily.csv")]);

        var log = ReadFiles([Repository.Fixture("defect-logs/" + file)]);

        Assert.Equal((60, 82, "days"), SizeOf(log));
        Assert.Equal(daily.Failures.Intervals, log.Failures.Intervals);
    }

    /// <param name="export">The names of its files, and "--all-rows" where every row is to count.</param>
    private static DefectLog ReadExport(string export)
    {
        const string allRows = "--all-rows";
        var words = export.Split(' ');
        var paths = words.Where(word => word != allRows).Select(name => Repository.Fixture("exports/" + name));
        return ReadFiles([.. paths], Defaults with { AllRows = words.Contains(allRows) });
    }

    private sealed record Answer(string Defects, string Days, string Refusal)
    {
        public bool IsReadable => Defects.Length > 0;
    }
}
