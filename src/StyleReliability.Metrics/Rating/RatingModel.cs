namespace StyleReliability.Metrics.Rating;

/// <summary>A factor, and how much it counts in a rating.</summary>
internal sealed record RatingTerm(RatingFactor Factor, double Weight);

/// <summary>
/// One rating of a procedure. Its weights are fitted to people's labels, and its scale is fixed on public C#; the
/// benchmark <c>ratings</c> prints both.
/// </summary>
internal sealed record RatingModel(RatingTerm[] Terms, RatingScale Scale)
{
    /// <summary>Fitted to the long methods of Clean CaDET (Luburić and others, 2021).</summary>
    public static readonly RatingModel Modularity = new(
        [new(RatingFactor.Volume, 3.22), new(RatingFactor.Cyclomatic, 1.4)],
        new(Median: 22.37, WorstTenth: 30.47)
    );

    /// <summary>On the same labels, the depth of nesting added nothing to cognitive complexity, which counts it.</summary>
    public static readonly RatingModel Structure = new(
        [new(RatingFactor.Cognitive, 1)],
        new(Median: 0.74, WorstTenth: 3.26)
    );

    /// <summary>Fitted to the ratings of Java by Buse and Weimer (2010), and Scalabrino and others (2018).</summary>
    public static readonly RatingModel Readability = new(
        [new(RatingFactor.Volume, 0.53), new(RatingFactor.WidestLine, 0.7), new(RatingFactor.Parentheses, 0.31)],
        new(Median: 7.14, WorstTenth: 8.55)
    );

    /// <summary>The three ratings of a procedure.</summary>
    /// <param name="cured">A factor to take as no worse than is typical.</param>
    public static Ratings RateAll(RatedMeasures code, RatingFactor? cured = null) =>
        new(Modularity.Rate(code, cured), Structure.Rate(code, cured), Readability.Rate(code, cured));

    public double Rate(RatedMeasures code, RatingFactor? cured = null) => Scale.Rate(Sum(code, cured));

    public double Sum(RatedMeasures code, RatingFactor? cured = null)
    {
        var sum = 0.0;
        foreach (var (factor, weight) in Terms)
        {
            var value = factor.ValueOf(code);
            sum += weight * (ReferenceEquals(factor, cured) ? Math.Min(value, factor.Typical) : value);
        }

        return sum;
    }
}
