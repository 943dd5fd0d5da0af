using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.Ranges;

namespace StyleReliability.Reports.Defects;

/// <summary>A forecast's sentences, for somebody who has never heard of a likelihood.</summary>
internal sealed class ForecastWords(ForecastResult result)
{
    private const double NearlySure = 0.99;

    private readonly Outlook whole = result.Whole;
    private readonly double confidence = result.Question.Confidence;

    public string Answer =>
        string.Join(
            ' ',
            new[] { Order, whole.Remaining is { } left ? Left(left) : NoGrowth, Wait }.Where(sentence =>
                sentence.Length > 0
            )
        );

    public string Outlook =>
        (
            whole.Remaining is null
                ? ""
                : $"Expect about {Digits(whole.Next.Value)} in the next {Horizon} ({Span(whole.Next)}). "
        )
        + $"The mean time between failures is now about {result.Log.Duration(whole.Mttf.Value)} ({Span(whole.Mttf)}).";

    public string Trend =>
        whole.Forecast.Trend switch
        {
            { Growth: true } => "Defects are turning up more and more slowly",
            { Rebounds: true } => "The rate of new defects has been rising in the second half of the log",
            _ => "The rate of new defects shows no clear fall",
        }
        + $" (Laplace factor {whole.Forecast.Trend.Laplace:0.0}). "
        + "The forecast counts only what this kind of testing can find.";

    public string? Costs =>
        result.Question.Request.Costs is null
            ? null
            : result.Cheapest switch
            {
                null => "Without a falling rate there is no cheapest time to stop.",
                { FurtherTime: 0 } stop => "On cost alone, stop now: more testing would cost more than it saves. "
                    + $"The defects left should cost about {Digits(stop.Cost)}.",
                var stop =>
                    $"It is cheapest to test for {Further(stop.FurtherTime)}: about {Digits(stop.Cost)} in all, "
                        + $"against {Digits(stop.CostOfStoppingNow)} for stopping now.",
            };

    private string Horizon => result.Log.Duration(result.Question.Horizon);

    private string Order =>
        whole.Decision?.Verdict switch
        {
            Verdict.Stop => "You can stop testing.",
            Verdict.Continue => "Keep testing.",
            _ => "",
        };

    private string NoGrowth =>
        "The rate of new defects is not falling, so the log cannot tell how many remain. "
        + $"If the current rate holds, expect about {Digits(Math.Round(whole.AtCurrentRate.Value))} in the next "
        + $"{Horizon} ({Ranged(whole.AtCurrentRate, confidence)}).";

    private string Goal =>
        result.Question.Targets switch
        {
            ({ } most, { } least) =>
                $"at most {Digits(most)} remain and the MTTF is at least {result.Log.Duration(least)}",
            ({ } most, _) => $"at most {Digits(most)} remain",
            var other => $"the MTTF is at least {result.Log.Duration(other!.MinMttf!.Value)}",
        };

    private string Wait =>
        whole.Decision switch
        {
            { Verdict: Verdict.Stop, Probability: { } chance } => $"The chance that {Goal} is "
                + $"{(chance > NearlySure ? "over 99%" : Percent(Math.Floor(chance * 100) / 100))}.",
            { FurtherTime: { } time } =>
                $"About {Further(time)} should make it {Percent(confidence)} sure that {Goal}.",
            _ => "",
        };

    public IEnumerable<Part> NamedModels() =>
        result.Question.Request.Models.Count == 0 ? [] : result.Models.Select(model => new Paragraph(Describe(model)));

    public IEnumerable<string> Warnings()
    {
        if (result.IsShort)
        {
            yield return "The log is short, so take this as rough. "
                + $"It firms up from about {ForecastResult.FirmDefects} defects in {ForecastResult.FirmPeriods} "
                + "periods.";
        }

        if (result.Disagreement is var (least, most))
        {
            yield return $"The growth models that fit this log disagree widely, from {least:N0} to {most:N0} "
                + "remaining. Go by the range above, not by one of them.";
        }
    }

    private string Left(Estimate left) =>
        left.Value switch
        {
            0 => "Most likely no defect remains",
            1 => "About 1 defect remains",
            _ => $"About {Digits(left.Value)} defects remain",
        } + $" ({Ranged(left, confidence)}).";

    private string Further(double time) =>
        result.Log.Duration(result.Log.Planned(time), "more ")
        + (result.Log.DayAfter(time) is { } day ? $" (to {Day(day)})" : "");

    private string Describe(ModelResult model)
    {
        var fit = model.Fit;
        if (fit.Reason is { } reason)
            return $"The {fit.Model.Name} model gives no estimate: {reason}.";
        var total = model.Total is { } range
            ? $"{Digits(fit.RemainingFaults)} remaining of {Digits(range.Value)} in all ({Ranged(range, confidence)}), "
            : "";
        var terms = model.Musa is var (failures, faults, first, mttf)
            ? $" In Musa's terms, M₀ = {Digits(failures)}, N₀ = {Digits(faults)} and T₀ = {Digits(first)}; "
                + $"the MTTF in the field is {Digits(mttf)}."
            : "";
        return $"The {fit.Model.Name} model alone gives {total}an intensity of {Digits(fit.Intensity)} and an MTTF "
            + $"of {Digits(fit.Mttf)}. "
            + $"The chance of no failure in {result.Log.Duration(result.Question.Mission)} is "
            + $"{Digits(model.Reliability)}.{terms}";
    }
}
