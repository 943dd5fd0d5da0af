namespace StyleReliability.Reliability.Tests.Logs;

public class DateSearchTests : LogTestBase
{
    [Theory]
    [InlineData("Raised On")]
    [InlineData("Date Logged")]
    [InlineData("Date Open")]
    [InlineData("dateDiscovered")]
    [InlineData("Fecha de reporte")]
    [InlineData("不具合発見日時")]
    public void A_name_that_speaks_of_finding_is_enough(string name) =>
        Assert.Equal(3, Count($"Title,{name}|a,{On(2)}|b,{On(0)}|c,{On(1)}"));

    [Theory]
    [InlineData("Last Reported")]
    [InlineData("Date (closed)")]
    [InlineData("Zuletzt geändert")]
    [InlineData("lastUpdateDate")]
    [InlineData("Due Date")]
    public void A_later_date_is_refused_even_where_it_rises_with_the_ids(string name) =>
        IsRefused($"a date under '{name}' is not the day", $"ID,{name}" + Rows(12, i => $"{i},{On(i)}"));

    [Fact]
    public void An_unknown_date_that_rises_with_the_ids_is_the_date_found() =>
        Assert.Contains(
            "Dates are from 'Kelt'",
            Report("ID,Kelt,Utolso" + Rows(12, i => $"{12 - i},{On(12 - i)},{On(20 + i * 5 % 12)}"))
        );

    [Fact]
    public void Each_project_rises_by_itself() =>
        Assert.Equal(14, Count("Key,Kelt" + Rows(14, i => i % 2 == 0 ? $"A-{i},{On(i)}" : $"B-{i + 100},{On(i)}")));

    [Fact]
    public void Days_first_rise_too() =>
        Assert.Equal(10, Count("ID,Kelt" + Rows(10, i => $"{i},{Monday.AddDays(5 * i):dd.MM.yyyy}")));

    [Fact]
    public void An_unknown_date_that_does_not_rise_is_refused() =>
        IsRefused("nothing shows that a date under 'Kelt'", "ID,Kelt" + Rows(12, i => $"{i},{On(i * 5 % 12)}"));

    [Fact]
    public void A_few_rising_rows_are_no_evidence() =>
        IsRefused("nothing shows", "ID,Kelt" + Rows(6, i => $"{i},{On(i)}"));

    [Fact]
    public void Two_rising_dates_are_refused() =>
        IsRefused("'Kelt' or 'Utolso'", "ID,Kelt,Utolso" + Rows(12, i => $"{i},{On(i)},{On(i + 3)}"));

    [Fact]
    public void The_option_forces_a_column() =>
        Assert.Equal(3, Count("Bug ID,Changed" + Rows(3, i => $"{i},{On(i)}"), "--date-column", "changed"));

    [Fact]
    public void The_refusal_says_how_to_export_in_the_language_of_the_tracker() =>
        IsRefused(
            "in Redmine, in the issue list, add 'Angelegt' under Options",
            "#;Tracker;Thema;Aktualisiert" + Rows(3, i => $"{i};Fehler;a;{On(i)}")
        );

    [Fact]
    public void An_export_with_no_date_at_all_gets_the_same_advice() =>
        IsRefused("in Azure DevOps, in the query, add 'Created Date'", "ID,Work Item Type,Title|1,Bug,a|2,Bug,b");

    [Fact]
    public void Any_date_will_do_beside_counts() => Assert.Equal(9, Count("Kelt,Defects" + Rows(3, i => $"{On(i)},3")));

    [Fact]
    public void An_unreadable_date_of_creation_is_not_replaced_by_another_date() =>
        IsRefused("'soon' is not a date", "ID,Created,Kelt" + Rows(12, i => $"{i},soon,{On(i)}"));

    [Theory]
    [InlineData(
        "2062-01-09",
        "9 Jan 2062 lies far from all other dates; correct it, go on without it with --skip-bad-rows, "
            + "or keep it with --until 2062-01-09"
    )]
    [InlineData("2027-01-09", "line 10: 9 Jan 2027 lies far")]
    [InlineData("2008-09-21", "keep it with --from 2008-09-21")]
    public void One_date_far_from_the_others_is_refused(string stray, string message) =>
        IsRefused(message, "ID,Created" + Rows(8, i => $"{i},{On(i)}") + $"|9,{stray}");

    [Fact]
    public void A_stray_date_can_be_skipped()
    {
        var data = Forecast("ID,Created|9,2008-09-21" + Rows(8, i => $"{i},{On(i)}"), "--skip-bad-rows")["data"];

        Assert.Equal((8, 8), ((int)data["failures"], (int)data["time"]));
        Assert.Equal(["2"], Texts(data["badRows"], "line"));
    }

    [Fact]
    public void A_stray_date_that_is_kept_is_named() =>
        Assert.Contains(
            "Nothing was found between 21 Sep 2008 and 5 Jan 2026",
            Report("ID,Created|9,2008-09-21" + Rows(8, i => $"{i},{On(i)}"), "--from", "2008-09-21")
        );

    [Fact]
    public void A_late_report_after_a_long_log_is_no_stray() =>
        Assert.Equal(9, Count("ID,Created" + Rows(8, i => $"{i},{On(i * 30)}") + $"|9,{On(210 + 400)}"));

    [Fact]
    public void Two_reports_on_a_far_day_are_no_typing_error() =>
        Assert.Equal(10, Count("ID,Created" + Rows(8, i => $"{i},{On(i)}") + $"|8,{On(900)}|9,{On(900)}"));
}
