using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The default forecast's answers for the whole log, or for one group of it.</summary>
internal sealed class Outlook
{
    public Outlook(string name, FailureLog log, Question question)
    {
        Name = name;
        Forecast = new(log);
        Remaining = IsLongEnough ? Forecast.Remaining(question.Confidence) : null;
        Next = Forecast.Next(question.Horizon, question.Confidence);
        AtCurrentRate = Forecast.AtCurrentRate(question.Horizon, question.Confidence);
        Intensity = Forecast.Intensity(question.Confidence);
        if (question.Targets is not { } targets)
            return;
        Decision = IsLongEnough ? Forecast.Decide(targets, question.Confidence) : new(Verdict.Continue, null, null);
    }

    public string Name { get; }

    public Forecast Forecast { get; }

    public int Found => Forecast.Log.Failures;

    public bool IsLongEnough => Found >= GrowthModel.FewestFailures;

    public Estimate? Remaining { get; }

    public Estimate Next { get; }

    public Estimate AtCurrentRate { get; }

    public Estimate Intensity { get; }

    public Estimate Mttf => new(1 / Intensity.Value, 1 / Intensity.High, 1 / Intensity.Low);

    public Decision? Decision { get; }
}
