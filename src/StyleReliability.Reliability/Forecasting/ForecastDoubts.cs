using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>So many reports of one day that they were most likely copied in.</summary>
internal sealed record ImportDay(DateOnly Day, int Count);

/// <summary>What in a log could be read in another way. Each has widened the forecast's ranges.</summary>
/// <param name="OutOfOrder">A release whose number and dates put it on different sides of the one asked about.</param>
internal sealed record ForecastDoubts(
    UnversionedReports? Unversioned = null,
    ImportDay? BulkImport = null,
    string? OutOfOrder = null
);

/// <summary>A forecast, and the reasons why it is wider than usual.</summary>
internal sealed record DoubtedForecast(IForecast Forecast, ForecastDoubts Doubts);
