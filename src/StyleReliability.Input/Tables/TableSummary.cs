namespace StyleReliability.Input.Tables;

/// <summary>What a report says of the table that it rests on.</summary>
internal sealed record TableSummary(RowAccount Rows, IReadOnlyList<string> Notes)
{
    /// <summary>What the rows amount to, such as "60 defects in 90 days".</summary>
    public string? Contents { get; init; }

    public string Line => $"{Rows.Tally}{Rows.Omissions}.";
}
