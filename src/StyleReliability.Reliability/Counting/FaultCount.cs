using StyleReliability.Models;

namespace StyleReliability.Reliability.Counting;

/// <summary>What seeding and capture–recapture both end in: a total with its range, and so what remains.</summary>
internal sealed record FaultCount(Estimate Total, int Found, double Confidence)
{
    public double Remaining => Total.Value - Found;

    /// <summary>In whole defects, with the range rounded outward.</summary>
    public Estimate RemainingRange =>
        new(Math.Round(Remaining), Math.Floor(Total.Low - Found), Math.Ceiling(Total.High - Found));
}
