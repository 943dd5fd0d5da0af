namespace StyleReliability.Input.Tables;

/// <summary>What a report says of the table that it rests on.</summary>
internal sealed record TableSummary(RowAccount Rows, IReadOnlyList<string> Notes)
{
    public string Line => $"{Rows.Tally}{Rows.Omissions}.";
}
