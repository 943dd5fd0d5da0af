using System.Text.Json.Serialization;
using StyleReliability.Models;

namespace StyleReliability.Reports.Contracts;

/// <summary>The root of a report. Fields may be added; none is removed or changes its meaning.</summary>
internal abstract record ReportJson
{
    public const int Version = 1;

    [JsonPropertyOrder(-1)]
    public int SchemaVersion { get; } = Version;
}

/// <summary>A record with fields that are there only on request, and may then still be <c>null</c>.</summary>
internal interface IHasOptionalFields
{
    bool WritesOptionalFields { get; }
}

/// <summary>Marks a field of an <see cref="IHasOptionalFields"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OptionalAttribute : Attribute;

/// <summary>A best guess and its range. The upper end is <c>null</c> where there is none.</summary>
internal sealed record EstimateJson(double Estimate, double Low, double High)
{
    public static EstimateJson From(Estimate estimate) => new(estimate.Value, estimate.Low, estimate.High);

    public static EstimateJson? From(Estimate? estimate) => estimate is { } known ? From(known) : null;
}
