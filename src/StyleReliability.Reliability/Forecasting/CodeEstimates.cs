using StyleReliability.Models;
using StyleReliability.Models.Counting;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>What the size of the code says about defects. It stands beside a forecast and never shifts it.</summary>
internal sealed record CodeEstimates(int Statements, double Volume)
{
    private const double MaxOverUsual = 10;

    public double BySize => RulesOfThumb.AtSystemTest(Statements);

    public double ByVolume => RulesOfThumb.Halstead(Volume);

    public double FitToShip => RulesOfThumb.FitToShip(Statements);

    public Estimate Guess => new(BySize, Math.Min(BySize, ByVolume), Math.Max(BySize, ByVolume));

    /// <summary>Whether so many defects are over ten times what code of this size has when system test starts.</summary>
    public bool IsTooSmallFor(int defects) => defects > MaxOverUsual * BySize;

    public Estimate? PerThousandStatements(Estimate? defects)
    {
        var thousands = Statements / 1000.0;
        return defects is var (value, low, high) && thousands > 0
            ? new(value / thousands, low / thousands, high / thousands)
            : null;
    }
}
