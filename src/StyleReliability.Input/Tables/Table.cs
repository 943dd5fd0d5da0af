using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A table from a text file, a workbook or a JSON list, read as a stream. Every command that takes a table reads it
/// through this.
/// </summary>
internal sealed class Table : IDisposable
{
    public const long MostBytes = 2048 * InputFile.Megabyte;
    public const int MostRows = 2_000_000;

    private const int RowsBetweenProgress = 4096;

    private static readonly Names Totals = new(
        "total totals grandtotal sum subtotal итого всего сумма gesamt summe totaal totale suma razem"
    );

    private readonly Stream stream;
    private readonly RowSource source;
    private readonly Row? header;
    private readonly List<BadRow> badRows = [];

    /// <param name="path">The file, or "-".</param>
    /// <param name="known">
    /// The column names that the caller understands, by which the header is told from a title above it.
    /// </param>
    /// <param name="options">What the user has settled.</param>
    public Table(string path, Names known, TableOptions options)
    {
        Name = InputFile.NameOf(path);
        Options = options;
        stream = InputFile.Open(path, MostBytes, options.Terminal);
        try
        {
            source = RowSource.Open(stream, Name, known, options);
            var start = source.Start();
            if (start.Count == 0)
                throw new InputException("the file is empty; check the path", Name);
            header = source.IsHeaderFirst ? start[0] : HeaderSearch.Find(start, known)?.Row;
            Sample =
            [
                .. start
                    .SkipWhile(row => header is not null && !ReferenceEquals(row, header))
                    .Skip(header is null ? 0 : 1)
                    .Where(row => !IsTotal(row)),
            ];
            Header = header?.Cells
                ??
                [
                    .. Enumerable.Repeat(
                        "",
                        start.Max(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0)) + 1
                    ),
                ];
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Name { get; }

    public TableOptions Options { get; }

    /// <summary>The column names, which are empty when the file has no header.</summary>
    public string[] Header { get; }

    public bool HasHeader => header is not null;

    public int HeaderLine => header?.Line ?? 0;

    /// <summary>The first rows, by which a column's kind can be told.</summary>
    public List<Row> Sample { get; }

    public RowSource Source => source;

    /// <summary>The rows that --skip-bad-rows passed over.</summary>
    public IEnumerable<BadRow> BadRows => badRows.DistinctBy(row => row.Line).OrderBy(row => row.Line);

    /// <summary>The column with the best of the names, or -1.</summary>
    public int Find(Names names) => FindAll(names).OrderBy(column => names.Rank(Header[column])).FirstOrDefault(-1);

    public int[] FindAll(Names names) =>
        [.. Enumerable.Range(0, Header.Length).Where(column => names.Has(Header[column]))];

    /// <summary>The columns that the user named. A tracker may repeat a name.</summary>
    public int[] Named(string name)
    {
        int[] Matching(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, Header.Length).Where(column => matches(Header[column]))];
        var found = Matching(own => Names.Key(own) == Names.Key(name)) is [_, ..] exact
            ? exact
            : Matching(own => Names.BareKey(own) == Names.Key(name));
        return found.Length > 0
            ? found
            : throw new InputException(InputException.Unknown(name, "a column", Header), Name, HeaderLine);
    }

    /// <summary>
    /// The rows of data, without empty rows, totals and repeated headers. A row that ends before a needed column is
    /// bad.
    /// </summary>
    public IEnumerable<Row> Rows(params int[] needed)
    {
        var count = 0;
        var reach = needed.DefaultIfEmpty(-1).Max();
        var isBelowHeader = header is null;
        foreach (var row in source.Rows())
        {
            var isHeader = header is not null && row.Cells.AsSpan().SequenceEqual(header.Cells);
            isBelowHeader |= isHeader;
            if (isHeader || !isBelowHeader || IsTotal(row))
                continue;
            if (++count > MostRows)
                throw new InputException(
                    $"the table is over the limit of {MostRows:N0} rows; export a shorter period",
                    Name,
                    row.Line
                );
            if (count % RowsBetweenProgress == 0)
                Options.Terminal.Progress("Reading megabytes", Megabytes(stream.Position), Megabytes(stream.Length));
            if ((row.Damage ?? Misfit(row, reach)) is { } problem)
                Reject(row.Line, problem);
            else
                yield return row;
        }
    }

    /// <summary>Stops at a bad row, or lists it if the user said to go on.</summary>
    public void Reject(int line, string problem)
    {
        if (!Options.SkipBadRows)
            throw new InputException($"{problem}; correct it, or go on without it with --skip-bad-rows", Name, line);
        badRows.Add(new(Name, line, problem));
    }

    /// <summary>Says on standard error what was passed over, and which sheet was read.</summary>
    public void SayRemarks()
    {
        foreach (var row in BadRows)
            Options.Terminal.Say(row.Remark);
        if (source.Remark is { } remark)
            Options.Terminal.Say(remark);
    }

    public InputException Unusable(string problem) => new(problem, Name, HeaderLine);

    public void Dispose() => stream.Dispose();

    private static int Megabytes(long bytes) => (int)(bytes / InputFile.Megabyte);

    // A label such as "Total" or "Total: 60", and nothing but numbers beside it.
    private static bool IsTotal(Row row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        return first >= 0
            && row[first] is [>= 'A', ..] label
            && Totals.Has(label.Split(':', ' ') is ["Grand" or "grand", var word, ..] ? word : label.Split(':', ' ')[0])
            && row.Cells.Skip(first + 1).All(cell => cell.Length == 0 || NumberColumn.IsNumber(cell));
    }

    private string? Misfit(Row row, int reach)
    {
        if (row.Cells.Length <= reach)
            return $"the row has only {row.Cells.Length} of the {Header.Length} columns";
        var isLonger = row.Cells.Length > Header.Length && row.Cells.Skip(Header.Length).Any(cell => cell.Length > 0);
        return isLonger
            ? $"the row has {row.Cells.Length} cells for {Counted(Header.Length, "column")}, "
                + "as if a separator stood unquoted in a cell"
            : null;
    }
}
