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
    private readonly int[] categories;
    private readonly int[] types;
    private readonly int[] labels;
    private readonly int[] severities;
    private readonly bool holdsOnlyDefects;
    private readonly CellMeanings ofKinds;
    private readonly CellMeanings ofSeverities;
    private readonly CellMeanings ofCategories;

    /// <param name="overridden">Columns that <c>--where</c> speaks of, and so decides alone.</param>
    public IssueTypeReader(Table table, LogColumns columns, int[] overridden)
    {
        this.table = table;
        this.columns = columns;
        types = columns.All(Meaning.Type);
        categories = [.. columns.All(Meaning.Request).Except(overridden)];
        labels = columns.Tracker.UsesLabels ? columns.All(Meaning.Labels) : [];
        severities = [.. columns.All(Meaning.Severity).Except(overridden)];
        var hasKinds = types.Length + labels.Length > 0;
        if (types.Concat(labels).Intersect(overridden).Any())
            types = labels = severities = categories = [];

        var id = columns.Find(Meaning.Id);
        holdsOnlyDefects = columns.HoldsOnlyDefects && (columns.Tracker == Tracker.Any || types.All(columns.IsAdopted));
        IsUnstated =
            !hasKinds
            && id >= 0
            && KindWords.OfLabel(table.Header[id], columns) != Meaning.Bug
            && severities.Length == 0
            && columns.Find(Meaning.Title) >= 0;
        ofKinds = new(cell => KindWords.OfCell(cell, columns));
        ofCategories = new(cell => KindWords.NamesRequest(cell) ? Meaning.Request : null);
        ofSeverities = new(cell => columns.ValueOf(cell, MeaningRange.Severity));
        columns.Use(Meaning.Type, [.. types, .. categories]);
        columns.Use(Meaning.Labels, labels);
        columns.Use(Meaning.Severity, severities);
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
        if (ofSeverities.Marks(row, severities) || ofCategories.Marks(row, categories))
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
        var column = labels
            .Concat(types)
            .Concat(severities)
            .Concat(categories)
            .OrderBy(column => !ofKinds.ValuesOf(column).Any())
            .First();
        var values = ofKinds
            .ValuesOf(column)
            .Concat(ofSeverities.ValuesOf(column))
            .Concat(ofCategories.ValuesOf(column))
            .Select(value => $"{Quote(value.Text)} ({value.Count:N0})")
            .ToList();
        var holds = values.Count == 0 ? "is empty" : $"holds {FirstFew(values, MaxListed)}";
        return table.Error(
            $"no row is marked as a bug: {table.NameOf(column)} {holds}; say which rows count, "
                + $"as in --where '{table.Header[column]}=VALUE', or count them all with --all-rows"
        );
    }
}
