using StyleReliability.Input;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>
/// Finds a second column of times that lies below the first: the start of an interval in which the unit failed, or
/// the age from which it was watched.
/// </summary>
internal sealed class IntervalSearch(LifeColumns columns)
{
    // Bounds of intervals come from one schedule of inspections, or lie near each other.
    private const double MinSharedTimes = 0.5;
    private const double MinMedianRatio = 0.5;
    private const int MinDifferentBounds = 3;

    private const double MaxShareOfSlips = 0.05;

    private readonly Table table = columns.Table;

    private bool IsSettled => columns.IsSettled(LifeColumn.Lower) || columns.IsSettled(LifeColumn.Entry);

    private IEnumerable<int> Numeric => columns.Free.Where(column => TimeCell.AreIn(table.Profile(column)));

    /// <summary>Takes a pair of columns whose names say what they are. It comes before the search for one time.</summary>
    public void FindByName()
    {
        if (IsSettled)
            return;
        foreach (var start in Numeric.Where(IsNamedStart).ToList())
        {
            if (EndsFor(start).FirstOrDefault(end => LiesBelow(start, end), -1) is not (>= 0 and var end))
                continue;
            Take(start, end);
            return;
        }
    }

    /// <summary>Stops at a column whose values look like the other bound of the times.</summary>
    public void CheckByValues()
    {
        if (IsSettled)
            return;
        var time = columns[LifeColumn.Time];
        foreach (var other in columns.Unexplained.Intersect(Numeric).Where(IsUnknown))
        {
            if (LookLikeBounds(other, time))
                throw Ambiguous(other, time);
            if (LookLikeBounds(time, other))
                throw Ambiguous(time, other);
        }
    }

    private void Take(int start, int end)
    {
        var heading = columns.Heading(start);
        if (!columns.Has(LifeColumn.Time) && FindDuration(start, end) is >= 0 and var duration)
        {
            if (heading.IsEntry)
                throw AgeOrDuration(start, end, duration);
            columns.Use(LifeColumn.Time, duration);
            columns.RuleOut(LifeColumn.Lower);
            return;
        }

        if (!heading.IsEntry && !heading.IsLower && !HasOpenEnds(start, end))
            throw Ambiguous(start, end);
        columns.Use(heading.IsEntry ? LifeColumn.Entry : LifeColumn.Lower, start);
        columns.Use(LifeColumn.Time, end);
    }

    private bool IsNamedStart(int column) =>
        columns.Heading(column) is { IsLower: true } or { IsStart: true } or { IsEntry: true };

    private bool IsUnknown(int column) =>
        columns.Heading(column) is { IsCovariate: false, IsCount: false, MentionsState: false };

    private IEnumerable<int> EndsFor(int start)
    {
        if (columns.Has(LifeColumn.Time))
            return [columns[LifeColumn.Time]];
        return Numeric
            .Where(column => column != start && columns.Heading(column) is { IsEnd: true } or { IsTime: true })
            .OrderByDescending(column => columns.Heading(column).IsEnd);
    }

    // Where the life stands beside them, a start and an end are only readings of a clock.
    private int FindDuration(int start, int end) =>
        Numeric.FirstOrDefault(
            column =>
                column != start
                && column != end
                && columns.Heading(column).IsTime
                && NearlyAll(table.Survey, row =>
                    !(Math.Abs(NumberIn(row, end) - NumberIn(row, start) - NumberIn(row, column)) > 1)
                ),
            -1
        );

    private static bool NearlyAll<T>(List<T> items, Func<T, bool> test) =>
        items.Count(item => !test(item)) <= MaxShareOfSlips * items.Count;

    private bool HasOpenEnds(int start, int end) =>
        table.Profile(start).HasBlanks
        || table.Profile(end).HasBlanks
        || table.Profile(end).Any(TimeCell.IsInfinite)
        || columns.Free.Any(column =>
            table.Profile(column).Any(word => LifeWords.Read(word) == LifeState.FailedWithin)
        );

    private bool LiesBelow(int lower, int upper) =>
        Pairs(lower, upper) is var pairs
        && NearlyAll(pairs, pair => pair.Lower <= pair.Upper)
        && pairs.Exists(pair => pair.Lower < pair.Upper);

    private bool LookLikeBounds(int lower, int upper)
    {
        if (!LiesBelow(lower, upper))
            return false;
        if (table.Profile(upper).Any(TimeCell.IsInfinite))
            return true;
        var pairs = Pairs(lower, upper);
        var starts = pairs.Select(pair => pair.Lower).Where(start => start > 0).ToHashSet();
        var ends = pairs.Select(pair => pair.Upper).ToHashSet();
        var medianRatio = pairs.Select(pair => pair.Lower / pair.Upper).Order().ElementAt(pairs.Count / 2);
        return Math.Min(starts.Count, ends.Count) >= MinDifferentBounds
            && (
                starts.Count(ends.Contains) > MinSharedTimes * starts.Count && SpanAlike(starts, ends)
                || medianRatio >= MinMedianRatio
            );
    }

    // Small counts are among the times of any table that is kept in days.
    private static bool SpanAlike(HashSet<double> starts, HashSet<double> ends) => starts.Max() * 4 >= ends.Max();

    private List<(double Lower, double Upper)> Pairs(int lower, int upper) =>
        [
            .. table
                .Survey.Select(row => (Lower: NumberIn(row, lower), Upper: NumberIn(row, upper)))
                .Where(pair => !double.IsNaN(pair.Lower + pair.Upper)),
        ];

    private static double NumberIn(Row row, int column) =>
        NumberColumn.ReadLeniently([row[column]]) is [var number] ? number : double.NaN;

    private InputException AgeOrDuration(int entry, int exit, int duration) =>
        table.Error(
            $"{table.NameOf(duration)} is the time from {table.NameOf(entry)} to {table.NameOf(exit)}; to fit the whole age, add "
                + $"{columns.Option(LifeColumn.Entry, entry)} {columns.Option(LifeColumn.Time, exit)}, "
                + $"and to fit the time since entry, {LifeColumn.Entry.NoColumnOption()} {columns.Option(LifeColumn.Time, duration)}"
        );

    private InputException Ambiguous(int start, int end)
    {
        var time = columns.Option(LifeColumn.Time, end);
        return table.Error(
            $"{table.NameOf(start)} is never above {table.NameOf(end)}; if a unit failed between the two, add "
                + $"{columns.Option(LifeColumn.Lower, start)} {time}; if it was watched from the first to the second, "
                + $"{columns.Option(LifeColumn.Entry, start)} {time}; or else {LifeColumn.Lower.NoColumnOption()}"
        );
    }
}
