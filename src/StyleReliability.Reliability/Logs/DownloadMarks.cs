using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads the columns in which a download says when it was made, and how it was narrowed.</summary>
internal static partial class DownloadMarks
{
    public static DateOnly? CompleteUpTo(Table table) =>
        DateOnly.TryParseExact(ValueUnder(table, Tracker.CompleteUpToHeading), "yyyy-MM-dd", out var day) ? day : null;

    /// <summary>A query on what changes with time may leave out the latest defects, or those that are open.</summary>
    public static void NoteQuery(Table table, LogOptions options, ImportDiagnostics diagnostics)
    {
        if (ValueUnder(table, Tracker.QueryHeading) is not { } query)
            return;
        diagnostics.Note($"Only the issues that match {Typed("--query", query)} were downloaded.");
        if (options.IsUpToDate || !StateOrDate().IsMatch(query))
            return;
        const string cause = "Its query goes by a status or a date, which can hide open or recent defects.";
        diagnostics.WarnOfMissingDefects(
            cause,
            $"The download may be incomplete. {cause} Take that out of --query, and use --from and --until for dates; "
                + $"or vouch that it hides none with {LogOptions.UpToDateOption}."
        );
    }

    private static string? ValueUnder(Table table, string heading) =>
        Array.IndexOf(table.Header, heading) is >= 0 and var column
        && table.Profile(column) is { IsConstant: true, Values: [var only] }
            ? only.Key
            : null;

    // The fields of the five query languages, each before its operator. "status_id=*" and "state=all" hide nothing.
    [GeneratedRegex(
        @"\bis:(open|closed)|(?<!fixed_version\.)\b(status|state|reason|resolution|resolved|created|updated|changed|closed)\w*[\]""]?\s*([!<>:]|=(?!\*|all\b)|\s(in|is|not|was|changed)\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex StateOrDate();
}
