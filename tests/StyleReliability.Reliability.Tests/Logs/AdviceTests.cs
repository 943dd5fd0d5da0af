using System.CommandLine.Parsing;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Each test takes an option from a refusal as it is written there, and checks the defects that it gives.</summary>
public class AdviceTests : LogTestBase
{
    [Fact]
    public void An_unknown_column_of_counts() =>
        Assert.Equal(
            15,
            Follow(
                "Date,Zork,Quux" + Rows(6, i => $"{On(i)},{new[] { 5, 4, 4, 1, 1, 0 }[i]},{i % 3 + 7}"),
                "--count-column Zork"
            )
        );

    [Fact]
    public void An_unknown_column_that_holds_no_counts() =>
        Assert.Equal(
            6,
            Follow(
                "Date,Zork,Quux" + Rows(6, i => $"{On(i)},{new[] { 5, 4, 4, 1, 1, 0 }[i]},{i % 3 + 7}"),
                "--count-column none"
            )
        );

    [Fact]
    public void Counts_that_are_a_running_total() =>
        Assert.Equal(
            40,
            Follow(
                "Date,Defects" + Rows(8, i => $"{On(i)},{new[] { 4, 11, 19, 26, 31, 36, 39, 40 }[i]}"),
                "--column cumulative=Defects"
            )
        );

    [Fact]
    public void Counts_that_only_happen_to_rise() =>
        Assert.Equal(
            206,
            Follow(
                "Date,Defects" + Rows(8, i => $"{On(i)},{new[] { 4, 11, 19, 26, 31, 36, 39, 40 }[i]}"),
                "--count-column Defects"
            )
        );

    [Fact]
    public void A_bare_column_of_counts() => Assert.Equal(9, Follow("Zork|3|0|2|0|0|3|0|1|0|0", "--count-column Zork"));

    [Fact]
    public void A_date_of_the_last_change() =>
        Assert.Equal(5, Follow("Id,Updated" + Rows(5, i => $"{i},{On(i)}"), "--date-column Updated"));

    [Fact]
    public void Dates_in_an_open_order() =>
        Assert.Equal(4, Follow("Id,Created|1,01/02/2026|2,03/02/2026|3,02/03/2026|4,02/01/2026", "--date-order dmy"));

    [Fact]
    public void Types_of_which_none_is_a_bug() =>
        Assert.Equal(6, Follow("Id,Type,Created" + Rows(6, i => $"{i},Story,{On(i)}"), "--all-rows"));

    [Fact]
    public void A_list_of_test_runs() =>
        Assert.Equal(
            4,
            Follow(
                "Test case,Result,Date" + Rows(12, i => $"TC-{i},{(i % 3 == 0 ? "Failed" : "Passed")},{On(i)}"),
                "--where Result=Failed"
            )
        );

    [Fact]
    public void A_bad_row() =>
        Assert.Equal(5, Follow("Id,Created" + Rows(5, i => $"{i},{On(i)}") + "|9,soon", "--skip-bad-rows"));

    [Fact]
    public void A_date_far_from_the_rest() =>
        Assert.Equal(9, Follow("Id,Created|99,2008-09-21" + Rows(8, i => $"{i},{On(i)}"), "--from 2008-09-21"));

    [Fact]
    public void A_heading_that_needs_quotes() =>
        Assert.Equal(
            15,
            Follow(
                "Date,Our tally,Quux" + Rows(6, i => $"{On(i)},{new[] { 5, 4, 4, 1, 1, 0 }[i]},{i % 3 + 7}"),
                "--count-column 'Our tally'"
            )
        );

    private int Follow(string table, string advice)
    {
        IsRefused(advice, table);
        return Count(table, [.. CommandLineParser.SplitCommandLine(advice.Replace('\'', '"'))]);
    }

    [Fact]
    public void Hours_that_only_happen_to_rise() =>
        Assert.Equal(
            15,
            Follow("Date,Defects,Hours" + Rows(8, i => $"{On(i)},{i % 3 + 1},{5 + i * i}"), "--column hours=Hours")
        );

    [Fact]
    public void Numbers_beside_counts_that_are_the_lengths_of_periods() =>
        Assert.Equal(9, Follow("Failures,Zork|3,7|2,4|4,9|0,2", "--column gap=Zork"));

    [Fact]
    public void Numbers_beside_counts_that_mean_nothing() =>
        Assert.Equal(9, Follow("Failures,Zork|3,7|2,4|4,9|0,2", "--column hours=none"));

    [Fact]
    public void Numbers_beside_gaps_that_count_failures() =>
        Assert.Equal(9, Follow("Gap,Zork|7,3|4,2|9,4|2,0", "--count-column Zork"));

    [Fact]
    public void Numbered_gaps_without_a_header() => Assert.Equal(4, Follow("1\t30|2\t5|3\t28|4\t12", "--column gap=2"));

    [Fact]
    public void Gaps_and_counts_without_a_header() =>
        Assert.Equal(9, Follow("7\t3|4\t2|9\t4|2\t0", "--column gap=1 --count-column 2"));
}
