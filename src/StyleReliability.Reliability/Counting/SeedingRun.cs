using StyleReliability.Input;
using StyleReliability.Models.Counting;

namespace StyleReliability.Reliability.Counting;

/// <param name="Stryker">A mutation report, in place of the two seeded counts.</param>
internal sealed record SeedingRequest(
    int? Seeded,
    int? SeededFound,
    string? Stryker,
    int? RealFound,
    int? Claim,
    double Confidence
);

internal sealed record SeededFaults(int Seeded, int Found, bool AreMutants)
{
    public double Share => (double)Found / Seeded;
}

internal sealed record SeedingResult(FaultCount Count, SeededFaults Faults, int? Claim, double? ClaimConfidence);

/// <summary>Estimates the real faults from the share of seeded ones that testing found.</summary>
internal static class SeedingRun
{
    public static SeedingResult Run(SeedingRequest request, Terminal terminal)
    {
        var faults = FaultsOf(request, terminal);
        var realFound = request.RealFound ?? throw InputException.Missing("--real-found");
        var seeding = new Seeding(faults.Seeded, faults.Found, realFound);
        var count = new FaultCount(seeding.Total(request.Confidence), realFound, request.Confidence);
        return new(count, faults, request.Claim, request.Claim is { } claim ? seeding.ClaimConfidence(claim) : null);
    }

    private static SeededFaults FaultsOf(SeedingRequest request, Terminal terminal) =>
        request switch
        {
            { Stryker: { } report, Seeded: null, SeededFound: null } => MutationReport.Read(report, terminal),
            { Stryker: not null } => throw new InputException("give either --stryker or the seeded counts"),
            { Seeded: { } seeded, SeededFound: { } found } => new(seeded, found, AreMutants: false),
            _ => throw InputException.Missing(request.Seeded is null ? "--seeded" : "--seeded-found"),
        };
}
