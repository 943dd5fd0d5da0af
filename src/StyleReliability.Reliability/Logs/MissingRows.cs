using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Notices when the files are a part of a longer list, or when many of their rows were skipped as bad.</summary>
internal sealed class MissingRows(LogOptions options, ImportDiagnostics diagnostics)
{
    private const int MinBadRows = 3;
    private const double MinShareOfBadRows = 0.1;

    private readonly List<ExportPage> pages = [];
    private readonly List<int?> fullPageSizes = [];
    private bool hasBadEnd;

    /// <summary>Takes a table whose rows have been read.</summary>
    /// <param name="isDownload">Whether we read its pages ourselves, so that its size says nothing.</param>
    public void Add(Table table, LogColumns columns, bool isDownload)
    {
        var total = table.Account.Total;
        pages.AddRange(table.Source.Pages);
        fullPageSizes.Add(!isDownload && IsFullPage(table, columns, total) ? total : null);
        hasBadEnd |= table.BadRowNumbers.Count(row => row <= MinBadRows) == MinBadRows;
        hasBadEnd |= table.BadRowNumbers.Count(row => row > total - MinBadRows) == MinBadRows;
    }

    /// <summary>Ask once all files are read.</summary>
    public void Warn()
    {
        var issues = diagnostics.Rows.Total - diagnostics.Rows.LeftOut.GetValueOrDefault(IssueList.Repeats);
        var stated = pages.Select(page => page.Total).DefaultIfEmpty().Max();
        if (stated > issues)
            WarnOfPages($"It holds only {issues:N0} of the {stated:N0} issues that the search matched.");
        else if (stated == 0 && pages.Count > 0 && pages.TrueForAll(page => page.HasNext))
            WarnOfPages("It says that more pages follow.");
        else if (stated == 0 && !options.IsUpToDate && fullPageSizes is [{ } size, ..] && !fullPageSizes.Contains(null))
            WarnOfPages($"It has exactly {size:N0} rows, which is where the tracker cuts a list off.", canVouch: true);
        if (!options.IsUpToDate)
            WarnOfBadRows();
    }

    // An API gives the newest issues first, so its first page ends long before issue 1.
    private static bool IsFullPage(Table table, LogColumns columns, int rows)
    {
        if (!columns.Tracker.PageSizes.Contains(rows) || table.Source.Pages.Count > 0)
            return false;
        if (!columns.Tracker.NumbersByProject)
            return true;
        return columns.Find(Meaning.Id) is >= 0 and var id
            && table.Profile(id).Numbers is [var newest, .., var oldest]
            && newest > oldest
            && oldest > rows;
    }

    private void WarnOfPages(string cause, bool canVouch = false) =>
        diagnostics.WarnOfMissingDefects(
            cause,
            $"The export {(canVouch ? "may be" : "is")} incomplete. {cause} Pass the other pages too"
                + (canVouch ? $", or vouch that there are none with {LogOptions.UpToDateOption}." : ".")
        );

    private void WarnOfBadRows()
    {
        var bad = diagnostics.Rows.BadRows.Count;
        if (!hasBadEnd && (bad < MinBadRows || bad < MinShareOfBadRows * diagnostics.Rows.Total))
            return;

        var cause = $"{bad:N0} of its {CountOf(diagnostics.Rows.Total, "row")} were skipped as bad.";
        diagnostics.WarnOfMissingDefects(
            cause,
            $"The log may be incomplete. {cause} If they are its latest defects, the rate only seems to fall. "
                + $"Correct them, or vouch that they are no defects with {LogOptions.UpToDateOption}."
        );
    }
}
