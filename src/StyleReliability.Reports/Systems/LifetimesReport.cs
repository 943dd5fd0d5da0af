using StyleReliability.Models.Lifetimes;
using StyleReliability.Reliability.Lifetimes;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Systems;

/// <summary>The life laws that fit a sample, best first.</summary>
internal sealed class LifetimesReport(LifetimesResult result) : Report
{
    private const int PastedDigits = 6;
    private const int MaxValuesNamed = 4;

    private LifeData Data => result.Data;

    public override LifetimesJson ToJson() =>
        new(
            result.Units,
            result.Failures,
            result.Confidence,
            result.Fits.Select(fit => LifeFitJson.From(fit, Pasted(fit.Law))),
            result.Empirical.Select(EmpiricalJson.From),
            LifeColumnsJson.From(Data.Columns),
            Data.FailedValues,
            TableJson.From(Data.Summary)
        );

    public override Document ToDocument(Verbosity verbosity)
    {
        var best = result.Best;
        var document = new Document("Life distributions")
        {
            new Lead(
                $"The {best.Law.Name} law fits best. "
                    + $"The MTTF is {Significant(best.Mttf.Value)} ({Ranged(best.Mttf, result.Confidence)})."
            ),
            string.Join(' ', Evidence()),
            string.Join(' ', [.. WhatWasRead(), Data.Table.Line, .. Data.Remarks]),
            $"For a model file: part: {Pasted(best.Law)}",
            new TablePart(
                ["Law", "Parameters", ">AIC", ">MTTF", ">Kolmogorov p", ">Pearson p"],
                result.Fits.ConvertAll(Row)
            ),
            (
                best.Kolmogorov is null
                    ? "A lower AIC is better. The tests of fit need exact times of units that were watched from new."
                    : "A lower AIC is better, and a p under 0.05 speaks against a law."
            ) + (verbosity == Verbosity.Short ? " --details adds the empirical reliability and hazard." : ""),
        };
        if (verbosity == Verbosity.Short)
            return document;
        if (verbosity == Verbosity.Page)
            document.Add(new Chart("Reliability", "Time", "Share still running").Add(result.Curves).Draw());
        document.Add(new Heading("What was seen"));
        document.Add(
            new TablePart([">Time", ">At risk", ">Failures", ">Reliability", ">Hazard"], result.Thinned.ConvertAll(Row))
        );
        return document;
    }

    private static string[] Row(LifeFit fit) =>
        [
            fit.Law.Name,
            Parameters(fit.Law),
            $"{fit.Aic:0.0}",
            Significant(fit.Mttf.Value),
            Significant(fit.Kolmogorov?.P, 2),
            Significant(fit.Pearson?.P, 2),
        ];

    private static string[] Row(EmpiricalPoint point) =>
        [
            Significant(point.Time, PastedDigits),
            $"{point.AtRisk}",
            $"{point.Failures}",
            Significant(point.Reliability),
            Significant(point.Hazard),
        ];

    private static string Parameters(LifeDistribution law) =>
        string.Join(", ", law.Parameters.Select(one => $"{one.Name}: {one.Value.ToString($"G{PastedDigits}", null)}"));

    private static string Pasted(LifeDistribution law) =>
        law.Rate is null ? $"{{ {law.Name}: {{ {Parameters(law)} }} }}" : $"{{ {Parameters(law)} }}";

    private IEnumerable<string> WhatWasRead()
    {
        yield return $"Read {Join([.. Data.Columns.Select(column => $"{Quote(column.Value)} as the {column.Key.Name()}")])}.";
        var failed = Data.FailedValues.Select(value => value.Length > 0 ? Quote(value) : "a blank").ToList();
        if (failed.Count > 0)
            yield return $"A failure is marked by {FirstFew(failed, MaxValuesNamed, "or")}; {LifeOptions.FailedOption} names another value.";
        else if (result.Failures == result.Units)
            yield return "No unit is marked as still running.";
    }

    private IEnumerable<string> Evidence()
    {
        yield return $"{CountOf(result.Failures, "failure")} among {CountOf(result.Units, "unit")}.";
        var rivals = result.Rivals.Select(fit => fit.Law.Name).ToList();
        if (rivals.Count > 0)
            yield return $"The data cannot tell it from {Join(rivals, "or")}.";
        if (result.IsBestRejected)
            yield return "A test rejects even this law, so use it with care.";
    }
}
