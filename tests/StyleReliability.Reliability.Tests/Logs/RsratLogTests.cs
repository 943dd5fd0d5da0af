using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Tests.Logs;

public class RsratLogTests : LogReaderTestBase
{
    [Theory]
    [InlineData("gap\n4\n9\n7\n-30")]
    [InlineData("time,type\n4,1\n9,1\n7,1\n30,0")]
    [InlineData("time,fault,indicator\n4,0,1\n9,0,1\n7,0,1\n30,0,0")]
    [InlineData("time,te\n4,30\n9,30\n7,30")]
    [InlineData("time,te\n4,30\n9,\n7,NA")]
    public void Times_between_faults_may_end_with_a_quiet_time(string text)
    {
        var log = Read(text).Failures;

        Assert.Equal([new(4, 1), new(9, 1), new(7, 1), new(30, 0)], log.Intervals);
        Assert.Equal(Layout.Time, log.Layout);
    }

    [Fact]
    public void Faults_are_counted_in_intervals_of_the_given_lengths() =>
        Assert.Equal((9, 90, null), SizeOf(Read("\"\",\"time\",\"fault\"\n\"1\",31,5\n\"2\",28,0\n\"3\",31,4")));

    [Fact]
    public void A_fault_at_an_interval_s_end_adds_to_those_inside_it() =>
        Assert.Equal([new(3, 3), new(2, 1)], Read("time,fault,type\n3,2,1\n2,1,0").Failures.Intervals);

    [Fact]
    public void Faults_alone_are_counts_in_equal_periods() =>
        Assert.Equal((9, 3, "periods"), SizeOf(Read("fault\n5\n0\n4")));

    [Fact]
    public void Rising_times_beside_faults_are_times_from_the_start() =>
        Assert.Equal(40, Read("time,fault\n10,5\n20,0\n25,4\n40,1").Failures.Time);

    [Fact]
    public void Only_the_last_gap_may_be_negative() =>
        AssertRefused("line 3: '-9' under 'gap' is negative", () => Read("gap\n4\n-9\n7"));
}
