using System.Globalization;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Reliability.Tests.Lifetimes;

/// <summary>Has R write a data set of Terry Therneau's package survival and fit it, and fits the same file.</summary>
public class SurvivalPackageTests : LifeTestBase
{
    [SkippableTheory]
    [InlineData("genfan", "Surv(hours, status)", "--failed 1")]
    [InlineData("ifluid", "Surv(time)", "")]
    [InlineData("imotor", "Surv(time, status)", "--failed 1")]
    [InlineData("capacitor", "Surv(time, status)", "--failed 1")]
    [InlineData("aml", "Surv(time, status)", "--failed 1")]
    [InlineData("lung", "Surv(time, status)", "--failed 2")]
    [InlineData("ovarian", "Surv(futime, fustat)", "--failed 1")]
    [InlineData("veteran", "Surv(time, status)", "--failed 1")]
    [InlineData("pbc", "Surv(time, status == 2)", "--failed 2")]
    [InlineData(
        "cracks",
        "Surv(rep(c(NA, head(days, -1)), fail), rep(days, fail), type = 'interval2')",
        "--inspections"
    )]
    [InlineData(
        "turbine",
        "Surv(c(rep(NA, sum(failed)), rep(hours, inspected - failed)), "
            + "c(rep(hours, failed), rep(NA, sum(inspected - failed))), type = 'interval2')",
        ""
    )]
    public void Fits_agree_with_survreg(string data, string response, string options)
    {
        var expected = FitInR(data, response);
        var sample = LifetimesRun.Read(Files["data.csv"], Options(options)).Sample;
        var laws = LifeFamily
            .All.Select(family => family.Fit(sample))
            .OfType<LifeDistribution>()
            .ToDictionary(law => law.Name);

        string[] names = ["exponential", "weibull", "lognormal"];
        double[] found =
        [
            .. names.Select(name => sample.LogLikelihood(laws[name])),
            .. names.SelectMany(name => laws[name].Parameters.Select(parameter => parameter.Value)),
        ];
        Assert.Equal(expected.Length, found.Length);
        Assert.All(expected.Zip(found), pair => Assert.Equal(1, pair.Second / pair.First, 1e-5));
    }

    // The three log-likelihoods, and then the parameters as we give them.
    private double[] FitInR(string data, string response)
    {
        var program = Prerequisite.FindProgram("Rscript");
        Prerequisite.Need(program is not null, "R is not on the PATH; Debian has it as r-cran-survival.");
        var script = $$"""
            library(survival)
            data(reliability)
            write.csv({{data}}, "data.csv")
            y <- with({{data}}, {{response}})
            e <- survreg(y ~ 1, dist = "exponential")
            w <- survreg(y ~ 1, dist = "weibull")
            l <- survreg(y ~ 1, dist = "lognormal")
            values <- c(e$loglik[1], w$loglik[1], l$loglik[1], exp(-coef(e)), 1 / w$scale, exp(coef(w)), coef(l), l$scale)
            cat(sprintf("%.12g", values))
            """;
        var output = Files.Run(program, Files.Write("fit.R", script)).Succeeded().Output;
        return Array.ConvertAll(output.Split(' '), value => double.Parse(value, CultureInfo.InvariantCulture));
    }
}
