namespace StyleReliability.Reliability.Tests;

internal static class ColumnOrders
{
    /// <summary>A table of plain cells, with each of its columns first in turn.</summary>
    public static IEnumerable<string> Rotations(string table)
    {
        var rows = table.Split('\n').Select(line => line.Split(',')).ToList();
        return Enumerable
            .Range(0, rows[0].Length)
            .Select(first =>
                string.Join('\n', rows.Select(cells => string.Join(',', [.. cells[first..], .. cells[..first]])))
            );
    }
}
