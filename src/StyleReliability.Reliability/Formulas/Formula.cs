using StyleReliability.Models.Counting;

namespace StyleReliability.Reliability.Formulas;

/// <summary>One figure of a formula: its name in JSON, its label, and its value if it has one.</summary>
internal sealed record FormulaValue(string Key, string Label, double? Number);

/// <summary>The figures of a formula, the answer first.</summary>
internal sealed record FormulaResult(params FormulaValue[] Values)
{
    public string? Warning { get; init; }
}

/// <summary>The closed-form and empirical models, with their figures named.</summary>
internal static class Formula
{
    public static FormulaResult Shooman(double instructions, RateAfter first, RateAfter second, double? time)
    {
        var (total, constant) = ClosedForms.Shooman(instructions, first, second);
        return new(
            new("remainingFaults", "Remaining defects", total - second.Fixed),
            new("totalFaults", "All defects, E", total),
            new("constant", "Constant C", constant),
            new("rate", "Failure rate now", second.Rate),
            new("mttf", "MTTF now", 1 / second.Rate),
            new("reliability", "Reliability over --time", time is null ? null : Math.Exp(-second.Rate * time.Value))
        );
    }

    public static FormulaResult LaPadula(double[] failed, double[] runs)
    {
        var (limit, growth) = ClosedForms.LaPadula([.. failed.Select((bad, i) => new Trials(bad, runs[i]))]);
        return new(
            new("limit", "Limit of the reliability, P∞", limit),
            new("growth", "Growth A", growth),
            new("reliability", "Reliability at the last stage", limit - growth / failed.Length)
        )
        {
            Warning = limit > 1 ? "The fitted limit is above 1, so these stages do not follow the model." : null,
        };
    }

    public static FormulaResult Nelson(double[] shares, double[] failed, double[] runs) =>
        Reliability(ClosedForms.Nelson([.. shares.Select((share, i) => new Trials(failed[i], runs[i], share))]));

    public static FormulaResult Corcoran(double runs, double good, double[] shares, double[] errors) =>
        Reliability(ClosedForms.Corcoran(runs, good, [.. shares.Zip(errors)]));

    public static FormulaResult Size(double statements) =>
        new(
            new("defects", "Defects when system test starts, roughly", RulesOfThumb.AtSystemTest(statements)),
            new("fitToShip", "Fit to ship at", RulesOfThumb.FitToShip(statements))
        );

    public static FormulaResult Halstead(double volume) => new(Roughly(RulesOfThumb.Halstead(volume)));

    public static FormulaResult Halstead(double constant, double statements, double vocabulary) =>
        new(Roughly(RulesOfThumb.Halstead(constant, statements, vocabulary)));

    public static FormulaResult Ibm(int oftenFixed, int seldomFixed, double? statements, double? alpha)
    {
        var defects = RulesOfThumb.Ibm(oftenFixed, seldomFixed);
        double? Mttf(double end) => statements is { } size ? RulesOfThumb.IbmMttf(alpha ?? end, size, defects) : null;
        return new(
            Roughly(defects),
            new("mttfLow", "MTTF in hours, at least", Mttf(RulesOfThumb.MinAlpha)),
            new("mttfHigh", "MTTF in hours, at most", Mttf(RulesOfThumb.MaxAlpha))
        );
    }

    public static FormulaResult Dual(Accuracy precise, Accuracy rough)
    {
        var pair = ClosedForms.Dual(precise, rough);
        return new(
            new("error", "Error of the pair", pair.Error),
            new("failureProbability", "Its chance of failing", pair.Failure)
        );
    }

    public static FormulaResult FailureRate(double defects, double runTime, IReadOnlyList<PastProgram> past)
    {
        var (rate, exposure) = ClosedForms.FailureRate(defects, runTime, past);
        return new(
            new("failureRate", "Failure rate", rate),
            new("mttf", "MTTF", 1 / rate),
            new("exposure", "Chance that a defect shows in a run, γ", exposure)
        )
        {
            Warning =
                exposure > 1
                    ? "γ is above 1, which no chance is. Check that the rates and the times are in one unit."
                    : null,
        };
    }

    private static FormulaResult Reliability(double value) =>
        new(new FormulaValue("reliability", "Reliability", value));

    private static FormulaValue Roughly(double defects) => new("defects", "Defects, roughly", defects);
}
