using StyleReliability.Metrics.Catalog;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Code;

/// <summary>The classic measures with their verdicts, and the points that they are worked from.</summary>
internal static class ClassicSection
{
    public static IEnumerable<DocumentPart> Parts(ScanResult result)
    {
        if (result.Classic.Epsilon is { } epsilon)
            yield return new Paragraph($"Efficiency ε = {epsilon:0.00} IL instructions for each statement.");
        if (result.Classic.Measures is not { } classic)
            yield break;
        yield return new Heading("Classic measures");
        yield return new TablePart(
            ["Measure", ">Value", "Verdict", "Satisfactory when"],
            [
                ["Modularity μ", $"{result.Classic.Mu:0.0000}", result.Classic.Verdicts.Mu ?? "", "0 or more"],
                ["Structured coding β", $"{classic.Beta:0.0000}", result.Classic.Verdicts.Beta!, "at most 1"],
                [
                    "Structuredness α = μβ",
                    $"{result.Classic.Alpha:0.0000}",
                    result.Classic.Verdicts.Alpha ?? "",
                    "below 1",
                ],
                ["Readability γ", $"{classic.Gamma:0.0000}", result.Classic.Verdicts.Gamma!, "at most 1"],
            ]
        );
        yield return new Heading("Structured coding: β = Σx / 2‖x‖");
        yield return Table(classic.Structure);
        yield return new Heading("Readability: γ = Σy / 2‖y‖ over items 1 to 10");
        yield return Table(classic.Readability);
    }

    private static TablePart Table(IReadOnlyList<ClassicRow> rows) =>
        new(
            [">Item", "Rule", "What", ">Cases", ">Points"],
            [
                .. rows.Select(row =>
                    new[] { $"{row.Item}", row.Rule ?? "", row.Title, $"{row.Cases}", $"{row.Points:0.####}" }
                ),
            ]
        );
}
