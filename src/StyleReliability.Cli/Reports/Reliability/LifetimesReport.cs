using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Cli.Reports.Reliability;

/// <summary>The life laws that fit a sample, best first.</summary>
internal sealed class LifetimesReport(LifeSample sample, List<LifeFit> fits, double confidence) : Report
{
    private const int PastedDigits = 6;
    private const int MostPoints = 500;
    private const double Significance = 0.05;
    private const int LawsDrawn = 3;

    public override Map ToJson() =>
        new()
        {
            ["units"] = sample.Lives.Length,
            ["failures"] = sample.Failures,
            ["confidence"] = confidence,
            ["fits"] = fits.Select(fit => new Map
            {
                ["name"] = fit.Law.Name,
                ["parameters"] = Map.Of(fit.Law.Parameters),
                ["logLikelihood"] = fit.LogLikelihood,
                ["aic"] = fit.Aic,
                ["mttf"] = Map.Of(fit.Mttf),
                ["kolmogorov"] = new Map { ["distance"] = fit.Kolmogorov.Statistic, ["p"] = fit.Kolmogorov.P },
                ["pearson"] = fit.Pearson is { } test
                    ? new Map
                    {
                        ["chiSquare"] = test.Statistic,
                        ["degreesOfFreedom"] = test.Freedom,
                        ["p"] = test.P,
                    }
                    : null,
                ["component"] = Pasted(fit.Law),
            }),
            ["empirical"] = sample
                .Empirical()
                .Select(point => new Map
                {
                    ["time"] = point.Time,
                    ["atRisk"] = point.AtRisk,
                    ["failures"] = point.Failures,
                    ["reliability"] = point.Reliability,
                    ["hazard"] = point.Hazard,
                }),
        };

    public override Document ToDocument(Audience audience)
    {
        var best = fits[0];
        var rivals = fits.Skip(1).Where(fit => fit.Aic < best.Aic + 2).Select(fit => fit.Law.Name).ToList();
        var document = new Document("Life distributions")
        {
            new Lead(
                $"The {best.Law.Name} law fits best. The MTTF is {Digits(best.Mttf.Value)} ({Ranged(best.Mttf, confidence)})."
            ),
            $"{Counted(sample.Failures, "failure")} among {Counted(sample.Lives.Length, "unit")}."
                + (rivals.Count > 0 ? $" The data cannot tell it from {Join(rivals, "or")}." : "")
                + (
                    best.Kolmogorov.P < Significance || best.Pearson?.P < Significance
                        ? " A test rejects even this law, so use it with care."
                        : ""
                ),
            $"For a model file: part: {Pasted(best.Law)}",
            new Grid(
                ["Law", "Parameters", ">AIC", ">MTTF", ">Kolmogorov p", ">Pearson p"],
                fits.ConvertAll(fit =>
                    new[]
                    {
                        fit.Law.Name,
                        Parameters(fit.Law),
                        $"{fit.Aic:0.0}",
                        Digits(fit.Mttf.Value),
                        Digits(fit.Kolmogorov.P, 2),
                        Digits(fit.Pearson?.P, 2),
                    }
                )
            ),
            "A lower AIC is better, and a p under 0.05 speaks against a law."
                + (audience == Audience.Glance ? " --details adds the empirical reliability and hazard." : ""),
        };
        if (audience != Audience.Glance)
            document.Add(Empirical(audience));
        return document;
    }

    private static string Parameters(LifeLaw law) =>
        string.Join(", ", law.Parameters.Select(one => $"{one.Name}: {one.Value.ToString($"G{PastedDigits}", null)}"));

    private static string Pasted(LifeLaw law) =>
        law.Rate is null ? $"{{ {law.Name}: {{ {Parameters(law)} }} }}" : $"{{ {Parameters(law)} }}";

    private IEnumerable<Part> Empirical(Audience audience)
    {
        var all = sample.Empirical();
        var points = all.Where((_, i) => i % (all.Count / MostPoints + 1) == 0).ToList();
        if (audience == Audience.Page)
        {
            var steps = points.SelectMany(
                (point, i) =>
                    new (double, double?)[]
                    {
                        (point.Time, i == 0 ? 1 : points[i - 1].Reliability),
                        (point.Time, point.Reliability),
                    }
            );
            var chart = new Chart("Reliability", "Time", "Share still running").Line(
                "seen (Kaplan–Meier)",
                steps.Prepend((0, 1))
            );
            foreach (var fit in fits.Take(LawsDrawn))
            {
                chart.Line(
                    fit.Law.Name,
                    Chart.Along(0, sample.Lives[^1].Time).Select(time => (time, (double?)fit.Law.At(time).Works))
                );
            }

            yield return chart.Draw();
        }

        yield return new Heading("What was seen");
        yield return new Grid(
            [">Time", ">At risk", ">Failures", ">Reliability", ">Hazard"],
            points.ConvertAll(point =>
                new[]
                {
                    Digits(point.Time, PastedDigits),
                    $"{point.AtRisk}",
                    $"{point.Failures}",
                    Digits(point.Reliability),
                    Digits(point.Hazard),
                }
            )
        );
    }
}
