using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>Gives the rows of one table keys by which their repeats, here or in another export, are known.</summary>
internal sealed class IssueKeys(Table table, LogColumns columns)
{
    private readonly IdColumn? id = IdColumn.Find(table, columns);
    private readonly Dictionary<string, string> idsOfRows = [];
    private readonly Dictionary<string, int> uses = [];

    public int Column => id?.Column ?? -1;

    public string Read(Row row)
    {
        if (id is { IsGuessed: false })
            return row[id.Column];

        // Without a sure id, only the whole row shows a repeat within one file.
        var whole = string.Join('\t', row.Cells).TrimEnd();
        if (id is null || row[id.Column].Length == 0)
            return table.Header.Length > 1 ? Issue.WholeRowMark + whole : "";
        if (idsOfRows.TryGetValue(whole, out var known))
            return known;

        var use = uses[row[id.Column]] = uses.GetValueOrDefault(row[id.Column]) + 1;
        return idsOfRows[whole] = use == 1 ? row[id.Column] : $"{row[id.Column]} {use}";
    }

    /// <summary>
    /// Where numbers start again in each project or file, the same number on another day is another issue.
    /// </summary>
    public string KeyOf(string read, DateOnly day)
    {
        var isLocal = id is { IsGuessed: true } || columns.Tracker.NumbersByProject;
        return isLocal && read.Length > 0 ? $"{read} {day.DayNumber}" : read;
    }

    public void AddNotes(ImportDiagnostics diagnostics)
    {
        if (id is { IsGuessed: true })
            diagnostics.Note($"{table.NameOf(id.Column)} is taken for the id; --column id=NAME names another.");
    }
}
