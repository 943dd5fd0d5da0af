using StyleReliability.Input.Text;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class DownloadMarksTests : LogReaderTestBase
{
    [Theory]
    [InlineData("label:bug is:open")]
    [InlineData("state=closed")]
    [InlineData("status_id=o")]
    [InlineData("created_on=<=2026-03-01")]
    [InlineData("updated_after=2026-01-01")]
    [InlineData("statusCategory != Done")]
    [InlineData("resolution is EMPTY")]
    [InlineData("\"Status\" in (Open)")]
    [InlineData("[System.State] <> 'Closed'")]
    [InlineData("[System.ChangedDate] > @Today - 30")]
    public void A_query_on_a_status_or_a_date_rules_out_a_stop(string query) => Assert.NotNull(ReadWith(query).Doubt);

    [Theory]
    [InlineData("label:status-page")]
    [InlineData("label:bug is:issue")]
    [InlineData("tracker_id=1&status_id=*")]
    [InlineData("state=all")]
    [InlineData("component = \"Closed captions\"")]
    [InlineData("fixed_version.status=open")]
    public void Any_other_query_is_only_named(string query)
    {
        var log = ReadWith(query);

        Assert.Null(log.Doubt);
        Assert.Contains(query, NotesOf(log));
    }

    [Fact]
    public void The_user_can_vouch_for_a_query() =>
        Assert.Null(ReadWith("state=closed", Defaults with { IsUpToDate = true }).Doubt);

    private DefectLog ReadWith(string query, LogOptions options = null) =>
        Read(
            Daily("Id,Created,Downloaded with query,Complete up to", (i, day) =>
                $"{i + 1},{day},{SafeText.Cell(query)},2026-03-20"
            ),
            options
        );
}
