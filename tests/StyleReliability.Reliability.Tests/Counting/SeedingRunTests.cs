using StyleReliability.Reliability.Counting;

namespace StyleReliability.Reliability.Tests.Counting;

public class SeedingRunTests : FileTestBase
{
    private static readonly SeedingRequest Empty = new(null, null, null, null, null, Confidence);

    // 30 × 20 / 15 = 40 in all.
    [Fact]
    public void Real_faults_are_found_in_the_same_share_as_seeded_ones()
    {
        var result = SeedingRun.Run(Empty with { Seeded = 20, SeededFound = 15, RealFound = 30 }, SilentTerminal);

        Assert.Equal(10, result.Count.Remaining, 4);
    }

    [Fact]
    public void A_claim_gets_its_confidence()
    {
        var request = Empty with { Seeded = 10, SeededFound = 8, RealFound = 0, Claim = 4 };

        Assert.Equal(0.2637, SeedingRun.Run(request, SilentTerminal).ClaimConfidence.Value, 4);
    }

    // Stryker itself printed a mutation score of 47.83% for this report.
    [Fact]
    public void A_Stryker_report_gives_the_seeded_counts()
    {
        var request = Empty with { Stryker = Repository.At("samples/mutation-report.json"), RealFound = 11 };

        var result = SeedingRun.Run(request, SilentTerminal);

        Assert.Equal(new SeededFaults(Seeded: 46, Found: 22, AreMutants: true), result.Faults);
        Assert.Equal(23.0, result.Count.Total.Value);
    }
}
