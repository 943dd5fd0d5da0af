using System.Text.Json.Serialization;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reports.Contracts;

/// <param name="Holds">The share of the cases in which the range held.</param>
internal sealed record BacktestJson(
    double? Error,
    double? Holds,
    double? IntervalScore,
    IEnumerable<BacktestCaseJson> Cases
)
{
    public static BacktestJson? From(BacktestResult? test) =>
        test is null
            ? null
            : new(test.Error, test.HeldShare, test.IntervalScore, test.Cases.Select(BacktestCaseJson.From));

    public static BacktestJson From(ReplayResult replays) =>
        new(replays.Error, replays.HeldShare, replays.IntervalScore, replays.Cases.Select(BacktestCaseJson.From));
}

/// <summary>A forecast beside what came. It is from a share of the log, or of an earlier release at an age.</summary>
internal sealed record BacktestCaseJson(double Actual, double Estimate, double Low, double High)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonPropertyOrder(-1)]
    public double? Share { get; private init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonPropertyOrder(-1)]
    public string? Release { get; private init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonPropertyOrder(-1)]
    public double? Age { get; private init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonPropertyOrder(-1)]
    public int? Seen { get; private init; }

    public static BacktestCaseJson From(BacktestCase test) =>
        new(test.Actual, test.Predicted.Value, test.Predicted.Low, test.Predicted.High) { Share = test.Share };

    public static BacktestCaseJson From(ReleaseReplay replay) =>
        new(replay.Actual, replay.Predicted.Value, replay.Predicted.Low, replay.Predicted.High)
        {
            Release = replay.Name,
            Age = replay.Age,
            Seen = replay.Seen,
        };
}
