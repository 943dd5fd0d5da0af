using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Looks in the rows as they were read for signs that a column was misunderstood.</summary>
internal sealed class LifeRowChecks(LifeColumns columns, List<LifeRow> rows)
{
    public void RequireSense()
    {
        RequireCountsOfRunningUnits();
        RequireFailures();
    }

    public IEnumerable<string> Remarks(LifeOptions options) =>
        [.. RemarksOnCounts(), .. options.Failed.Count == 0 ? RemarksOnMarks() : []];

    // A count of failures is 0 in the rows of running units, which would then drop out.
    private void RequireCountsOfRunningUnits()
    {
        var running = rows.FindAll(row => row.State == LifeState.Running);
        if (
            running.Count > 0
            && running.TrueForAll(row => row.Count == 0)
            && columns.Heading(columns[LifeColumn.Count]).MentionsFailure
        )
            throw columns.Table.Error(
                $"{columns.Table.NameOf(columns[LifeColumn.Count])} is 0 for every unit that still runs; name a column that "
                    + $"counts all units with {LifeColumn.Count.Option("NAME")}, or take each row as one with {LifeColumn.Count.NoColumnOption()}"
            );
    }

    private void RequireFailures()
    {
        var marks = columns[LifeColumn.Censoring];
        if (
            marks >= 0
            && rows is [var first, ..]
            && first.Row[marks].Length > 0
            && rows.TrueForAll(row => row.IsRunning)
        )
            throw columns.Table.Error(
                $"{columns.Table.NameOf(marks)} marks every unit as still running, and a fit needs failures; "
                    + $"if {Quote(first.Row[marks])} means failed, add {Typed(LifeOptions.FailedOption, first.Row[marks])}"
            );
    }

    private IEnumerable<string> RemarksOnCounts()
    {
        var countsFailures =
            columns.Has(LifeColumn.Count)
            && !columns.Has(LifeColumn.Censoring)
            && columns.Heading(columns[LifeColumn.Count]).MentionsFailure;
        if (countsFailures && rows.TrueForAll(row => row is { Lower: null, State: null }))
            yield return "Each failure is taken to have happened at its row's time; "
                + $"if it was only found then, add {LifeOptions.InspectionsOption}.";
    }

    // Some programs write 1 for a failure under "Censored". Units that still run are seldom the short-lived ones.
    private IEnumerable<string> RemarksOnMarks()
    {
        const double maxShareOutlived = 0.7;
        const int minOfEach = 3;
        var column = columns[LifeColumn.Censoring];
        if (
            column < 0
            || columns.Has(LifeColumn.Count)
            || !columns.Heading(column).MeansRunning
            || !columns.Table.Profile(column).IsWhole
        )
            yield break;

        var running = 0L;
        var outlived = 0L;
        foreach (var row in rows.OrderBy(row => row.End).ThenBy(row => row.IsRunning))
        {
            running += row.IsRunning ? 1 : 0;
            outlived += row.IsRunning ? 0 : running;
        }

        var failed = rows.Count - running;
        if (Math.Min(running, failed) >= minOfEach && outlived > maxShareOutlived * running * failed)
            yield return $"The units with 1 under {columns.Table.NameOf(column)} mostly ran for less time than the others; "
                + $"if 1 means failed there, add {LifeOptions.FailedOption} 1.";
    }
}
