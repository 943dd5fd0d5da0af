namespace StyleReliability.Models.Trackers;

/// <summary>A row of predictors, or of their coefficients, for each of the four parameters of a curve.</summary>
internal sealed record CurveTerms(double[] LogRate, double[] LogTotal, double[] LogRateSigma, double[] LogTotalSigma)
{
    /// <summary>The curve that these coefficients give for some predictors.</summary>
    public ReleaseCurve Apply(CurveTerms predictors) =>
        new(
            Dot(LogRate, predictors.LogRate),
            Dot(LogTotal, predictors.LogTotal),
            Math.Exp(Dot(LogRateSigma, predictors.LogRateSigma)),
            Math.Exp(Dot(LogTotalSigma, predictors.LogTotalSigma))
        );

    private static double Dot(double[] coefficients, double[] predictors)
    {
        var sum = 0.0;
        for (var i = 0; i < predictors.Length; i++)
            sum += coefficients[i] * predictors[i];
        return sum;
    }
}

/// <summary>The predictors of a release's curve. Each is centred near its usual value.</summary>
internal static class ReleasePredictors
{
    /// <summary>From what the tracker shows today.</summary>
    public static CurveTerms Plain(ReleaseFeatures features)
    {
        var age = Math.Log(features.Age + 10) - 4;
        var size = Math.Log(features.Long + 1) - 2;
        double[] ofLevel =
        [
            1,
            features.LogShort,
            features.LogLong - 1.5,
            age,
            features.Share,
            features.OlderShare,
            Math.Log(1 + features.NewerSeen) - 3,
            Math.Log(1 + features.Quiet / 30),
            features.Youth,
        ];
        double[] ofSpread = [1, features.Share, age, size, features.Youth];
        return new(ofLevel, ofLevel, ofSpread, ofSpread);
    }

    /// <summary>From that, and from how the plain curve did on the team's own releases.</summary>
    public static CurveTerms WithOwnHistory(ReleaseFeatures features, OwnHistory history)
    {
        var plain = Plain(features);
        var (quarter, ever) = history;
        return new(
            [.. plain.LogRate, quarter.Level],
            [.. plain.LogTotal, ever.Level, ever.Level * features.Share],
            [.. plain.LogRateSigma, quarter.LogVariance, quarter.Shrinkage],
            [.. plain.LogTotalSigma, ever.LogVariance, ever.Shrinkage]
        );
    }
}
