namespace StyleReliability.Metrics.Rating;

/// <summary>
/// The logistic curve from a weighted sum of measures to a rating. Half of public C# rates above 8 on it, and a tenth
/// below 4.
/// </summary>
/// <param name="Median">The sum that half of public C# exceeds, by tokens.</param>
/// <param name="WorstTenth">The sum that a tenth of it exceeds.</param>
internal sealed record RatingScale(double Median, double WorstTenth)
{
    private static readonly double LogitOfMedian = Logit(rating: 8);
    private static readonly double LogitOfWorstTenth = Logit(rating: 4);

    public double Rate(double sum)
    {
        var logit = LogitOfMedian + (LogitOfWorstTenth - LogitOfMedian) * (sum - Median) / (WorstTenth - Median);
        return Ratings.Lowest + (Ratings.Highest - Ratings.Lowest) / (1 + Math.Exp(-logit));
    }

    private static double Logit(double rating) => Math.Log((rating - Ratings.Lowest) / (Ratings.Highest - rating));
}
