using StyleReliability.Gating;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>A rough guess from the code alone, in the shape of a forecast.</summary>
internal sealed class GuessReport(CodeEstimates code, Judgement judgement) : Report
{
    private readonly CodeSection section = new(judgement.Evidence.Scan!, judgement, code, density: null);
    private readonly ReadinessSection sheet = new(judgement);

    public override RoughForecastJson ToJson() =>
        RoughForecastJson.From(code, judgement.Evidence.Scan!, sheet.TargetsJson());

    public override Document ToDocument(Verbosity verbosity) =>
        new("Defect forecast")
        {
            sheet.Misses is { } misses ? [new Lead($"Not ready to release. {misses}", Tone.Bad)] : Array.Empty<Lead>(),
            new Lead(
                $"A rough guess, from the code alone: {Significant(code.Guess.Low, 2)} to {Significant(code.Guess.High, 2)} "
                    + "defects. It can be off severalfold; a defect log gives a real forecast."
            ),
            sheet.Parts(),
            section.Parts(verbosity),
        };
}
