using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Tests.Logs;

public class GapTableTests : LogReaderTestBase
{
    private const string Gaps = """
        interval,failures
        10,5
        20,4
        30,2
        45,1
        """;

    [Fact]
    public void A_last_gap_without_a_failure_is_quiet_time() =>
        AssertThreeFailuresInTenUnits(Lines("interval,failures", "2,1", "3,1", "4.5,1", "0.5,0"));

    [Fact]
    public void Spaces_may_part_the_columns() =>
        AssertThreeFailuresInTenUnits(Lines("interval failures", "2 1", "3 1", "5 1"));

    [Fact]
    public void Bare_numbers_are_gaps() => AssertThreeFailuresInTenUnits(Lines("2", "3", "5"));

    [Fact]
    public void One_column_may_have_decimal_commas() =>
        AssertThreeFailuresInTenUnits(Lines("Gap (hours)", "2,5", "2,5", "5"));

    [Fact]
    public void SFRATs_gaps_are_read_beside_its_failure_times() =>
        AssertThreeFailuresInTenUnits(Lines("FN,IF,FT", "1,2,2", "2,3,5", "3,5,10"));

    [Fact]
    public void SFRATs_failure_times_become_gaps() =>
        AssertThreeFailuresInTenUnits(Lines("FN,FT", "1,2", "2,5", "3,10"));

    [Fact]
    public void SFRATs_cumulative_counts_are_grouped()
    {
        var log = Read(Lines("T,CFC", "1,4", "2,6", "4,7")).Failures;

        Assert.Equal((Layout.Grouped, 7, 4), (log.Layout, log.Failures, log.Time));
    }

    [Fact]
    public void SFRATs_periods_stay_grouped_with_one_failure_in_each()
    {
        var log = Read(Lines("T,FC,CFC", "1,1,1", "2,1,2", "3,1,3")).Failures;

        Assert.Equal((Layout.Grouped, 3, 3), (log.Layout, log.Failures, log.Time));
    }

    [Fact]
    public void Gaps_with_several_failures_are_grouped()
    {
        var log = Read(Lines("interval;failures", "2,5;4", "2,5;2", "5;1", "10;7")).Failures;

        Assert.Equal((Layout.Grouped, 7, 10), (log.Layout, log.Failures, log.Time));
    }

    [Theory]
    [InlineData("s", "seconds")]
    [InlineData("sec", "seconds")]
    [InlineData("secs", "seconds")]
    [InlineData("min", "minutes")]
    [InlineData("mins", "minutes")]
    [InlineData("H", "hours")]
    [InlineData("hr", "hours")]
    [InlineData("hrs", "hours")]
    [InlineData("d", "days")]
    [InlineData("w", "weeks")]
    [InlineData("wk", "weeks")]
    [InlineData("run", "runs")]
    [InlineData("runs", "runs")]
    public void The_user_names_the_unit(string given, string unit) =>
        Assert.Equal((12, 105, unit), SizeOf(Read(Gaps, Defaults with { Unit = given })));

    [Fact]
    public void Gaps_have_no_working_days() =>
        AssertRefused("--from, --until, --working-days and --effort need dates, and this log has none", () =>
            Read(Gaps, Defaults with { WorkingDays = true })
        );

    [Fact]
    public void Gaps_cannot_be_filtered() =>
        AssertRefused(
            "--where and --by need a row for each defect or period, and this is a list of gaps; leave them out",
            () => Read(Gaps, Where("failures=1"))
        );

    [Fact]
    public void Gaps_cannot_be_joined()
    {
        var first = Files.Write("log.csv", Gaps);
        var second = Files.Write("more.csv", Lines("interval", "1", "2", "3"));

        AssertRefused("this log has no dates, so it cannot be joined with others; pass it alone", () =>
            ReadFiles([first, second])
        );
    }

    [Fact]
    public void A_row_of_sums_is_left_out()
    {
        var log = Read(Lines(Gaps, "105,12"));

        Assert.Equal((12, 105, null), SizeOf(log));
        Assert.Contains("Line 6 holds the sums of the rows above it, and is left out.", log.Diagnostics.Notes);
    }

    [Fact]
    public void One_sum_alone_is_chance() => Assert.Equal((13, 210, null), SizeOf(Read(Lines(Gaps, "105,1"))));

    [Fact]
    public void Cumulative_columns_become_steps_and_may_stand_still() =>
        Assert.Equal((11, 40, null), SizeOf(Read(Lines("T,CFC", "10,5", "20,9", "30,9", "40,11"))));

    [Theory]
    [InlineData("T,CFC\n10,5\n20,9\n30,8\n40,11", "line 4: the cumulative count falls from 9 to 8")]
    [InlineData("T,CFC\n1,4\n2,3\n3,7", "line 3: the cumulative count falls")]
    public void A_cumulative_count_cannot_fall(string text, string message) => AssertRefused(message, () => Read(text));

    [Fact]
    public void Two_bare_columns_need_a_header() =>
        AssertRefused("have no header, so say what column 2 is", () => Read(Lines("10,5", "20,4", "30,2", "45,1")));

    [Fact]
    public void A_negative_gap_is_refused() =>
        AssertRefused("line 3: '-3' under 'interval' is negative", () =>
            Read(Lines("interval,failures", "2,1", "-3,1", "4,1"))
        );

    [Fact]
    public void A_word_among_the_gaps_is_refused() =>
        AssertRefused("line 2: 'three' is not a number", () => Read(Lines("2", "three", "5", "7")));

    [Fact]
    public void A_decimal_comma_between_commas_is_refused() =>
        AssertRefused("line 3: the row has 3 cells", () => Read(Lines("interval,failures", "2,1", "3,5,1", "4,1")));

    [Theory]
    [InlineData("interval\tfailures\n1,250\t1\n2,500\t1\n750\t1")]
    [InlineData("interval;failures\n1.250;1\n2.500;1\n750;1")]
    public void A_mark_that_may_group_thousands_must_be_explained(string text) =>
        AssertRefused("--decimal-mark", () => Read(text));

    private void AssertThreeFailuresInTenUnits(string text)
    {
        var log = Read(text).Failures;

        Assert.Equal((Layout.Time, 3, 10), (log.Layout, log.Failures, log.Time));
    }
}
