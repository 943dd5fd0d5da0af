using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>Tells and reads columns that count from the start of the log.</summary>
internal static class RunningTotals
{
    // So many random values are in order once in 720 times.
    private const int MinRows = 6;
    private const double Rounding = 1e-6;

    public static bool MayBe(ColumnProfile values, int minRows = MinRows) =>
        values.Numbers.Length >= minRows && values.IsRising;

    /// <summary>Whether one column sums up another, with or without each row's own value.</summary>
    public static bool Are(ColumnProfile totals, ColumnProfile values)
    {
        var steps = totals.Numbers.Zip(totals.Numbers.Skip(1), (one, next) => next - one).ToList();
        bool Match(IEnumerable<double> expected) =>
            steps.Zip(expected).All(pair => Math.Abs(pair.First - pair.Second) <= Rounding * totals.Numbers[^1]);
        return steps.Count > 0
            && Math.Abs(totals.Numbers.Length - values.Numbers.Length) <= 1
            && (Match(values.Numbers.Skip(1)) || Match(values.Numbers));
    }

    /// <summary>The steps of a cumulative column.</summary>
    public static double?[] Steps(Table table, IReadOnlyList<Row> rows, double?[] totals, string what)
    {
        var steps = new double?[totals.Length];
        var reached = 0.0;
        foreach (var (i, total) in totals.Index().Where(item => item.Item is not null))
        {
            if (total < reached)
                table.Reject(rows[i].Place, $"the cumulative {what} falls from {reached} to {total}");
            else
            {
                steps[i] = total - reached;
                reached = total!.Value;
            }
        }

        return steps;
    }
}
