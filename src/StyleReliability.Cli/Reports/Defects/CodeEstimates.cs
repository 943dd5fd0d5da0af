using StyleReliability.Cli.Gates;
using StyleReliability.Cli.Reports.Code;
using StyleReliability.Cli.Sources;
using StyleReliability.Models.Counting;

namespace StyleReliability.Cli.Reports.Defects;

/// <summary>What the code alone says about defects. It stands beside a forecast and never shifts it.</summary>
internal sealed class CodeEstimates(Scan scan)
{
    private readonly Tally tally = scan.Tally;

    private double BySize => RulesOfThumb.AtSystemTest(tally.Statements);

    private double ByVolume => RulesOfThumb.Halstead(scan.Volume);

    public Map ToJson(Estimate? remaining) =>
        new()
        {
            ["statements"] = tally.Statements,
            ["scores"] = ScanJson.Scores(tally),
            ["rough"] = true,
            ["estimates"] = new Map
            {
                ["size"] = BySize,
                ["halstead"] = ByVolume,
                ["fitToShip"] = RulesOfThumb.FitToShip(tally.Statements),
            },
            ["remainingPerThousandStatements"] = Map.Of(Density(remaining)),
        };

    public IEnumerable<Part> Parts(Estimate? remaining, Audience audience)
    {
        var result = new GatedScan(scan, new([], null), null, null);
        yield return new Heading("The code");
        yield return ScanDocument.Headline(tally);
        yield return new Paragraph(
            $"{Counted(tally.Statements, "statement")}. As a rough guide, code of this size has {Digits(BySize, 2)} defects when system test starts, "
                + $"and Halstead's volume suggests {Digits(ByVolume, 2)}."
                + (
                    Density(remaining) is { } density
                        ? $" The forecast comes to {Digits(density.Value)} per 1,000 statements ({Span(density)}); 1 is held fit to ship."
                        : ""
                )
        );
        yield return new Bullets([.. ScanDocument.Caveats(result)]);
        if (audience == Audience.Page)
            yield return new Explorer(ExplorerData.Of(result));
    }

    public Report Alone() => new RoughReport(this);

    private Estimate? Density(Estimate? remaining) =>
        remaining is var (value, low, high) && RulesOfThumb.FitToShip(tally.Statements) is > 0 and var thousands
            ? new(value / thousands, low / thousands, high / thousands)
            : null;

    private sealed class RoughReport(CodeEstimates code) : Report
    {
        private readonly Estimate guess = new(
            code.BySize,
            Math.Min(code.BySize, code.ByVolume),
            Math.Max(code.BySize, code.ByVolume)
        );

        public override Map ToJson() =>
            new()
            {
                ["data"] = null,
                ["trend"] = null,
                ["forecast"] = new Map
                {
                    ["remaining"] = Map.Of(guess),
                    ["next"] = null,
                    ["rough"] = true,
                },
                ["decision"] = null,
                ["code"] = code.ToJson(null),
                ["models"] = Array.Empty<Map>(),
            };

        public override Document ToDocument(Audience audience) =>
            new("Defect forecast")
            {
                new Lead(
                    $"A rough guess, from the code alone: {Digits(guess.Low, 2)} to {Digits(guess.High, 2)} defects. It can be off severalfold; a defect log gives a real forecast."
                ),
                code.Parts(null, audience),
            };
    }
}
