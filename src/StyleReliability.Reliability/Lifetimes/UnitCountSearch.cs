using StyleReliability.Input;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Finds the columns that count units, or stops at one that may.</summary>
internal sealed class UnitCountSearch(LifeColumns columns)
{
    private const int MaxCode = 3;

    // A table with more traits than this lists single units.
    private const int MaxTraitsOfGroups = 3;

    // The stress levels of a test are few, and each is used often.
    private const int MinRowsPerLevel = 3;
    private const int MinStress = 20;

    private readonly Table table = columns.Table;

    /// <summary>Takes counts of failures, and of the units beside them. It comes before the search for a mark.</summary>
    public void FindGroups()
    {
        if (columns.Has(LifeColumn.Censoring) || columns.Has(LifeColumn.RunningTime))
            return;
        var failures = columns.Has(LifeColumn.Count) ? columns[LifeColumn.Count] : FindFailureCounts();
        var running = columns.FindFree((heading, values) => heading.CountsRunning && values.IsWhole);
        if (running >= 0 && (ExceedsCodes(running) || (failures >= 0 && AreCountsOfGroups(failures, running))))
            columns.Use(LifeColumn.Running, running);
        if (failures >= 0)
        {
            columns.Use(LifeColumn.AtRisk, columns.FindFree((heading, values) => heading.IsAtRisk && values.IsWhole));
            columns.Use(
                LifeColumn.Inspected,
                columns.FindFree((heading, values) => heading.IsInspected && values.IsWhole)
            );
        }

        if (columns.IsGrouped || (failures >= 0 && ExceedsCodes(failures) && !HasMark()))
            columns.Use(LifeColumn.Count, failures);
    }

    /// <summary>Takes the count of each row's units. It comes after the search for a mark.</summary>
    public void Settle()
    {
        columns.Use(LifeColumn.Count, columns.Free.FirstOrDefault(IsNamedCount, -1));
        var suspect = columns.Unexplained.FirstOrDefault(MayHoldCounts, -1);
        if (!columns.IsSettled(LifeColumn.Count) && suspect >= 0)
            throw table.Error(
                $"{table.NameOf(suspect)} may say how many units each row stands for; if so, add "
                    + $"{columns.Option(LifeColumn.Count, suspect)}, or else {LifeColumn.Count.NoColumnOption()}"
            );
        if (columns.IsGrouped && !columns.Has(LifeColumn.Count))
            throw table.Error($"no column counts the failures; name it with {LifeColumn.Count.Option("NAME")}");
        if (suspect >= 0 && columns.Has(LifeColumn.Count) && !IsCensoringSettled())
            throw MayCountOtherUnits(suspect);
    }

    private int FindFailureCounts() =>
        columns.IsSettled(LifeColumn.Count)
            ? -1
            : columns.FindFree((heading, values) => (heading.CountsFailures || heading.MeansFailed) && values.IsWhole);

    private bool ExceedsCodes(int column) => table.Profile(column).Numbers.Max() > MaxCode;

    // Two marks of one unit add up to 1 in every row. A mark beside a count of any units is no count itself.
    private bool AreCountsOfGroups(int failures, int running) =>
        columns.Heading(failures).MentionsFailure
        && table.Survey.Exists(row => NumberColumn.ReadLeniently([row[failures], row[running]]).Sum() != 1)
        && !(table.Profile(running).IsYesOrNo && !table.Profile(failures).Numbers.Contains(0));

    private bool HasMark() => columns.Free.Any(column => CensoringMarks.Recognise(columns, column) is not null);

    private bool IsCensoringSettled() =>
        columns.Has(LifeColumn.Censoring) || columns.IsGrouped || columns.IsSettled(LifeColumn.Running);

    private bool IsNamedCount(int column)
    {
        var heading = columns.Heading(column);
        var values = table.Profile(column);
        if (heading.IsCount)
            return values.IsNumeric;
        var mayBeIds = values.IsUnique && values.IsRising;
        return values.IsWhole && (heading.CountsFailures || (heading.IsNumber && !mayBeIds));
    }

    private bool MayHoldCounts(int column)
    {
        var heading = columns.Heading(column);
        var values = table.Profile(column);
        var isNamedOtherwise = heading is { IsCovariate: true } or { IsId: true } or { IsFailureMode: true };
        var isNamedAsTime =
            heading is { HintsAtTime: true } or { IsStart: true } or { IsEntry: true } or { IsEnd: true };
        if (!values.IsWhole || values.IsYesOrNo || isNamedOtherwise || isNamedAsTime)
            return false;
        var areStressLevels =
            values.Numbers.Min() >= MinStress && values.Values.Count * MinRowsPerLevel <= values.Numbers.Length;
        return !areStressLevels && !columns.Unexplained.Skip(MaxTraitsOfGroups).Any();
    }

    private InputException MayCountOtherUnits(int column) =>
        table.Error(
            $"{table.NameOf(column)} may count units besides the failures; add {columns.Option(LifeColumn.Running, column)} "
                + $"if they were withdrawn then, {columns.Option(LifeColumn.AtRisk, column)} if they were at risk, "
                + $"{columns.Option(LifeColumn.Inspected, column)} if they were inspected once, "
                + $"or else {LifeColumn.Running.NoColumnOption()}"
        );
}
