namespace StyleReliability.Reliability.Tests.Logs;

public class DateOutliersTests : LogReaderTestBase
{
    private static string EightDays => Rows(8, i => $"{i},{Day(i)}");

    [Fact]
    public void A_date_decades_after_the_others_is_refused_with_each_way_out() =>
        AssertRefused(
            "9 Jan 2062 lies far from all other dates; correct it, go on without it with --skip-bad-rows, "
                + "or keep it with --until 2062-01-09",
            () => Read(Lines("ID,Created", EightDays, "9,2062-01-09"))
        );

    [Fact]
    public void A_year_that_is_one_off_is_refused_with_its_line() =>
        AssertRefused("line 10: 9 Jan 2027 lies far", () => Read(Lines("ID,Created", EightDays, "9,2027-01-09")));

    [Fact]
    public void A_date_long_before_the_others_is_refused() =>
        AssertRefused("keep it with --from 2008-09-21", () => Read(Lines("ID,Created", EightDays, "9,2008-09-21")));

    [Fact]
    public void A_stray_date_can_be_skipped()
    {
        var log = Read(Lines("ID,Created", "9,2008-09-21", EightDays), SkippingBadRows);

        Assert.Equal((8, 8, "days"), SizeOf(log));
        Assert.Equal(2, Assert.Single(log.Diagnostics.BadRows).Line);
    }

    [Fact]
    public void A_stray_date_that_is_kept_is_named()
    {
        var log = Read(Lines("ID,Created", "9,2008-09-21", EightDays), Defaults with { From = new(2008, 9, 21) });

        Assert.Contains("Nothing was found between 21 Sep 2008 and 5 Jan 2026", NotesOf(log));
    }

    [Fact]
    public void A_late_report_after_a_long_log_is_no_stray() =>
        Assert.Equal(9, CountDefects(Lines("ID,Created", Rows(8, i => $"{i},{Day(i * 30)}"), $"9,{Day(210 + 400)}")));

    [Fact]
    public void Two_reports_on_a_far_day_are_no_typing_error() =>
        Assert.Equal(10, CountDefects(Lines("ID,Created", EightDays, $"8,{Day(900)}", $"9,{Day(900)}")));

    [Fact]
    public void A_silence_of_just_a_year_is_not_named() =>
        Assert.DoesNotContain("Nothing was found", NotesOf(Read(SilentFrom9March2026Until("2027-03-09"))));

    [Fact]
    public void A_silence_of_over_a_year_is_named() =>
        Assert.Contains(
            "Nothing was found between 9 Mar 2026 and 10 Mar 2027. If one of them is mistyped, correct it",
            NotesOf(Read(SilentFrom9March2026Until("2027-03-10")))
        );

    private static string SilentFrom9March2026Until(string next) =>
        Lines(Daily("Id,Created", (i, day) => $"{i + 1},{day}"), $"9,{next}", $"10,{next}");
}
