namespace StyleReliability.Input.Tables;

/// <summary>
/// What a command looks for in a file. It tells the header from a title, and the table from others beside it.
/// </summary>
/// <param name="Columns">The names of the columns that the command understands.</param>
internal sealed record TableHints(NameSet Columns)
{
    /// <summary>Words that its cells may hold. They show which legacy encoding the file has.</summary>
    public NameSet Values { get; init; } = new();

    /// <summary>Columns that a list of single records has, and a summary of them has not.</summary>
    public NameSet RecordNames { get; init; } = new();

    /// <summary>Words in the name of a sheet that is likely to be the one.</summary>
    public NameSet SheetWords { get; init; } = new();

    /// <summary>How much the first rows of a table look like the one sought. More is better.</summary>
    public (int Kind, int Known) Score(string name, List<Row> start)
    {
        if (start.Count < 2)
            return (0, -1);
        if (HeaderSearch.Find(start, Columns) is not { } header)
            return (0, 0);

        var isDated = start.Skip(start.Count / 2).Any(row => row.Cells.Any(cell => WrittenDate.Parse(cell).IsDate));
        if (!isDated || !header.Row.Cells.Any(RecordNames.Has))
            return (0, header.Known);
        return (NameSet.Words(name).Any(SheetWords.Has) ? 2 : 1, header.Known);
    }
}
