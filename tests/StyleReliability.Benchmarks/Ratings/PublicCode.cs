using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Benchmarks.Ratings;

/// <summary>
/// The product code of the repositories that fix the scale. Each repository counts the same, so that the largest do
/// not decide.
/// </summary>
internal sealed class PublicCode(string folder)
{
    private const double Half = 0.5;
    private const double NineTenths = 0.9;

    public List<List<FileMeasure>> Repositories { get; } =
    [
        .. Directory
            .GetDirectories(folder)
            .Select(repository =>
                Checkouts.Scan(repository).Where(file => !file.IsTest).Select(file => file.Measure).ToList()
            ),
    ];

    public double Median(Func<RatedMeasures, double> valueOf) =>
        ByTokens((_, procedure) => valueOf(procedure.Rated)).Quantile(Half);

    public RatingScale ScaleOf(RatingModel model) => ScaleOf(ByTokens((_, procedure) => model.Sum(procedure.Rated)));

    public RatingScale ScaleOfTypes() =>
        ScaleOf(
            ByTokens(
                (file, procedure) => procedure.Type < 0 ? null : TypeModularity.LogVolume(file.Types[procedure.Type])
            )
        );

    /// <summary>Figures of which each file has some, with each counted once.</summary>
    public Distribution ByCount(Func<FileMeasure, IEnumerable<double>> figuresOf) =>
        new(Repositories.Select(files => files.SelectMany(figuresOf).Select(figure => (figure, 1.0))));

    private static RatingScale ScaleOf(Distribution sums) => new(sums.Quantile(Half), sums.Quantile(NineTenths));

    private Distribution ByTokens(Func<FileMeasure, ProcedureMeasure, double?> valueOf) =>
        new(
            Repositories.Select(files =>
                from file in files
                from procedure in file.Procedures
                let value = valueOf(file, procedure)
                where value is not null
                select (value.Value, (double)procedure.Halstead.Length)
            )
        );
}
