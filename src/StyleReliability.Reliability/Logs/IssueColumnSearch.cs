using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Where a list of issues has no column of a name that we know for the type, the status or the priority, finds one
/// by its values, and says so.
/// </summary>
internal sealed class IssueColumnSearch(Table table, LogColumns columns, ImportDiagnostics diagnostics)
{
    private const int MaxLabelsLength = 150;
    private const double MinShareOfBugs = 0.1;

    // Those whose name says nothing, or only that they class the issues somehow.
    private IEnumerable<int> Candidates =>
        table.Columns.Where(column =>
            (!columns.IsKnown(column) || columns.Is(column, Meaning.Category))
            && table.Reading.RoleOf(column) is null
            && !Vocabulary.Mentions(table.Header[column], Meaning.RelativeWord)
        );

    public void AdoptColumns()
    {
        if (LacksKinds)
            AdoptKinds();
        if (columns.Lacks(Meaning.Status))
            Adopt(Candidates.Where(HoldsStates).OrderByDescending(ShowsOpen), Meaning.Status, "the status");
        if (columns.Lacks(Meaning.Severity))
            Adopt(Candidates.Where(HoldsSeveritiesWithWishes), Meaning.Severity, "the severity");
        if (columns.Lacks(Meaning.Priority) && columns.Lacks(Meaning.Severity))
            Adopt(Candidates.Where(HoldsPriorities), Meaning.Priority, "the priority");
    }

    // In a list of unknown origin, "Type" may say no more than "UI" or "Logic".
    private bool LacksKinds =>
        !columns.IsNamedByUser(Meaning.Type)
        && (
            columns.Tracker == Tracker.Any
                ? !columns
                    .All(Meaning.Type)
                    .Any(column => Shows(column, Meaning.Bug) || Shows(column, Meaning.OtherWork))
                : columns.Find(Meaning.Type) < 0
        );

    private void AdoptKinds()
    {
        if (columns.Find(Meaning.Type) < 0 && Adopt(Candidates.Where(HoldsTypes), Meaning.Type, "the type of an issue"))
            return;
        var mayHaveLabels = columns.Tracker.UsesLabels && columns.Lacks(Meaning.Labels);
        if (mayHaveLabels && Adopt(Candidates.Where(HoldsLabels), Meaning.Labels, "the labels"))
            return;
        if (columns.Tracker.UsesLabels && columns.All(Meaning.Labels).Any(column => Shows(column, Meaning.Bug)))
            return;

        foreach (var column in Candidates.Where(NamesRequests).ToList())
        {
            columns.Adopt(column, Meaning.Request);
            diagnostics.Note(
                $"Rows that {table.NameOf(column)} marks as requests are left out; --column type=none counts them."
            );
        }
    }

    // To leave out nearly all rows on a guess could fake any trend.
    private bool HoldsLabels(int column) => !HoldsProse(column) && NamesBugs(column) && MarksManyBugs(column);

    private bool HoldsProse(int column) =>
        table.Profile(column).Mostly(cell => cell.Length > MaxLabelsLength || cell.Contains('\n'));

    private bool MarksManyBugs(int column) =>
        table.Profile(column).Values.Where(value => KindWords.NamesBug(value.Key, columns)).Sum(value => value.Value)
        >= MinShareOfBugs * table.Survey.Count;

    private bool Adopt(IEnumerable<int> found, Meaning meaning, string what)
    {
        if (found.FirstOrDefault(-1) is not (>= 0 and var column))
            return false;
        columns.Adopt(column, meaning);
        var undo = LogRoles.Option(meaning, TableOptions.NoColumn);
        diagnostics.Note($"{table.NameOf(column)} is taken for {what}; {undo} ignores it.");
        return true;
    }

    private bool Shows(int column, Meaning kind) =>
        table.Profile(column).Any(cell => KindWords.OfCell(cell, columns) == kind);

    private bool HoldsTypes(int column)
    {
        var values = table.Profile(column);
        bool IsKind(string cell) => columns.ValueOf(cell, MeaningRange.Kind) is Meaning.Bug or Meaning.OtherWork;
        if (values.Mostly(IsKind) && Shows(column, Meaning.OtherWork))
            return Shows(column, Meaning.Bug) || (!columns.IsKnown(column) && !columns.HoldsOnlyDefects);
        var isNamedSo =
            Vocabulary.Mentions(table.Header[column], Meaning.TypeWord) || columns.Is(column, Meaning.Category);
        return columns.HoldsOnlyDefects && isNamedSo && NamesBugs(column);
    }

    // A column that says "Bug" in every row sets none apart.
    private bool NamesBugs(int column) =>
        table.Profile(column) is { IsConstant: false, IsUnique: false } values
        && values.Any(cell => KindWords.NamesBug(cell, columns));

    private bool NamesRequests(int column) =>
        table.Profile(column) is { IsCategorical: true } values && values.Any(KindWords.NamesRequest);

    private bool HoldsStates(int column) =>
        table.Profile(column) is { IsCategorical: true } values
        && values.Mostly(cell => OutcomeOf(cell) is not null)
        && (ShowsOpen(column) || ShowsOnlyClosed(values));

    // Reasons such as "Duplicate" alone say nothing of what is open.
    private bool ShowsOnlyClosed(ColumnProfile values) =>
        columns.Lacks(Meaning.Resolution)
        && values.Any(cell => OutcomeOf(cell) == Meaning.Closed)
        && !values.Any(IsRejection);

    private bool IsRejection(string cell) => OutcomeOf(cell) == Meaning.Rejected;

    private bool ShowsOpen(int column) => table.Profile(column).Any(cell => OutcomeOf(cell) == Meaning.Open);

    private Meaning? OutcomeOf(string cell) => cell.Any(char.IsLetter) ? OutcomeWords.OfCell(cell, columns) : null;

    private bool HoldsPriorities(int column) =>
        table.Profile(column) is { IsCategorical: true } values
        && values.Mostly(cell => PriorityScale.IsNamed(cell) || IsWish(cell))
        && values.Any(PriorityScale.IsNamed);

    private bool HoldsSeveritiesWithWishes(int column) => HoldsPriorities(column) && table.Profile(column).Any(IsWish);

    private bool IsWish(string cell) => columns.ValueOf(cell, MeaningRange.Severity) is not null;
}
