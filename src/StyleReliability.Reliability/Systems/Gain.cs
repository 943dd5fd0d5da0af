namespace StyleReliability.Reliability.Systems;

/// <summary>One system's figures at a time, each over that of another.</summary>
internal sealed record GainPoint(double Time, double Reliability, double Unreliability);

/// <summary>What one system gains over another, as ratios. One of unreliability is better the lower it is.</summary>
internal sealed record Gain(double? Mttf, IReadOnlyList<GainPoint> Points)
{
    public static Gain Over(SystemResult first, SystemResult other) =>
        new(
            other.Mttf / first.Mttf,
            [
                .. other.Points.Zip(first.Points, (own, basis) =>
                    new GainPoint(
                        own.Time,
                        own.Reliability.Works / basis.Reliability.Works,
                        own.Reliability.Fails / basis.Reliability.Fails
                    )
                ),
            ]
        );
}
