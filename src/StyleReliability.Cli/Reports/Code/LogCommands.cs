using StyleReliability.Cli.Gates;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>Findings as the commands that GitHub Actions and Azure Pipelines read from a log.</summary>
internal static class LogCommands
{
    public static IEnumerable<string> GitHub(GatedScan result)
    {
        static string Data(string text) => Encode(text, "%25", "\r\n");
        static string Property(string text) => Encode(text, "%25", "\r\n:,");
        foreach (var failure in result.Failures)
            yield return $"::error title=stylerel::{Data(ScanDocument.Explain(failure))}";
        foreach (var (path, finding, _) in CiFinding.Of(result))
        {
            var level = CiFinding.Level(finding.Severity, "error", "warning", "notice");
            yield return $"::{level} file={Property(path)},line={finding.Start.Line},col={finding.Start.Column},title={Property(finding.Rule)}::{Data(finding.Message)}";
        }
    }

    /// <summary>Azure knows only warnings and errors, so suggestions are warnings there.</summary>
    public static IEnumerable<string> Azure(GatedScan result)
    {
        static string Data(string text) => Encode(text, "%AZP25", "\r\n");
        static string Property(string text) => Encode(text, "%AZP25", "\r\n];");
        foreach (var failure in result.Failures)
            yield return $"##vso[task.logissue type=error]{Data(ScanDocument.Explain(failure))}";
        foreach (var (path, finding, _) in CiFinding.Of(result))
        {
            var level = CiFinding.Level(finding.Severity, "error", "warning", "warning");
            var place =
                $"sourcepath={Property(path)};linenumber={finding.Start.Line};columnnumber={finding.Start.Column}";
            yield return $"##vso[task.logissue type={level};{place};code={Property(finding.Rule)};]{Data(finding.Message)}";
        }
    }

    private static string Encode(string text, string percent, string reserved) =>
        Escape.Line(
            "."
                + string.Concat(
                    text.Select(letter =>
                        letter == '%' ? percent
                        : reserved.Contains(letter) ? $"%{(int)letter:X2}"
                        : $"{letter}"
                    )
                )
        )[1..];
}
