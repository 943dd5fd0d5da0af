using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Tests.Logs;

public class CasreLogTests : LogReaderTestBase
{
    [Fact]
    public void Three_columns_are_times_between_failures()
    {
        var log = Read("Seconds\r\n1  .14400000E+02\t1\r\n2,5.6,3\r\n3 10 1\u001A");

        Assert.Equal((3, 30, "seconds"), SizeOf(log));
        Assert.Equal(Layout.Time, log.Failures.Layout);
    }

    [Fact]
    public void An_interval_with_a_row_for_each_severity_has_its_length_once() =>
        Assert.Equal(
            [new(56, 12), new(40, 0), new(20, 2)],
            Read("Hours\n1 9 56 1\n1 3 56 2\n2 0 40 0\n3 2 20 1").Failures.Intervals
        );

    [Fact]
    public void Fractions_of_failures_are_rounded_without_losing_any()
    {
        var log = Read("Days\n1 1.25 5 1 0 1 1\n2 1.25 5 1 1 1 1\n3 1.5 5 1 2 1 1");

        Assert.Equal([1, 2, 1], log.Failures.Intervals.Select(period => period.Failures));
        Assert.Contains("Some counts have fractions", NotesOf(log));
    }

    [Fact]
    public void An_interval_with_two_lengths_is_refused() =>
        AssertRefused("line 3: interval 1 has two lengths", () => Read("Hours\n1 9 56 1\n1 3 50 2"));

    [Fact]
    public void A_bad_number_is_refused_with_its_line() =>
        AssertRefused("line 4: 'x' under 'gap' is not a number", () => Read("Hours\n1 2 1\n2 5 1\n3 x 1"));

    [Fact]
    public void One_column_under_a_unit_is_no_CASRE_file() =>
        Assert.DoesNotContain("CASRE", NotesOf(Read("Seconds\n1\n2\n1")));
}
