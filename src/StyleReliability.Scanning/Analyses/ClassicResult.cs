using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses;

/// <summary>The book's measures of a scan.</summary>
/// <param name="Measures">β and γ, which only the <c>classic</c> profile has.</param>
internal sealed record ClassicResult(double? Mu, ClassicMeasures? Measures)
{
    public double? Epsilon { get; init; }

    public double? Alpha => Mu * Measures?.Beta;

    public ClassicVerdicts Verdicts => ClassicVerdicts.From(Mu, Alpha, Measures);

    /// <param name="shown">The code to measure, which may be cut down to a change and so have no file.</param>
    /// <param name="whole">The scan whose settings hold.</param>
    public static ClassicResult Measure(Scan shown, Scan whole)
    {
        var files = shown.Files.ConvertAll(file => file.Measure);
        var lengths = files.SelectMany(file => file.Procedures).ToList().ConvertAll(procedure => procedure.Statements);
        var isClassic = whole.Files.Exists(file => file.Settings.Preset == Preset.Classic);
        return new(
            ClassicMeasures.Mu(lengths, whole.Files[0].Settings[Limit.IdealLength]),
            isClassic ? ClassicMeasures.Measure(files) : null
        );
    }
}
