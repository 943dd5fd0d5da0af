using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>The counts add up to 30 in every table.</summary>
public class MeasureSearchTests : LogReaderTestBase
{
    private static readonly int[] Counts = [6, 5, 7, 4, 3, 2, 2, 1];
    private static readonly int[] UnevenEnds = [10, 20, 35, 60, 100, 160, 250, 400];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(14)]
    public void Consecutive_intervals_number_the_periods(int first)
    {
        var log = Read(Counted("Interval", i => $"{first + i}"));

        Assert.Equal((30, 8, "intervals"), SizeOf(log));
        Assert.Contains("'Interval' is taken for the number of each period", NotesOf(log));
    }

    [Fact]
    public void Intervals_that_rise_evenly_are_the_ends_of_periods() =>
        Assert.Equal(80, Read(Counted("Interval", i => $"{10 * (i + 1)}")).Failures.Time);

    [Fact]
    public void Intervals_that_rise_unevenly_need_an_option() =>
        AssertRefused("'Interval' never falls", () => Read(Counted("Interval", i => $"{UnevenEnds[i]}")));

    [Fact]
    public void Intervals_that_the_user_calls_gaps_are_gaps() =>
        Assert.Equal(36, Read(Counted("Interval", i => $"{i + 1}"), WithColumn(Meaning.Gap, "Interval")).Failures.Time);

    [Fact]
    public void Gaps_between_single_failures_may_grow_steadily()
    {
        var log = Read(Lines("interval,failures", Rows(8, i => $"{i + 1},1")));

        Assert.Equal((8, 36, null), SizeOf(log));
        Assert.Contains("--column failure-time=interval", NotesOf(log));
    }

    [Theory]
    [InlineData("Zork", null)]
    [InlineData("CPU hours", "hours")]
    [InlineData("Test hours", "hours")]
    [InlineData("Day", "days")]
    public void A_rising_column_beside_counts_is_the_time_from_the_start(string name, string? unit)
    {
        var log = Read(Counted(name, i => $"{UnevenEnds[i]}"));

        Assert.Equal((30, 400, unit), SizeOf(log));
        Assert.Contains($"'{name}' is taken for the time at the end of each period", NotesOf(log));
    }

    [Fact]
    public void Numbers_far_from_zero_are_no_test_time() =>
        Assert.Equal(8, Read(Counted("Build", i => $"{5000 + UnevenEnds[i]}")).Failures.Time);

    [Fact]
    public void A_running_total_of_the_counts_is_no_time()
    {
        var log = Read(Counted("Zork", i => $"{Counts[..(i + 1)].Sum()}"));

        Assert.Equal(8, log.Failures.Time);
        Assert.DoesNotContain("Zork", NotesOf(log));
    }

    [Fact]
    public void The_only_other_numbers_beside_counts_need_an_option() =>
        AssertRefused("'Zork' holds numbers, so it may be the time", () => Read(Counted("Zork", i => $"{8 - i % 3}")));

    [Theory]
    [InlineData("Week")]
    [InlineData("T")]
    public void Further_numbers_beside_the_periods_are_named(string period) =>
        Assert.Contains(
            "The numbers under 'Zork' are not used. To measure time by test effort, add an option such as --column hours=Zork.",
            NotesOf(Read(Counted($"{period},Zork", i => $"{i + 1},{8 - i % 3}")))
        );

    [Theory]
    [InlineData("time\n1\n2\n4\n8\n16\n32")]
    [InlineData("3\n9\n11\n20\n24\n32")]
    public void One_column_that_never_falls_is_the_times_of_failures(string text) =>
        Assert.Equal((6, 32, null), SizeOf(Read(text)));

    [Fact]
    public void R_s_row_names_are_no_column() =>
        Assert.Equal((3, 12, null), SizeOf(Read("\"\",\"x\"\n\"1\",5\n\"2\",3\n\"3\",4")));

    [Fact]
    public void One_column_with_many_zeros_needs_an_option() =>
        AssertRefused("'x' has many zeros", () => Read("x\n3\n0\n2\n0\n0\n1"));

    [Fact]
    public void Whole_numbers_beside_gaps_need_an_option() =>
        AssertRefused("'Zork' may count the failures", () => Read("interval,Zork\n5,1\n3,1\n9,1\n20,0"));

    [Theory]
    [InlineData("IF,Zork\n5,1\n3,1\n9,1")]
    [InlineData("Zork,IF\n1,5\n2,3\n3,9")]
    [InlineData("IF,Zork\n5,5\n3,8\n9,17")]
    [InlineData("IF,Severity\n5,2\n3,1\n9,3")]
    public void Numbers_beside_gaps_that_cannot_be_counts_are_harmless(string text) =>
        Assert.Equal((3, 17, null), SizeOf(Read(text)));

    [Fact]
    public void Failures_that_are_numbered_beside_their_times_count_once_each() =>
        Assert.Equal((8, 400, null), SizeOf(Read(Lines("Failure,Time", Rows(8, i => $"{i + 1},{UnevenEnds[i]}")))));

    [Fact]
    public void Counts_that_never_fall_need_an_option() =>
        AssertRefused("'Failures' never falls", () =>
            Read(Lines("Week,Failures", Rows(8, i => $"{i + 1},{Counts[..(i + 1)].Sum()}")))
        );

    [Fact]
    public void Counts_that_rise_steadily_are_counts_with_a_note()
    {
        var log = Read(Lines("Week,Failures", Rows(8, i => $"{i + 1},{i + 2}")));

        Assert.Equal(44, log.Failures.Failures);
        Assert.Contains("If it is a running total, add --column cumulative=Failures.", NotesOf(log));
    }

    [Fact]
    public void Test_hours_by_date_that_never_fall_need_an_option() =>
        AssertRefused("'Hours' never falls", () =>
            Read(Daily("Date,Defects,Hours", (i, day) => $"{day},{Counts[i]},{UnevenEnds[i]}"))
        );

    private static string Counted(string names, Func<int, string> cells) =>
        Lines($"{names},Failures", Rows(Counts.Length, i => $"{cells(i)},{Counts[i]}"));

    [Fact]
    public void Days_that_never_change_are_the_length_of_each_period() =>
        Assert.Equal(8, Read(Lines("days,bugs", "2,3", "2,5", "2,0", "2,1")).Failures.Time);

    [Fact]
    public void Counts_that_run_like_the_numbers_of_rows_are_refused() =>
        AssertRefused("'Failures' runs 1, 2, 3 and on", () =>
            Read(Lines("Failures,Zork,Quux", Rows(12, i => $"{i + 1},{i * 7 % 11},{i % 3}")))
        );

    [Fact]
    public void A_constant_column_is_not_offered_as_the_counts() =>
        AssertRefused("--count-column 2", () => Read(Lines("1 2 1", "2 1 1", "3 4 1", "4 0 1")));

    [Fact]
    public void A_preface_may_name_the_columns_of_counts() =>
        Assert.Equal(
            9,
            CountDefects(
                Lines(
                    "Made up, in 3 lines",
                    "-----",
                    "Column1: Time Interval",
                    "Column2: Number of Failures",
                    "-----",
                    "",
                    "1\t4",
                    "2\t3",
                    "3\t0",
                    "4 2"
                )
            )
        );

    [Fact]
    public void A_preface_may_name_the_columns_of_gaps() =>
        Assert.Equal(
            75,
            Read(
                Lines("Column1: Failure Number", "Column2: Time-To-Failure", "1 30", "2 5", "3 28", "4 12")
            ).Failures.Time
        );

    [Fact]
    public void A_running_total_that_is_named_as_the_counts_gets_a_warning() =>
        Assert.Contains(
            "--count-column f",
            Assert.Single(
                Read(
                    Lines("i,f,n", "1,1,1", "2,4,5", "3,2,7", "4,3,10", "5,1,11", "6,2,13"),
                    Defaults with
                    {
                        CountColumn = "n",
                    }
                ).Diagnostics.Warnings
            )
        );

    [Fact]
    public void Naming_the_hours_shows_that_the_rows_are_periods() =>
        Assert.Equal(
            7.5,
            Read(
                Lines("Failures,a,b,c,d", "3,2.5,1,9,4", "2,1,5,3,8", "1,4,2,7,1"),
                WithColumn(Meaning.Hours, "a")
            ).Failures.Time
        );
}
