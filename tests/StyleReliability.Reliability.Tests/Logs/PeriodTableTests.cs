namespace StyleReliability.Reliability.Tests.Logs;

public class PeriodTableTests : LogReadingTests
{
    [Fact]
    public void Rows_of_one_period_are_added_up() =>
        Assert.Equal((21, 4, "sprints"), Size(Table("Sprint,Defects|1,5|1,4|2,6|3,4|4,2")));

    [Fact]
    public void Test_hours_are_the_time() =>
        Assert.Equal((17, 25, "hours"), Size(Table("Week,Defects,Hours|1,5,10|2,6,8|3,4,4|4,2,3")));

    [Fact]
    public void Numbered_periods_may_come_in_any_order() =>
        Assert.Equal(
            Forecast(Table("Week,Defects|1,20|2,9|3,4|4,1"))["forecast"].ToJsonString(),
            Forecast(Table("Week,Defects|4,1|2,9|1,20|3,4"))["forecast"].ToJsonString()
        );

    [Theory]
    [InlineData("Week,Defects|51,9|52,6|1,4|2,2", true)]
    [InlineData("Week,Defects|Alpha,9|Beta,6|Gamma,4|Final,2", true)]
    [InlineData("Week,Defects|W1,9|W2,6|W3,4|W4,2", false)]
    public void Other_periods_are_taken_as_they_stand_with_a_note(string rows, bool isNoted) =>
        Assert.Equal(
            isNoted,
            Notes(Table(rows))
                .Contains("The rows are taken as periods of equal length, oldest first, with none missing.")
        );

    [Theory]
    [InlineData("Week starting", "2026-03-02", "from")]
    [InlineData("Week ending", "2026-02-24", "up to")]
    public void Dates_a_week_apart_stand_for_weeks(string heading, string first, string side)
    {
        var file = Table($"{heading},Defects|2026-03-02,9|2026-03-09,6|2026-03-16,4|2026-03-23,2");

        Assert.Equal((21, 28, "days"), Size(file));
        Assert.Equal(first, (string)Forecast(file)["data"]["from"]);
        Assert.Contains($"Each row is taken for the 7 days {side} its date.", Notes(file));
        Assert.Contains("Counts are from 'Defects'; --count-column names another.", Notes(file));
    }

    [Fact]
    public void Firsts_of_months_stand_for_months() =>
        Assert.Equal(
            (21, 31 + 28 + 31 + 30, "days"),
            Size(Table("Date,Defects|2026-01-01,9|2026-02-01,6|2026-03-01,4|2026-04-01,2"))
        );

    [Fact]
    public void Uneven_dates_stand_for_days()
    {
        var file = Table("Date,Defects|2026-03-02,9|2026-03-09,6|2026-03-17,4|2026-03-24,2");

        Assert.Equal((21, 23, "days"), Size(file));
        Assert.DoesNotContain("Each row is taken", Notes(file));
    }

    [Fact]
    public void A_filter_and_groups_apply_to_periods()
    {
        var file = Table("Week,Defects,Team|1,5,A|1,1,B|2,4,A|2,2,B|3,3,A|3,1,B|4,1,A|4,1,B");

        Assert.Equal((13, 4, "weeks"), Size(file, "--where", "Team=A"));
        Assert.Equal(["4"], Texts(Forecast(file, "--where", "Team=A")["data"]["leftOut"], "count"));
        Assert.Equal(["13", "5"], Texts(Forecast(file, "--by", "Team")["groups"], "failures"));
    }

    [Fact]
    public void A_number_beside_each_day_must_be_explained()
    {
        var file = Daily("Date,Gizmos", (i, day) => $"{day},{2 + i % 2}");

        Refuses(
            "'Gizmos' may hold each day's count; say so with --count-column, "
                + "or count each row as one defect with --count-column none",
            "forecast",
            file
        );
        Assert.Equal(
            (20, 8),
            (Size(file, "--count-column", "Gizmos").Defects, Size(file, "--count-column", "none").Defects)
        );
    }
}
