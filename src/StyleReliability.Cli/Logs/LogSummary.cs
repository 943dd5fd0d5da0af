namespace StyleReliability.Cli.Logs;

/// <summary>Says what was read of a log, and what was left out.</summary>
internal static class LogSummary
{
    private const int MostListed = 20;

    public static string LeftOut(Reading reading)
    {
        List<string> parts = [.. reading.LeftOut.Select(pair => $"{pair.Value:N0} {pair.Key}")];
        if (reading.BadRows.Count > 0)
            parts.Add(Counted(reading.BadRows.Count, "bad row"));
        return parts.Count == 0 ? "" : $"; left out {Join(parts)}";
    }

    public static string Line(DefectLog log)
    {
        var dates = log.Period is var (first, last)
            ? $", {(first.Year == last.Year ? $"{first:d MMM}" : Day(first))} to {Day(last)}"
            : "";
        return $"{log.Reading.Source}: {Counted(log.Failures.Failures, "defect")} in {log.Duration(log.Failures.Time)}{dates}{LeftOut(log.Reading)}.";
    }

    public static IEnumerable<string> Skipped(IEnumerable<Tables.BadRow> rows) =>
        rows.Select(row => $"Skipped {Path.GetFileName(row.File)}, line {row.Line}: {row.Problem}.");

    public static IEnumerable<string> Notes(Reading reading) =>
        [.. reading.Notes, .. Skipped(reading.BadRows.Take(MostListed))];

    public static Map ToJson(DefectLog log) =>
        new()
        {
            ["layout"] = Dashed(log.Failures.Layout),
            ["failures"] = log.Failures.Failures,
            ["time"] = log.Failures.Time,
            ["unit"] = log.Unit,
            ["source"] = log.Reading.Source,
            ["from"] = log.Period?.First,
            ["until"] = log.Period?.Last,
            ["leftOut"] = log.Reading.LeftOut.Select(pair => new Map { ["reason"] = pair.Key, ["count"] = pair.Value }),
            ["badRows"] = log.Reading.BadRows.Select(row => new Map
            {
                ["file"] = Path.GetFileName(row.File),
                ["line"] = row.Line,
                ["problem"] = row.Problem,
            }),
            ["notes"] = log.Reading.Notes,
        };
}
