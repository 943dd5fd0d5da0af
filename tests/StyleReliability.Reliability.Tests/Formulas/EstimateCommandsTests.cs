namespace StyleReliability.Reliability.Tests.Formulas;

public class EstimateCommandsTests : ToolTests
{
    [Theory]
    [InlineData("seeding --seeded 20 --seeded-found 15 --real-found 30", "remainingFaults", 10)]
    [InlineData("seeding --seeded 10 --seeded-found 8 --real-found 0 --claim 4", "claimConfidence", 0.2637)]
    [InlineData("recapture --found 20 25 --common 5", "remainingFaults", 60)]
    [InlineData("estimate shooman --instructions 10000 --rates 0.4 0.25 --fixed 20 35", "totalFaults", 60)]
    [InlineData("estimate la-padula --runs 100 --failed 20 10 7 5", "limit", 0.9982)]
    [InlineData("estimate nelson --shares 0.7 0.3 --failed 1 2 --runs 100 50", "reliability", 0.981)]
    [InlineData("estimate corcoran --runs 100 --good 90 --shares 0.6 0.4 --errors 7 3", "reliability", 0.944)]
    [InlineData("estimate size --statements 12000", "defects", 120)]
    [InlineData("estimate halstead --volume 90000", "defects", 30)]
    [InlineData("estimate halstead --constant 0.001 --statements 2000 --vocabulary 1024", "defects", 20)]
    [InlineData("estimate ibm --often-fixed 3 --seldom-fixed 20 --statements 1090", "mttfLow", 1000)]
    [InlineData("estimate dual --errors 0.01 0.1 --failures 0.05 0.001", "error", 0.0145)]
    public void Each_option_reaches_its_place_in_the_formula(string line, string field, double expected)
    {
        Assert.Equal(expected, (double)Json(line.Split(' '))[field], 4);
        Assert.NotEmpty(Run(line.Split(' ')).Succeeded().Output);
    }
}
