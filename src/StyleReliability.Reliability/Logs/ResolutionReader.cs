using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads from a row's status and resolution whether it was rejected, and else whether it is still open.
/// </summary>
internal sealed class ResolutionReader
{
    private readonly Table table;
    private readonly LogColumns columns;
    private readonly int[] statuses;
    private readonly int[] resolutions;
    private readonly int[] guessed;
    private readonly int[] labels;
    private readonly int[] overridden;
    private readonly int cancelledOn;
    private readonly CellMeanings ofOutcomes;
    private readonly CellMeanings ofLabels;

    /// <param name="overridden">Columns that <c>--where</c> speaks of. They reject nothing.</param>
    public ResolutionReader(Table table, LogColumns columns, int[] overridden)
    {
        this.table = table;
        this.columns = columns;
        this.overridden = overridden;
        statuses = columns.All(Meaning.Status);
        resolutions = [.. columns.All(Meaning.Resolution).Where(column => !HoldsDates(column))];
        guessed = columns.IsNamedByUser(Meaning.Resolution)
            ? []
            : [.. table.Columns.Except(statuses).Where(IsOutcomeOfTheTeam)];
        labels = columns.All(Meaning.Labels);
        cancelledOn = columns.Find(Meaning.CancelledOn);
        ofOutcomes = new(cell => OutcomeWords.OfCell(cell, columns));
        ofLabels = new(cell => OutcomeWords.OfLabels(cell, columns));
        columns.Use(Meaning.Status, statuses);
        columns.Use(Meaning.Resolution, [.. resolutions, .. guessed]);
        columns.Use(Meaning.Labels, labels);
        columns.Use(Meaning.CancelledOn, cancelledOn);
    }

    public IEnumerable<int> Needed => [.. statuses, .. resolutions];

    /// <summary>Whether some row has said if it is open or closed.</summary>
    public bool TellsState { get; private set; }

    public IEnumerable<UnknownValue> NotUnderstood =>
        Needed.Except(overridden).SelectMany(column => ofOutcomes.NotUnderstood(table, column, "counted"));

    /// <summary>The columns of the team's own that rejected a row.</summary>
    public IEnumerable<int> Consulted =>
        guessed
            .Except(overridden)
            .Where(column => ofOutcomes.ValuesOf(column).Any(value => value.Meaning == Meaning.Rejected));

    public RowOutcome Read(Row row)
    {
        var status = First(row, statuses);
        var resolution = First(row, resolutions);
        var isCancelled =
            row[cancelledOn].Length > 0
            && WrittenDate.Parse(row[cancelledOn]).IsDate
            && !statuses.Intersect(overridden).Any();
        var isRejected =
            status.IsRejected
            | resolution.IsRejected
            | First(row, guessed).IsRejected
            | HasRejectingLabel(row)
            | isCancelled;
        TellsState |= (status.State ?? resolution.State) is not null;
        return new(isRejected, status.State, resolution.State);
    }

    private (bool IsRejected, Meaning? State) First(Row row, int[] group)
    {
        var isRejected = false;
        Meaning? state = null;
        foreach (var column in group)
        {
            var meaning = ofOutcomes.Read(row, column);
            isRejected |= meaning == Meaning.Rejected && !overridden.Contains(column);
            state ??= meaning;
        }

        return (isRejected, state);
    }

    private bool HasRejectingLabel(Row row) =>
        Array.Exists(labels, column => ofLabels.Read(row, column) == Meaning.Rejected);

    private bool HoldsDates(int column) => columns.Mostly(column, cell => WrittenDate.Parse(cell).IsDate);

    // Such as "Closed Reason", or any column that holds words such as "Fixed" and "Duplicate".
    private bool IsOutcomeOfTheTeam(int column)
    {
        if (
            columns.IsKnown(column)
            || HoldsDates(column)
            || table.Profile(column).IsNumeric
            || Vocabulary.Mentions(table.Header[column], Meaning.RelativeWord)
        )
            return false;
        var isNamedSo = Vocabulary.Mentions(table.Header[column], Meaning.OutcomeWord);
        var mayBeGuessed = columns.Tracker == Tracker.Any || resolutions.Length == 0;
        return isNamedSo
            || (mayBeGuessed && table.Profile(column).Mostly(cell => OutcomeWords.OfCell(cell, columns) is not null));
    }
}

/// <summary>What a row's status and its resolution say, where they are understood.</summary>
internal readonly record struct RowOutcome(bool IsRejected, Meaning? Status, Meaning? Resolution)
{
    /// <summary>A status comes first, since a reopened issue may keep its date of resolution.</summary>
    public bool IsOpen(bool hasResolvedDate)
    {
        if (Status is not null)
            return Status == Meaning.Open;
        return !hasResolvedDate && Resolution is null or Meaning.Open;
    }
}
