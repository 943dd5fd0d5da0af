namespace StyleReliability.Input.Tables;

/// <summary>Parts a table's rows of data from the rest, and numbers them all.</summary>
/// <param name="header"><see langword="null"/> where the table has none.</param>
/// <param name="start">The first rows of the file, which show what its columns hold.</param>
/// <param name="isTypedByHand">Whether the file's kind allows a template's example.</param>
internal sealed class DataRows(Row? header, int width, IReadOnlyList<Row> start, bool isTypedByHand)
{
    private const int MaxFooterRows = 10;
    private const int RowsOfExamples = 3;
    private const int MinCellsOfData = 3;

    private readonly Dictionary<int, bool> holdsTitles = [];

    /// <summary>How many rows the last pass has met, those that are no data too.</summary>
    public int Count { get; private set; }

    public IEnumerable<Row> Filter(IEnumerable<Row> rows, Action<Row, SkipReason> skip) =>
        WithoutFooter(UnderHeader(rows, skip), skip);

    private IEnumerable<Row> UnderHeader(IEnumerable<Row> rows, Action<Row, SkipReason> skip)
    {
        var isUnderHeader = header is null;
        Count = 0;
        foreach (var row in rows)
        {
            if (!isUnderHeader && !LooksLikeData(row))
            {
                isUnderHeader = IsHeader(row);
                continue;
            }

            row.Number = ++Count;
            if ((isUnderHeader ? ReasonToSkip(row) : SkipReason.AboveHeader) is { } reason)
                skip(row, reason);
            else
                yield return row;
        }
    }

    private bool IsHeader(Row row) => header is not null && row.Cells.AsSpan().SequenceEqual(header.Cells);

    // A title, or a line such as "Exported, 2026-04-01", is no row of the table.
    private bool LooksLikeData(Row row) =>
        isTypedByHand && row.Filled >= Math.Max(header!.Filled, MinCellsOfData) && row.Cells.Any(NumberColumn.IsNumber);

    private SkipReason? ReasonToSkip(Row row)
    {
        if (IsHeader(row))
            return SkipReason.Header;
        if (NonDataRows.FindTotalsLabel(row) is { } label && (label.IsPlain || !HoldsTitles(label.Column)))
            return label.IsPlain ? SkipReason.Totals : SkipReason.LabelledTotals;
        if (isTypedByHand && row.Number <= RowsOfExamples && NonDataRows.IsExample(row))
            return SkipReason.Example;
        return NonDataRows.IsImprint(row, width) ? SkipReason.Imprint : null;
    }

    // Among titles, "Total is wrong in the cart" is one more.
    private bool HoldsTitles(int column)
    {
        if (holdsTitles.TryGetValue(column, out var known))
            return known;
        var cells = start.Where(row => row.Line > (header?.Line ?? 0)).Select(row => row[column]).ToList();
        var titles = cells.Count(cell => NameSet.Words(cell).Count(word => word.All(char.IsLetter)) > 1);
        return holdsTitles[column] = titles * 2 > cells.Count;
    }

    // Lines of prose after an empty one are a footer, unless more data follows them.
    private IEnumerable<Row> WithoutFooter(IEnumerable<Row> rows, Action<Row, SkipReason> skip)
    {
        var held = new List<Row>();
        foreach (var row in rows)
        {
            var isFooter =
                held.Count > 0
                    ? row.Filled == 1 && held.Count < MaxFooterRows
                    : row.FollowsGap && NonDataRows.IsProse(row, width);
            held.Add(row);
            if (isFooter)
                continue;

            foreach (var data in held)
                yield return data;
            held.Clear();
        }

        foreach (var row in held)
            skip(row, SkipReason.Footer);
    }
}
