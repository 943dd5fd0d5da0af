using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Scanning.Analyses;

/// <summary>The book's word for each classic measure; <see langword="null"/> where it was not measured.</summary>
internal sealed record ClassicVerdicts(string? Mu, string? Beta, string? Alpha, string? Gamma)
{
    private const double FarBelowOne = 0.5;

    public static ClassicVerdicts From(double? mu, double? alpha, ClassicMeasures? classic) =>
        new(mu is null ? null : Word(mu >= 0), RateSpread(classic?.Beta), RateAlpha(alpha), RateSpread(classic?.Gamma));

    private static string? RateSpread(double? spread) => spread is null ? null : Word(spread <= 1);

    private static string? RateAlpha(double? alpha) =>
        alpha switch
        {
            null => null,
            >= 0 and < FarBelowOne => "good",
            _ => Word(alpha is >= 0 and < 1),
        };

    private static string Word(bool isSatisfactory) => isSatisfactory ? "satisfactory" : "unsatisfactory";
}
