namespace StyleReliability.Input.Tables;

/// <summary>How the tables of one run were understood. A refusal leaves what was understood until then.</summary>
internal sealed class TablePreview
{
    /// <summary>Each table adds itself when it is opened.</summary>
    public List<TableReading> Tables { get; } = [];

    /// <summary><see langword="null"/> after a refusal.</summary>
    public TableSummary? Summary { get; private set; }

    public InputException? Refusal { get; private set; }

    public void Fill(Func<TableSummary> read)
    {
        try
        {
            Summary = read();
        }
        catch (InputException refusal) when (Tables.Count > 0)
        {
            Refusal = refusal;
        }
    }
}
