using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads from a row's type, labels and severity whether it is a bug.</summary>
internal sealed class IssueTypeReader
{
    private const int MaxListed = 10;

    private readonly Table table;
    private readonly LogColumns columns;
    private readonly int[] types;
    private readonly int[] labels;
    private readonly int[] severities;
    private readonly bool holdsOnlyDefects;
    private readonly CellMeanings ofKinds;
    private readonly CellMeanings ofSeverities;

    /// <param name="overridden">Columns that <c>--where</c> speaks of, and so decides alone.</param>
    public IssueTypeReader(Table table, LogColumns columns, int[] overridden, ImportDiagnostics diagnostics)
    {
        this.table = table;
        this.columns = columns;
        types = TypeColumns(diagnostics);
        labels = columns.Tracker.UsesLabels ? columns.All(Meaning.Labels) : [];
        severities = [.. columns.All(Meaning.Severity).Except(overridden)];
        var hasKinds = types.Length + labels.Length > 0;
        if (types.Concat(labels).Intersect(overridden).Any())
            types = labels = severities = [];

        var id = columns.Find(Meaning.Id);
        holdsOnlyDefects = columns.Tracker == Tracker.Any && id >= 0 && ParseLabel(table.Header[id]) == Meaning.Bug;
        IsUnstated =
            !hasKinds
            && id >= 0
            && ParseLabel(table.Header[id]) != Meaning.Bug
            && severities.Length == 0
            && columns.Find(Meaning.Title) >= 0;
        ofKinds = new(ParseCell);
        ofSeverities = new(cell => columns.ValueOf(cell, MeaningRange.Severity));
    }

    /// <summary>Whether this is a list of issues in which nothing says that they are defects.</summary>
    public bool IsUnstated { get; }

    public IEnumerable<int> Needed => [.. types, .. labels];

    /// <summary>
    /// <see cref="Meaning.Bug"/>, <see cref="Meaning.OtherWork"/>, or <see langword="null"/> where the row does not
    /// say.
    /// </summary>
    public Meaning? Read(Row row)
    {
        if (Array.Exists(severities, column => ofSeverities.Read(row, column) is not null))
            return Meaning.OtherWork;

        var isBug = types.Length + labels.Length == 0;
        var isOtherWork = false;
        foreach (var column in types)
        {
            var kind = ofKinds.Read(row, column);
            isBug |= kind == Meaning.Bug || (kind == Meaning.DefectClass && columns.Tracker == Tracker.Any);
            isOtherWork |= kind == Meaning.OtherWork;
        }

        foreach (var column in labels)
        {
            var kind = ofKinds.Read(row, column);
            isBug |= kind == Meaning.Bug;
            isOtherWork |= kind == Meaning.OtherWork;
        }

        if (isBug || (holdsOnlyDefects && !isOtherWork))
            return Meaning.Bug;
        return isOtherWork ? Meaning.OtherWork : null;
    }

    /// <summary>
    /// In a list kept by hand, tags such as "web" say nothing against any row. Ask once all rows are read.
    /// </summary>
    public bool MarksNoBug =>
        columns.Tracker == Tracker.Any
        && !types.Any(column => ofKinds.ValuesOf(column).Any())
        && !ofKinds.HasSeen(Meaning.Bug)
        && !ofKinds.HasSeen(Meaning.OtherWork);

    public IEnumerable<UnknownValue> NotUnderstood =>
        types.SelectMany(column => ofKinds.NotUnderstood(table, column, holdsOnlyDefects ? "counted" : "left out"));

    /// <summary>Why the table cannot be used if no row is a bug.</summary>
    public InputException NoBug()
    {
        var column = labels.Concat(types).Concat(severities).OrderBy(column => !ofKinds.ValuesOf(column).Any()).First();
        var values = ofKinds
            .ValuesOf(column)
            .Concat(ofSeverities.ValuesOf(column))
            .Select(value => $"{Quote(value.Text)} ({value.Count:N0})")
            .ToList();
        var holds = values.Count == 0 ? "is empty" : $"holds {FirstFew(values, MaxListed)}";
        return table.Error(
            $"no row is marked as a bug: {table.NameOf(column)} {holds}; say which rows count, "
                + $"as in --where '{table.Header[column]}=VALUE', or count them all with --all-rows"
        );
    }

    // Failing a name that we know, a column is the type if it holds words such as "Bug" and "Task".
    private int[] TypeColumns(ImportDiagnostics diagnostics)
    {
        if (columns.All(Meaning.Type) is [_, ..] named)
            return named;
        if (columns.Tracker != Tracker.Any || columns.IsNamedByUser(Meaning.Type))
            return [];

        bool Shows(int column, Meaning kind) =>
            table.Sample.Exists(row => columns.ValueOf(row[column], MeaningRange.Kind) == kind);
        bool HoldsTypes(int column) =>
            columns.Mostly(column, cell => columns.ValueOf(cell, MeaningRange.Kind) is Meaning.Bug or Meaning.OtherWork)
            && (Shows(column, Meaning.Bug) || !columns.IsKnown(column));
        var guessed = table
            .Columns.Where(column => !columns.IsKnown(column) || columns.Is(column, Meaning.Category))
            .Where(column => HoldsTypes(column) && Shows(column, Meaning.OtherWork))
            .Take(1)
            .ToArray();
        foreach (var column in guessed)
            diagnostics.Note(
                $"{table.NameOf(column)} is taken for the type of an issue; --column type=none ignores it."
            );
        return guessed;
    }

    private Meaning? ParseCell(string cell)
    {
        if (columns.ValueOf(cell, MeaningRange.Kind) is Meaning.Bug)
            return Meaning.Bug;
        return cell.Split([',', ';', '|']).Min(ParseLabel);
    }

    // "bug", "type::bug", "kind/bug", "Type: Bug" and "confirmed-bug" are bugs; "not a bug" and "debug" are not.
    private Meaning? ParseLabel(string label)
    {
        if (columns.ValueOf(label, MeaningRange.Kind) is { } whole)
            return whole;

        var words = NameSet.Words(label);
        var isDenied =
            words.Any(word => Vocabulary.Means(word, Meaning.Denial))
            || columns.ValueOf(label, MeaningRange.Outcome) == Meaning.Rejected;
        bool Has(Meaning kind) =>
            words.Any(word => word is not ("error" or "exception") && Vocabulary.Means(word, kind));
        if (Has(Meaning.Bug))
            return isDenied ? Meaning.OtherWork : Meaning.Bug;
        return Has(Meaning.OtherWork) ? Meaning.OtherWork : null;
    }
}
