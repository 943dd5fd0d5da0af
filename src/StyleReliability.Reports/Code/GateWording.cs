using StyleReliability.Gating;
using StyleReliability.Scanning;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>What every format says of a gate: why it failed, and what it may have missed.</summary>
internal static class GateWording
{
    private const int NamedFiles = 6;
    private const int NamedFixes = 3;

    /// <summary>A sentence for each reason why it failed. Two targets may share one, such as a stale report.</summary>
    public static IEnumerable<string> Failures(Judgement judgement) => judgement.Missed.Select(Explain).Distinct();

    /// <summary>What makes the scores less than the whole truth.</summary>
    public static IEnumerable<string> Caveats(ScanResult result, Judgement judgement)
    {
        var faults = result
            .Scan.Skipped.Where(file => file.IsFault)
            .Select(file => $"{file.Path} ({file.Reason})")
            .ToList();
        var broken = result
            .Scan.Files.Where(file => file.SyntaxError is not null)
            .Select(file => $"{file.Path}:{file.SyntaxError}")
            .ToList();
        if (faults.Count > 0)
            yield return $"Skipped, and not in the scores: {FirstFew(faults, NamedFiles)}.";
        if (broken.Count > 0)
            yield return $"Syntax errors, measured as far as they parse: {FirstFew(broken, NamedFiles)}.";
        foreach (var note in result.Scan.Notes)
            yield return Sentence(note);
        foreach (var note in result.Coverage?.Notes ?? [])
            yield return note;

        foreach (var remark in judgement.Outcomes.Select(outcome => outcome.Remark).OfType<string>())
            yield return remark;

        var waived = judgement.Outcomes.Where(outcome => outcome.IsWaived).Select(outcome => outcome.Target);
        var names = waived.OfType<ScoreTarget>().Select(target => target.Minimum.Name).ToList();
        if (result.Findings.NewlyVisible.Count + names.Count > 0)
            yield return Adoption(result, names);
        foreach (var target in waived.Where(target => target is not ScoreTarget))
            yield return $"{target.Option} is met only as the baseline's earlier edition of the rules sees the code.";
    }

    private static string Adoption(ScanResult result, List<string> waived)
    {
        var scores =
            waived.Count > 0 ? $" The {Join(waived)} minimum is met only as that edition scores the code." : "";
        return $"The baseline is from an earlier edition of the rules, so {CountOf(result.Findings.NewlyVisible.Count, "newly visible finding")} "
            + $"cannot fail the gate.{scores} To adopt them, scan with --write-baseline FILE.";
    }

    private static string Explain(Outcome failure)
    {
        if (failure.Places.Count > 0)
        {
            var places = failure.Places.Select(place => $"{place.Place} {place.Rated.Name}").ToList();
            return $"Gate failed: {failure.Shortfall}. Most is lost in {Join(places)}.";
        }

        var fixes = FindingWording.PlacesAndRules(failure.Fixes);
        if (fixes.Count == 0)
            return $"Gate failed: {failure.Shortfall}.";

        return $"Gate failed: {failure.Shortfall}. {CountOf(fixes.Count, "fix")} would pass it: "
            + $"{FirstFew(fixes, NamedFixes)}.";
    }
}
