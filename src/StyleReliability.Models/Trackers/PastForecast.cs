namespace StyleReliability.Models.Trackers;

/// <summary>Where a release is in its life.</summary>
internal readonly record struct Situation(double LogAge, double Share, double OlderShare, double Momentum)
{
    private const double ShareWeight = 2;
    private const double OlderShareWeight = 3;
    private const double MomentumWeight = 1.5;

    public static Situation From(ReleaseFeatures features) =>
        new(Math.Log(features.Age + 30) - features.Youth, features.Share, features.OlderShare, features.Momentum);

    public double DistanceTo(Situation other) =>
        Math.Abs(LogAge - other.LogAge)
        + ShareWeight * Math.Abs(Share - other.Share)
        + OlderShareWeight * Math.Abs(OlderShare - other.OlderShare)
        + MomentumWeight * Math.Abs(Momentum - other.Momentum);
}

/// <summary>What the plain curve would have said at a cut. It is worked out when it is first asked for.</summary>
internal sealed class PastForecast(ReleaseCut cut, CurveTerms plain)
{
    private readonly Lazy<(Situation Situation, ParetoDecay Decay)> stated = new(() =>
        (Situation.From(cut.Features.Value), plain.Apply(ReleasePredictors.Plain(cut.Features.Value)).Median)
    );

    public ReleaseCut Cut => cut;

    public Situation Situation => stated.Value.Situation;

    public ParetoDecay Decay => stated.Value.Decay;

    /// <summary>One for each cut of a tracker, earliest first.</summary>
    public static PastForecast[] All(ReleaseActivity activity, CurveTerms plain) =>
        [.. activity.Cuts.Select(cut => new PastForecast(cut, plain))];
}
