namespace StyleReliability.Reliability.Tests.Lifetimes;

public class LifetimesTests : ToolTests
{
    // The total time is 60 over 3 failures.
    [Theory]
    [InlineData("time,censored\n5,0\n10.5,0\n14.5,0.0\n30,1.0")]
    [InlineData("Time (h);Failed\r\n5;yes\r\n10,5;yes\r\n14,5;yes\r\n30;no")]
    [InlineData("hours\tstatus\n5\tF\n10.5\tF\n14.5\tF\n30\tS")]
    public void Lifetimes_are_read_in_any_spelling(string table)
    {
        var fits = Piped(table, "lifetimes", "-", "--format", "json").Json["fits"].AsArray();
        Assert.Equal(0.05, (double)fits.Single(fit => (string)fit["name"] == "exponential")["parameters"]["rate"], 7);
    }

    [Fact]
    public void A_column_that_may_mark_censoring_is_not_ignored() =>
        Refuses("'alive' may mark", "lifetimes", Files.Write("a.csv", "time,alive\n5,0\n7,1\n9,0"));
}
