using StyleReliability.Gating;
using StyleReliability.Input.Text;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>Findings as the commands that GitHub Actions and Azure Pipelines read from a log.</summary>
internal static class LogCommands
{
    public static IEnumerable<string> GitHub(ScanResult result, Judgement judgement)
    {
        static string Data(string text) => Encode(text, "%25", "\r\n");
        static string Property(string text) => Encode(text, "%25", "\r\n:,");
        foreach (var failure in GateWording.Failures(judgement))
            yield return $"::error title=stylerel::{Data(failure)}";
        foreach (var (path, finding) in Annotations(result))
        {
            var level = SeverityWords.GitHub[finding.Severity];
            var place = $"file={Property(path)},line={finding.Start.Line},col={finding.Start.Column}";
            yield return $"::{level} {place},title={Property(finding.Rule)}::{Data(finding.Message)}";
        }
    }

    public static IEnumerable<string> Azure(ScanResult result, Judgement judgement)
    {
        static string Data(string text) => Encode(text, "%AZP25", "\r\n");
        static string Property(string text) => Encode(text, "%AZP25", "\r\n];");
        foreach (var failure in GateWording.Failures(judgement))
            yield return $"##vso[task.logissue type=error]{Data(failure)}";
        foreach (var (path, finding) in Annotations(result))
        {
            var level = SeverityWords.Azure[finding.Severity];
            var place =
                $"sourcepath={Property(path)};linenumber={finding.Start.Line};columnnumber={finding.Start.Column}";
            yield return "##vso[task.logissue "
                + $"type={level};{place};code={Property(finding.Rule)};]{Data(finding.Message)}";
        }
    }

    // One for each group of findings, with the rule and the severity of its gravest.
    private static IEnumerable<(string Path, Finding Finding)> Annotations(ScanResult result)
    {
        var findings = CiFinding.List(result);
        var paths = findings
            .DistinctBy(item => item.Found.File.Path)
            .ToDictionary(item => item.Found.File.Path, item => item.Path);
        foreach (var group in FindingGroup.Gather(findings.Select(item => item.Found)))
        {
            var shown = group.Findings[0].Finding with
            {
                Start = group.First.Finding.Start,
                Message = FindingWording.Message(group),
            };
            yield return (paths[group.First.File.Path], shown);
        }
    }

    private static string Encode(string text, string percent, string reserved)
    {
        string Encoded(char letter) => reserved.Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}";
        var encoded = string.Concat(text.Replace("%", percent, StringComparison.Ordinal).Select(Encoded));

        // The text never starts a line, so it is made safe behind a stand-in for what does.
        return SafeText.Line("." + encoded)[1..];
    }
}
