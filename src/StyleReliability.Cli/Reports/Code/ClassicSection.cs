using StyleReliability.Cli.Gates;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>The classic measures with their verdicts, and the points that they are worked from.</summary>
internal static class ClassicSection
{
    private const double FarBelowOne = 0.5;

    public static string? MuVerdict(double? mu) => mu is null ? null : Verdict(mu >= 0);

    public static string? SpreadVerdict(double? spread) => spread is null ? null : Verdict(spread <= 1);

    public static string? AlphaVerdict(double? alpha) =>
        alpha is null ? null
        : alpha is >= 0 and < FarBelowOne ? "good"
        : Verdict(alpha is >= 0 and < 1);

    public static IEnumerable<Part> Parts(GatedScan result)
    {
        if (result.Epsilon is { } epsilon)
            yield return new Paragraph($"Efficiency ε = {epsilon:0.00} IL instructions for each statement.");
        if (result.Classic is not { } classic)
            yield break;
        yield return new Heading("Classic measures");
        yield return new Grid(
            ["Measure", ">Value", "Verdict", "Satisfactory when"],
            [
                ["Modularity μ", $"{result.Mu:0.0000}", MuVerdict(result.Mu) ?? "", "0 or more"],
                ["Structured coding β", $"{classic.Beta:0.0000}", SpreadVerdict(classic.Beta)!, "at most 1"],
                ["Structuredness α = μβ", $"{result.Alpha:0.0000}", AlphaVerdict(result.Alpha) ?? "", "below 1"],
                ["Readability γ", $"{classic.Gamma:0.0000}", SpreadVerdict(classic.Gamma)!, "at most 1"],
            ]
        );
        yield return new Heading("Structured coding: β = Σx / 2‖x‖");
        yield return Table(classic.Structure);
        yield return new Heading("Readability: γ = Σy / 2‖y‖ over items 1 to 10");
        yield return Table(classic.Readability);
    }

    private static string Verdict(bool isSatisfactory) => isSatisfactory ? "satisfactory" : "unsatisfactory";

    private static Grid Table(IReadOnlyList<ClassicRow> rows) =>
        new(
            [">Item", "Rule", "What", ">Cases", ">Points"],
            [
                .. rows.Select(row =>
                    new[] { $"{row.Item}", row.Rule ?? "", row.Title, $"{row.Cases}", $"{row.Points:0.####}" }
                ),
            ]
        );
}
