using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Reliability.Tests.Lifetimes;

public class LifetimesRunTests : FileTestBase
{
    // The total time is 60 over 3 failures.
    [Theory]
    [InlineData("time,censored\n5,0\n10.5,0\n14.5,0.0\n30,1.0")]
    [InlineData("Time (h);Failed\r\n5;yes\r\n10,5;yes\r\n14,5;yes\r\n30;no")]
    [InlineData("hours\tstatus\n5\tF\n10.5\tF\n14.5\tF\n30\tS")]
    public void Lifetimes_are_read_in_any_spelling(string table)
    {
        var exponential = Fit(table).Fits.Single(fit => fit.Law.Name == "exponential").Law;

        Assert.Equal(0.05, exponential.Parameters.Single(parameter => parameter.Name == "rate").Value, 7);
    }

    private LifetimesResult Fit(string table) =>
        LifetimesRun.Run(new(Files.Write("lifetimes.csv", table), Confidence, new(DefaultTable)));
}
