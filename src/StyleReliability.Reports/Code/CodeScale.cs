using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>The figures that a report gives of code: its ratings, or on request its scores.</summary>
/// <param name="Noun">"rating" or "score".</param>
/// <param name="Bands">The edges of a treemap's bands of colour, from the top of the scale to its bottom.</param>
internal sealed record CodeScale(string Noun, double[] Bands)
{
    public static readonly CodeScale Ratings = new("rating", [10, 8.5, 7, 6, 4, 1]);
    public static readonly CodeScale Scores = new("score", [100, 97, 92, 85, 70, 0]);

    public static readonly string[] Names = ["Overall", "Modularity", "Structure", "Readability"];

    public static IEnumerable<string> Columns => Names.Select(name => ">" + name);

    public bool IsRatings => this == Ratings;

    /// <summary>In the order of <see cref="Names"/>.</summary>
    public double[] Figures(Totals totals) => IsRatings ? InOrder(totals.Ratings.Mean.In) : InOrder(totals.Tally.Score);

    public double[] Figures(ScannedFile file) => Figures(new Totals([file]));

    public IEnumerable<double[]> FiguresOfProcedures(ScannedFile file) =>
        IsRatings
            ? file.Measure.Procedures.Select(procedure => InOrder(RatingModel.RateAll(procedure.Rated).In))
            : file.Measure.ProcedureTallies().Select(tally => InOrder(tally.Score));

    public string[] Cells(Totals totals) => Cells(Figures(totals));

    public string[] Cells(ScannedFile file) => Cells(Figures(file));

    public Figures Headline(Totals totals) =>
        new([.. Names.Zip(Cells(totals), (name, cell) => new Figure(name, cell))]);

    /// <summary>Such as "overall +0.4, modularity -0.1, structure +1.2, readability +0.0".</summary>
    public static string ListChanges(Func<Category?, double> changeIn) =>
        string.Join(
            ", ",
            ScoreMinimum.Categories.Select(category => $"{category.Name()} {changeIn(category):+0.0;-0.0;+0.0}")
        );

    private static string[] Cells(double[] figures) => Array.ConvertAll(figures, figure => $"{figure:0.0}");

    private static double[] InOrder(Func<Category?, double> figureIn) => [.. ScoreMinimum.Categories.Select(figureIn)];
}
