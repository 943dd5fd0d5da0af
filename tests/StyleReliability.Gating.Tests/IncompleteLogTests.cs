namespace StyleReliability.Gating.Tests;

public class IncompleteLogTests : ToolTests
{
    // Made up: the reports of each week, which die away.
    private static readonly int[] Weekly = [30, 18, 11, 6, 3, 2, 1, 0, 0, 1];

    [Fact]
    public void A_whole_export_that_dies_away_gets_a_stop() => Assert.Equal(0, Run(Forecast(Weekly.Sum())).ExitCode);

    [Fact]
    public void One_page_of_the_same_export_gets_no_stop()
    {
        var ran = Run(Forecast(statedTotal: 1640));

        Assert.Equal(1, ran.ExitCode);
        Assert.StartsWith("Do not stop on this export. It holds only 72 of the 1,640 issues", ran.Output);
    }

    [Fact]
    public void The_JSON_says_that_the_log_is_incomplete()
    {
        var report = Json(Forecast(statedTotal: 1640));

        Assert.True((bool)report["data"]["incomplete"]);
        Assert.Equal("continue", (string)report["decision"]["verdict"]);
        Assert.Contains("Pass the other pages too", (string)report["warnings"][0]);
    }

    private string[] Forecast(int statedTotal)
    {
        var issues = Weekly
            .SelectMany((count, week) => Enumerable.Range(0, count).Select(i => 7 * week + i % 7))
            .Select((day, i) => $$"""{"key": "A-{{i}}", "created": "{{new DateOnly(2026, 1, 5).AddDays(day):O}}"}""");
        var page = $$"""{"total": {{statedTotal}}, "issues": [{{string.Join(',', issues)}}]}""";
        return ["forecast", Files.Write("page.json", page), "--max-remaining", "30"];
    }
}
