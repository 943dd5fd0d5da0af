using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Finds the column of times: by its name, or as the only one that could hold them.</summary>
internal sealed class TimeSearch(LifeColumns columns)
{
    private const int MaxCodes = 3;
    private const int MaxNamed = 6;

    private readonly Table table = columns.Table;

    private List<int> Numeric => [.. columns.Free.Where(column => TimeCell.AreIn(table.Profile(column)))];

    public void Settle()
    {
        if (!columns.IsSettled(LifeColumn.Time))
            columns.Use(LifeColumn.Time, table.Header.Length == 1 ? 0 : Named() ?? OnlyCandidate());
        if (!columns.IsSettled(LifeColumn.RunningTime) && !columns.Has(LifeColumn.Lower))
            FindRunningTimes();
    }

    private int? Named()
    {
        var plain = Numeric.FindAll(column => columns.Heading(column).PlainTimeRank >= 0);
        if (plain.Count > 0)
            return plain.MinBy(column => columns.Heading(column).PlainTimeRank);
        return Numeric.FindAll(column => columns.Heading(column).IsTime && !HoldsCodes(column)) switch
        {
            [] => null,
            [var only] => only,
            var several => throw Ambiguous(several),
        };
    }

    private int OnlyCandidate()
    {
        var candidates = Numeric.FindAll(MayHoldTimes);
        if (candidates is not [var only])
            throw candidates.Count == 0 ? Missing() : Ambiguous(candidates);

        // Beside dates, the life is more likely the time between them.
        var heading = columns.Heading(only);
        var hasDates = columns.Free.Any(column => column != only && table.Profile(column).HoldsDates);
        return heading.HintsAtTime || !(heading.IsCovariate || hasDates) ? only : throw Missing();
    }

    private bool MayHoldTimes(int column)
    {
        var heading = columns.Heading(column);
        if (HoldsCodes(column) || IsListOfRunningUnits(column))
            return false;
        if (heading.HintsAtTime)
            return true;
        var isNamedOtherwise =
            heading is not { IsId: false, IsCount: false, IsNumber: false, IsAtRisk: false, IsInspected: false };
        return columns.NeedsExplaining(column)
            && !isNamedOtherwise
            && !(table.Profile(column).IsWhole && IsNamedCount(column));
    }

    // "Failures" heads counts, unless the times of running units stand beside it.
    private bool IsNamedCount(int column) =>
        columns.Heading(column) is { CountsFailures: true } or { CountsRunning: true } or { MeansFailed: true }
        && !Numeric.Exists(IsListOfRunningUnits);

    private bool HoldsCodes(int column) =>
        table.Profile(column) is { IsNumeric: true, Values.Count: <= MaxCodes } values
        && Array.TrueForAll(values.Numbers, number => double.IsInteger(number) && Math.Abs(number) <= MaxCodes);

    private bool IsListOfRunningUnits(int column) =>
        columns.Heading(column).MentionsRunning
        && !HoldsCodes(column)
        && !table.Profile(column).Numbers.Contains(0)
        && table.Columns.Any(other => table.Profile(other).HasBlanks && TimeCell.AreIn(table.Profile(other)))
        && !HasTimeInEveryRow(column);

    private bool HasTimeInEveryRow(int except) =>
        table.Columns.Any(column =>
            column != except
            && columns.Heading(column) is { IsTime: true, MentionsFailure: false }
            && !table.Profile(column).HasBlanks
        );

    // Rows without a time to failure would else be skipped as bad, and the fit would rest on the failures alone.
    private void FindRunningTimes()
    {
        columns.Use(LifeColumn.RunningTime, Numeric.FirstOrDefault(IsListOfRunningUnits, -1));
        var time = columns[LifeColumn.Time];
        var blank = table.Survey.FindAll(row => ColumnProfile.IsMissing(row[time]));
        var filler = Numeric.FirstOrDefault(
            column =>
                table.Profile(column).HasBlanks
                && MayHoldTimes(column)
                && blank.TrueForAll(row => !ColumnProfile.IsMissing(row[column])),
            -1
        );
        if (columns.Has(LifeColumn.RunningTime) || blank.Count == 0 || filler < 0)
            return;
        throw table.Error(
            $"{table.NameOf(filler)} has a number wherever {table.NameOf(time)} has none; if those are units that "
                + $"still run, add {columns.Option(LifeColumn.RunningTime, filler)}, "
                + $"or else {LifeColumn.RunningTime.NoColumnOption()}"
        );
    }

    private InputException Ambiguous(List<int> candidates)
    {
        var likelyFirst = candidates.OrderBy(column =>
            (columns.Heading(column).IsCovariate, !columns.Heading(column).HintsAtTime)
        );
        return table.Error(
            $"{FirstFew([.. likelyFirst.Select(table.NameOf)], MaxNamed, "or")} may hold the times; "
                + $"say which with {LifeColumn.Time.Option("NAME")}"
        );
    }

    private InputException Missing()
    {
        var hasDates = table.Columns.Any(column => table.Profile(column).HoldsDates);
        return table.Error(
            $"there is no column of times; name it with {LifeColumn.Time.Option("NAME")}"
                + (hasDates ? ". Dates are no lives, so add a column of the days for which each unit ran" : "")
        );
    }
}
