using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Downloads;

public class SavedDownloadTests : DownloadTestBase
{
    [Theory]
    [MemberData(nameof(Services))]
    public void A_saved_file_gives_the_same_log(string service)
    {
        using var tracker = Start(service);
        var saved = Files["saved.csv"];

        var live = LogOf(RequestFor(tracker) with { SavePath = saved }, tracker.Login);
        var again = ReadFiles([saved]);

        Assert.Equal(live.Failures.Intervals, again.Failures.Intervals);
        Assert.Equal(LogSummary.Line(live), LogSummary.Line(again));
    }

    [Theory]
    [InlineData("=HYPERLINK(1)", ",'=HYPERLINK(1),")]
    [InlineData("\t@SUM(A1)", ",' @SUM(A1),")]
    [InlineData("a;=1+1\n\"b\"", ",\"a;=1+1 \"\"b\"\"\",")]
    public void A_title_stays_text_in_a_spreadsheet(string title, string cell)
    {
        using var tracker = new FakeGitHub();
        tracker.Issues[0] = tracker.Issues[0] with { Title = title };

        Assert.Contains(cell, CsvOf(tracker));
    }

    [Fact]
    public void A_cell_that_was_made_safe_is_read_as_it_was()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues[0] = tracker.Issues[0] with { Title = "+1" };

        Assert.Equal(1, Read(CsvOf(tracker), Where("title=+1")).Failures.Failures);
    }

    [Fact]
    public void A_download_of_the_size_of_a_page_is_not_taken_for_one()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues = [.. tracker.Issues.Skip(350).Select((issue, i) => issue with { Id = 1000 - i })];
        tracker.Issues.Reverse();
        var lines = CsvOf(tracker).TrimEnd().Split('\n');

        Assert.Null(Read(Lines([lines[0], .. lines[1..].Reverse()])).Doubt);
    }

    [Fact]
    public void A_saved_file_goes_stale_after_its_day()
    {
        using var tracker = new FakeGitHub();

        var log = Read(CsvOf(tracker), Defaults with { Until = new(2026, 12, 1) });

        Assert.Equal(new DateOnly(2026, 6, 1), log.Stale.LastActive);
    }

    [Fact]
    public void An_earlier_end_still_holds()
    {
        using var tracker = new FakeGitHub();

        Assert.Equal(27, Read(CsvOf(tracker), Defaults with { Until = new(2026, 1, 31) }).Failures.Time);
    }

    [Fact]
    public void An_issue_from_a_time_zone_ahead_of_ours_counts()
    {
        using var tracker = new FakeGitHub();
        tracker.Issues.Add(new(451, new(2026, 6, 2)));

        Assert.Equal(Defects + 1, LogOf(tracker).Failures.Failures);
    }

    [Fact]
    public void Beside_an_export_a_saved_file_vouches_for_nothing()
    {
        using var tracker = new FakeGitHub();
        string[] files =
        [
            Files.Write("saved.csv", CsvOf(tracker)),
            Files.Write("more.csv", "Id,Created\nX-1,2026-04-20"),
        ];

        Assert.Equal(new DateOnly(2026, 4, 20), ReadFiles(files).Calendar.Last);
    }
}
