namespace StyleReliability.Models.Trackers;

/// <summary>The constants of the forecast for a release. The benchmark program fits and prints them.</summary>
/// <param name="Plain">The coefficients of <see cref="ReleasePredictors.Plain"/>.</param>
/// <param name="WithOwnHistory">Those of <see cref="ReleasePredictors.WithOwnHistory"/>.</param>
internal sealed record ReleaseConstants(CurveTerms Plain, CurveTerms WithOwnHistory)
{
    public static readonly ReleaseConstants Shipped = new(
        Plain: new(
            LogRate: [-3.242, 0.210, 0.892, -0.052, 0.732, 1.441, -0.014, -0.579, 0.065],
            LogTotal: [1.133, 0.350, 0.055, 0.452, 1.551, 3.037, -0.137, -1.305, 0.174],
            LogRateSigma: [-0.187, 0.026, -0.017, -0.387, 0.072],
            LogTotalSigma: [0.608, -0.460, -0.121, -0.028, -0.041]
        ),
        WithOwnHistory: new(
            LogRate: [-3.131, 0.172, 0.815, -0.061, 0.868, 1.289, 0.005, -0.633, 0.083, 0.681],
            LogTotal: [1.443, 0.114, 0.195, 0.268, 1.511, 2.380, -0.194, -1.066, -0.006, 2.822, -1.374],
            LogRateSigma: [-0.432, 0.107, -0.026, -0.276, 0.083, 0.350, 0.465],
            LogTotalSigma: [0.029, -0.370, -0.089, 0.015, -0.119, 0.451, 0.692]
        )
    );

    /// <summary>Above 1, a past forecast must be more like today's to count.</summary>
    public double Selectivity { get; init; } = 1;
}
