namespace StyleReliability.Reliability.Tests.Logs;

public class DateSearchTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Raised On")]
    [InlineData("Date Logged")]
    [InlineData("Date Open")]
    [InlineData("dateDiscovered")]
    [InlineData("Fecha de reporte")]
    [InlineData("不具合発見日時")]
    public void A_name_that_speaks_of_finding_is_enough(string name) =>
        Assert.Equal(3, CountDefects(Lines($"Title,{name}", $"a,{Day(2)}", $"b,{Day(0)}", $"c,{Day(1)}")));

    [Theory]
    [InlineData("Last Reported")]
    [InlineData("Date (closed)")]
    [InlineData("Zuletzt geändert")]
    [InlineData("lastUpdateDate")]
    [InlineData("Due Date")]
    public void A_later_date_is_refused_even_where_it_rises_with_the_ids(string name)
    {
        var text = Lines($"ID,{name}", Rows(12, i => $"{i},{Day(i)}"));

        AssertRefused($"a date under '{name}' is not the day", () => Read(text));
    }

    [Fact]
    public void An_unknown_date_that_rises_with_the_ids_is_the_date_found()
    {
        var log = Read(Lines("ID,Kelt,Utolso", Rows(12, i => $"{12 - i},{Day(12 - i)},{Day(20 + i * 5 % 12)}")));

        Assert.Contains("Dates are from 'Kelt'", NotesOf(log));
    }

    [Fact]
    public void Each_project_rises_by_itself()
    {
        var text = Lines("Key,Kelt", Rows(14, i => i % 2 == 0 ? $"A-{i},{Day(i)}" : $"B-{i + 100},{Day(i)}"));

        Assert.Equal(14, CountDefects(text));
    }

    [Fact]
    public void Days_first_rise_too() =>
        Assert.Equal(10, CountDefects(Lines("ID,Kelt", Rows(10, i => $"{i},{FirstMonday.AddDays(5 * i):dd.MM.yyyy}"))));

    [Fact]
    public void An_unknown_date_that_does_not_rise_is_refused()
    {
        var text = Lines("ID,Kelt", Rows(12, i => $"{i},{Day(i * 5 % 12)}"));

        AssertRefused("nothing shows that a date under 'Kelt'", () => Read(text));
    }

    [Fact]
    public void Five_rising_steps_are_no_evidence() =>
        AssertRefused("nothing shows", () => Read(Lines("ID,Kelt", Rows(6, i => $"{i},{Day(i)}"))));

    [Fact]
    public void Six_rising_steps_show_the_date_found() =>
        Assert.Equal(7, CountDefects(Daily("Id,Zork", (i, day) => $"{i + 1},{day}", days: 7)));

    [Fact]
    public void Two_rising_dates_are_refused()
    {
        var text = Lines("ID,Kelt,Utolso", Rows(12, i => $"{i},{Day(i)},{Day(i + 3)}"));

        AssertRefused("'Kelt' or 'Utolso'", () => Read(text));
    }

    [Fact]
    public void The_user_can_force_a_column()
    {
        var text = Lines("Bug ID,Changed", Rows(3, i => $"{i},{Day(i)}"));

        Assert.Equal(3, CountDefects(text, Defaults with { DateColumn = "changed" }));
    }

    [Fact]
    public void The_refusal_says_how_to_force_a_column() =>
        AssertRefused("--date-column", () => Read(Lines("Bug ID,Changed", "1,2026-01-05", "2,2026-01-06")));

    [Fact]
    public void The_refusal_says_how_to_export_in_the_language_of_the_tracker()
    {
        var text = Lines("#;Tracker;Thema;Aktualisiert", Rows(3, i => $"{i};Fehler;a;{Day(i)}"));

        AssertRefused("in Redmine, in the issue list, add 'Angelegt' under Options", () => Read(text));
    }

    [Fact]
    public void An_export_with_no_date_at_all_gets_the_same_advice()
    {
        var text = Lines("ID,Work Item Type,Title", "1,Bug,a", "2,Bug,b");

        AssertRefused("in Azure DevOps, in the query, add 'Created Date'", () => Read(text));
    }

    [Fact]
    public void A_list_of_no_known_tracker_gets_general_advice()
    {
        var text = Daily("Id,Last changed", (i, day) => $"{i + 1},{day}");

        var error = Assert.Throws<Input.InputException>(() => Read(text));

        Assert.Matches("is not the day on which a defect was found; (?!in )", error.Message);
    }

    [Fact]
    public void Any_date_will_do_beside_counts() =>
        Assert.Equal(9, CountDefects(Lines("Kelt,Defects", Rows(3, i => $"{Day(i)},3"))));

    [Fact]
    public void An_unreadable_date_of_creation_is_not_replaced_by_another_date()
    {
        var text = Lines("ID,Created,Kelt", Rows(12, i => $"{i},soon,{Day(i)}"));

        AssertRefused("'soon' is not a date", () => Read(text));
    }

    [Fact]
    public void Another_column_of_dates_may_settle_the_order() =>
        Assert.Equal(
            new DateOnly(2026, 8, 6),
            Read("Id,Created,Updated\n1,8/6/2026,8/16/2026\n2,8/7/2026,8/9/2026").Calendar.First
        );
}
