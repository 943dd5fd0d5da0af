using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A table from a text file, a workbook or a JSON list, read as a stream. Every command that takes a table reads it
/// through this.
/// </summary>
internal sealed class Table : IDisposable
{
    public const long MaxBytes = 2048 * InputFile.Megabyte;
    public const int MaxRows = 2_000_000;

    private const int RowsBetweenProgress = 4096;
    private const int MaxFooterRows = 10;

    private const int RowsOfExamples = 3;

    private static readonly string[] ErrorValues =
    [
        "#N/A",
        "#REF!",
        "#DIV/0!",
        "#VALUE!",
        "#NAME?",
        "#NUM!",
        "#NULL!",
        "#SPILL!",
        "#CALC!",
        "#ERROR!",
        "#NV",
        "#Н/Д",
    ];

    private readonly Stream stream;
    private readonly RowSource source;
    private readonly Row? header;
    private readonly List<BadRow> badRows = [];
    private readonly SortedDictionary<int, string> skipped = [];

    /// <param name="path">The file, or "-".</param>
    /// <param name="hints">What the caller understands.</param>
    /// <param name="options">What the user has settled.</param>
    public Table(string path, TableHints hints, TableOptions options)
    {
        Name = InputFile.NameOf(path);
        Options = options;
        stream = InputFile.Open(path, MaxBytes, options.Terminal);
        try
        {
            source = RowSource.Open(stream, Name, hints, options);
            var start = source.Start();
            if (start.Count == 0)
                throw new InputException("the file is empty; check the path", Name);
            header = source.IsHeaderFirst ? start[0] : HeaderSearch.Find(start, hints.Columns)?.Row;
            var width = start.Max(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0)) + 1;
            Header = header?.Cells ?? [.. Enumerable.Repeat("", width)];
            Sample = [.. WithoutFooter(Data(start))];
            skipped.Clear();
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

    /// <summary>
    /// How the file was read, and which lines were no data. It is whole once the rows have been read.
    /// </summary>
    public IEnumerable<string> Notes =>
        skipped
            .Take(RowsOfExamples)
            .Select(line => $"Skipped {Path.GetFileName(Name)}, line {line.Key}: {line.Value}.")
            .Prepend(source.Note)
            .OfType<string>();

    /// <summary>The column with the best of the names, or -1.</summary>
    public int Find(NameSet names) => FindAll(names).OrderBy(column => names.Rank(Header[column])).FirstOrDefault(-1);

    public int[] FindAll(NameSet names) =>
        [.. Enumerable.Range(0, Header.Length).Where(column => names.Has(Header[column]))];

    /// <summary>The columns that the user named. A tracker may repeat a name.</summary>
    public int[] RequireColumns(string name)
    {
        int[] Matching(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, Header.Length).Where(column => matches(Header[column]))];
        var found = Matching(own => NameSet.Key(own) == NameSet.Key(name)) is [_, ..] exact
            ? exact
            : Matching(own => NameSet.BareKey(own) == NameSet.Key(name));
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
        foreach (var row in WithoutFooter(Data(source.Rows())))
        {
            if (++count > MaxRows)
                throw new InputException(
                    $"the table is over the limit of {MaxRows:N0} rows; export a shorter period",
                    Name,
                    row.Line
                );
            if (count % RowsBetweenProgress == 0)
                Options.Terminal.Progress("Reading megabytes", Megabytes(stream.Position), Megabytes(stream.Length));
            if ((row.Damage ?? Misfit(row, reach)) is { } problem)
                Reject(row.Line, problem);
            else if (IsValid(row, needed))
                yield return row;
        }
    }

    /// <summary>Rejects a row that has a spreadsheet's error, such as #N/A, in one of these columns.</summary>
    public bool IsValid(Row row, params ReadOnlySpan<int> columns)
    {
        foreach (var column in columns)
        {
            if (row[column] is not ['#', ..] value || !ErrorValues.Contains(value))
                continue;

            var heading = Header[column].Length > 0 ? $" under {Quote(Header[column])}" : "";
            Reject(row.Line, $"{source.PlaceOf(row.Line, column)}{heading} holds the error {value}");
            return false;
        }

        return true;
    }

    /// <summary>Stops at a bad row, or lists it if the user said to go on.</summary>
    public void Reject(int line, string problem)
    {
        if (!Options.SkipBadRows)
            throw new InputException($"{problem}; correct it, or go on without it with --skip-bad-rows", Name, line);
        badRows.Add(new(Name, line, problem));
    }

    /// <summary>Says on standard error what was passed over, and which sheet was read.</summary>
    public void WriteNotes()
    {
        foreach (var row in BadRows)
            Options.Terminal.WriteNote(row.Note);
        foreach (var note in Notes)
            Options.Terminal.WriteNote(note);
    }

    public InputException Error(string problem) => new(problem, Name, HeaderLine);

    public void Dispose() => stream.Dispose();

    private static int Megabytes(long bytes) => (int)(bytes / InputFile.Megabyte);

    private IEnumerable<Row> Data(IEnumerable<Row> rows)
    {
        var isBelowHeader = header is null;
        var count = 0;
        foreach (var row in rows)
        {
            var isHeader = header is not null && row.Cells.AsSpan().SequenceEqual(header.Cells);
            isBelowHeader |= isHeader;
            if (isHeader || !isBelowHeader || NonDataRows.IsTotal(row))
                continue;
            if (!source.IsHeaderFirst && ++count <= RowsOfExamples && NonDataRows.IsExample(row))
                skipped[row.Line] = "it is a template's example";
            else if (NonDataRows.IsImprint(row, Header.Length))
                skipped[row.Line] = "it says how the export was made";
            else
                yield return row;
        }
    }

    // Lines of prose after an empty one are a footer, unless more data follows them.
    private IEnumerable<Row> WithoutFooter(IEnumerable<Row> rows)
    {
        var held = new List<Row>();
        foreach (var row in rows)
        {
            var isFooter =
                held.Count > 0
                    ? row.Filled == 1 && held.Count < MaxFooterRows
                    : row.FollowsGap && NonDataRows.IsProse(row, Header.Length);
            held.Add(row);
            if (isFooter)
                continue;

            foreach (var data in held)
                yield return data;
            held.Clear();
        }

        foreach (var row in held)
            skipped[row.Line] = "it is a remark under the table";
    }

    private string? Misfit(Row row, int reach)
    {
        if (row.Cells.Length <= reach)
            return $"the row has only {row.Cells.Length} of the {Header.Length} columns";
        var isLonger = row.Cells.Length > Header.Length && row.Cells.Skip(Header.Length).Any(cell => cell.Length > 0);
        return isLonger
            ? $"the row has {row.Cells.Length} cells for {CountOf(Header.Length, "column")}, "
                + "as if a separator stood unquoted in a cell"
            : null;
    }
}
