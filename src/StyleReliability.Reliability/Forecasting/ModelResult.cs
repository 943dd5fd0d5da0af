using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>Musa's fit in his own terms. The MTTFs are in field time.</summary>
internal sealed record MusaTerms(double Failures, double Faults, double FirstMttf, double? Mttf);

/// <summary>A fitted growth model, and its answers to the question.</summary>
internal sealed class ModelResult
{
    public ModelResult(GrowthModel model, FailureLog log, ForecastQuery query)
    {
        Fit = model.Fit(log);
        Total = Fit.TotalRange(query.Confidence);
        KolmogorovDistance = Fit.KolmogorovDistance;
        Next = Fit.FailuresIn(query.Horizon);
        Reliability = Fit.Reliability(query.Mission);

        Musa = InMusasTerms(query.Request);
        Backtest = BacktestResult.Run(log, query, model);
        if (Total is not var (total, low, high))
            return;
        var found = log.Failures;
        RemainingRange = new(total - found, Math.Floor(Math.Round(low - found, 2)), Math.Ceiling(high - found));
    }

    public Fit Fit { get; }

    public string Name => Fit.Model.Name;

    public Estimate? Total { get; }

    /// <summary>Rounded outward to whole defects.</summary>
    public Estimate? RemainingRange { get; }

    public double? KolmogorovDistance { get; }

    public double? Next { get; }

    public double? Reliability { get; }

    public MusaTerms? Musa { get; }

    public BacktestResult? Backtest { get; }

    /// <summary>The further test time after which the model expects every target to hold.</summary>
    public double? TimeTo(Targets? targets)
    {
        if (targets is null)
            return null;
        var forCount = targets.MaxRemaining is { } max ? Fit.TimeToRemaining(max) : 0;
        var forRate = targets.MinMttf is { } min ? Fit.TimeToIntensity(1 / min) : 0;
        return forCount is null || forRate is null ? null : Math.Max(forCount.Value, forRate.Value);
    }

    private MusaTerms? InMusasTerms(ForecastRequest request)
    {
        if (Name != "musa" || Fit.TotalFaults is not { } total)
            return null;
        var firstMttf = request.Compression / (total * Fit.Parameters["b"]);
        return new(total, total * request.FaultsPerFailure, firstMttf, request.Compression * Fit.Mttf);
    }
}
