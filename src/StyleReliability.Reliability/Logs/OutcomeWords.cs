using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads a status, a resolution or a list of labels for whether an issue is open, closed or rejected.</summary>
internal static class OutcomeWords
{
    private static readonly string[] Joiners = [" - ", " – ", ":", "/", "(", ")", " of "];

    /// <summary>Also "RESOLVED DUPLICATE", "Closed (Won't Fix)" and "Duplicate of 12".</summary>
    public static Meaning? OfCell(string cell, LogColumns columns)
    {
        Meaning? MeaningOf(string text) => columns.ValueOf(text, MeaningRange.Outcome);
        var parts = cell.Split(Joiners, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length > 1 && parts.Any(part => MeaningOf(part) == Meaning.Rejected))
            return Meaning.Rejected;
        if (MeaningOf(cell) is { } whole)
            return whole;
        if (!cell.Any(char.IsLetterOrDigit))
            return Meaning.Open;

        var isClosed = NameSet.Words(cell) is [var first, ..] && MeaningOf(first) == Meaning.Closed;
        return isClosed
            ? MeaningOf(string.Concat(NameSet.Words(cell).Skip(1)))
            : parts.Select(MeaningOf).FirstOrDefault(part => part is not null);
    }

    public static Meaning? OfLabels(string cell, LogColumns columns) =>
        cell.Split([',', ';', '|'])
            .Max(label =>
                columns.ValueOf(label, MeaningRange.Outcome)
                ?? columns.ValueOf(label[(label.LastIndexOfAny([':', '/']) + 1)..], MeaningRange.Outcome)
            );
}
