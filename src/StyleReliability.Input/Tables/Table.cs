using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>
/// A table from a text file, a workbook or a JSON list, read as a stream. Every command that takes a table reads it
/// through this, and tells it what became of each row and column.
/// </summary>
internal sealed class Table : IDisposable
{
    public const long MaxBytes = 2048 * InputFile.Megabyte;
    public const int MaxRows = 2_000_000;

    /// <summary>A column is judged by its values in so many rows, unless the whole table is loaded.</summary>
    public const int SurveyedRows = 2000;

    private const int RowsBetweenProgress = 4096;
    private const int MaxNotedRows = 3;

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
    private readonly Row? header;
    private readonly DataRows dataRows;
    private readonly Dictionary<int, ColumnProfile> profiles = [];
    private readonly SortedDictionary<int, BadRow> badRows = [];
    private readonly List<string> notes = [];

    // The first rows of the file, or all of them.
    private List<Row> loaded;
    private bool isWhollyLoaded;
    private RowAccount skipped = new();

    /// <param name="path">The file, or "-".</param>
    /// <param name="hints">What the caller understands.</param>
    /// <param name="options">What the user has settled.</param>
    public Table(string path, TableHints hints, TableOptions options)
        : this(InputFile.Open(path, MaxBytes, options.Terminal), InputFile.NameOf(path), hints, options) { }

    /// <param name="stream">One that can seek. The table closes it.</param>
    public Table(Stream stream, string name, TableHints hints, TableOptions options)
    {
        Name = name;
        Options = options;
        this.stream = stream;
        try
        {
            Source = RowSource.Open(stream, Name, hints, options);
            loaded = [.. Source.Rows().Take(SurveyedRows)];
            isWhollyLoaded = loaded.Count < SurveyedRows;
            var start = RowSource.Start(loaded);
            if (start.Count == 0)
                throw new InputException("the file is empty; check the path", Name);
            header = Source.IsHeaderFirst ? start[0] : HeaderSearch.Find(start, hints.Columns)?.Row;
            var width = start.Max(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0)) + 1;
            Header = header?.Cells ?? [.. Enumerable.Repeat("", width)];
            dataRows = new(header, Header.Length, start, isTypedByHand: !Source.IsHeaderFirst);
            Sample = DataAmong(start);
            Survey = DataAmong(loaded);
            Reading = new(Name, Header) { Profile = Profile };
            options.Preview?.Tables.Add(Reading);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Name { get; }

    public TableOptions Options { get; }

    public RowSource Source { get; }

    /// <summary>The column names, which are empty when the file has no header.</summary>
    public string[] Header { get; }

    public bool HasHeader => header is not null;

    public int HeaderLine => header?.Line ?? 0;

    /// <summary>The number of each column.</summary>
    public IEnumerable<int> Columns => Enumerable.Range(0, Header.Length);

    /// <summary>The first few rows, by which a column's kind can be told cheaply.</summary>
    public List<Row> Sample { get; }

    /// <summary>The rows that <see cref="Profile"/> goes by.</summary>
    public List<Row> Survey { get; private set; }

    public TableReading Reading { get; }

    /// <summary>It is whole once the rows have been read.</summary>
    public RowAccount Account
    {
        get
        {
            var account = new RowAccount { Total = dataRows.Count };
            account.Add(skipped);
            account.BadRows.AddRange(badRows.Values);
            return account;
        }
    }

    /// <summary>The numbers of the rows that --skip-bad-rows passed over, rising.</summary>
    public IReadOnlyCollection<int> BadRowNumbers => badRows.Keys;

    /// <summary>How the file was read, and which lines were no data. It is whole once the rows have been read.</summary>
    public IEnumerable<string> Notes => notes.Prepend(Source.Note).OfType<string>();

    public TableSummary Summary => new(Account, [.. Notes]);

    /// <summary>Whether a cell holds a spreadsheet's error, such as #N/A.</summary>
    public static bool IsErrorValue(string cell) => cell is ['#', ..] && ErrorValues.Contains(cell);

    /// <summary>The column with the best of the names, or -1.</summary>
    public int Find(NameSet names) => FindAll(names).OrderBy(column => names.Rank(Header[column])).FirstOrDefault(-1);

    public int[] FindAll(NameSet names) => [.. Columns.Where(column => names.Has(Header[column]))];

    /// <summary>The columns that the user named, or numbered from 1. A tracker may repeat a name.</summary>
    public int[] RequireColumns(string name)
    {
        int[] Matching(Func<string, bool> matches) => [.. Columns.Where(column => matches(Header[column]))];
        if (Matching(own => NameSet.Key(own) == NameSet.Key(name)) is [_, ..] exact)
            return exact;
        if (Matching(own => NameSet.BareKey(own) == NameSet.Key(name)) is [_, ..] bare)
            return bare;
        return
            int.TryParse(name.Replace("column ", "", StringComparison.OrdinalIgnoreCase), out var number)
            && Columns.Contains(number - 1)
            ? [number - 1]
            : throw Error(InputException.Unknown(name, "a column", Header));
    }

    /// <summary>A column as a message speaks of it.</summary>
    public string NameOf(int column) => Header[column].Length > 0 ? Quote(Header[column]) : $"column {column + 1}";

    /// <summary>What an option takes to name this column and no other.</summary>
    public string OptionValueOf(int column) =>
        Header[column] is { Length: > 0 } name && name != TableOptions.NoColumn && RequireColumns(name) is [_]
            ? name
            : $"{column + 1}";

    public ColumnProfile Profile(int column) =>
        profiles.TryGetValue(column, out var known) ? known : profiles[column] = new(Survey, column);

    /// <summary>Keeps all rows in memory, so that a column is judged by all of its values.</summary>
    public void LoadAll()
    {
        if (isWhollyLoaded)
            return;
        loaded = [.. AllRows()];
        isWhollyLoaded = true;
        Survey = DataAmong(loaded);
        profiles.Clear();
    }

    /// <summary>
    /// The rows of data, without empty rows, totals and repeated headers. A row that ends before a needed column is
    /// bad.
    /// </summary>
    public IEnumerable<Row> Rows(params int[] needed) => Rows(needed, reasonToSkip: _ => null);

    /// <param name="reasonToSkip">Knows further rows that are no data.</param>
    public IEnumerable<Row> Rows(int[] needed, Func<Row, SkipReason?> reasonToSkip)
    {
        skipped = new();
        var reach = needed.DefaultIfEmpty(-1).Max();
        using var rows = dataRows.Filter(AllRows(), Skip).GetEnumerator();
        var hasNext = rows.MoveNext();
        while (hasNext)
        {
            var row = rows.Current;
            hasNext = rows.MoveNext();
            var problem = row.Damage ?? Misfit(row, reach);

            // A last row that is too short was cut off, whatever it looks like.
            if ((hasNext || problem is null) && row.Damage is null && reasonToSkip(row) is { } reason)
                Skip(row, reason);
            else if (problem is not null)
                Reject(row.Place, problem);
            else if (IsValid(row, needed))
                yield return row;
        }
    }

    /// <summary>Rejects a row that has a spreadsheet's error, such as #N/A, in one of these columns.</summary>
    public bool IsValid(Row row, params ReadOnlySpan<int> columns)
    {
        foreach (var column in columns)
        {
            if (row[column] is var value && !IsErrorValue(value))
                continue;

            var heading = Header[column].Length > 0 ? $" under {Quote(Header[column])}" : "";
            Reject(row.Place, $"{Source.PlaceOf(row.Line, column)}{heading} holds the error {value}");
            return false;
        }

        return true;
    }

    /// <summary>Stops at a bad row, or lists it if the user said to go on.</summary>
    public void Reject(RowPlace place, string problem)
    {
        if (!Options.SkipBadRows)
            throw new InputException(
                $"{problem}; correct it, or go on without it with --skip-bad-rows",
                Name,
                place.Line
            );
        if (badRows.TryAdd(place.Number, new(Name, place.Line, problem)))
            Reading.Explain(place, $"bad: {problem}");
    }

    /// <summary>Leaves a row out.</summary>
    public void Skip(Row row, SkipReason reason)
    {
        skipped.LeaveOut(reason.Rows);
        Reading.Explain(row.Place, $"left out: {reason.Rows}");
        if (reason.Note is not null && skipped.LeftOut[reason.Rows] <= MaxNotedRows)
            Note($"Skipped {Path.GetFileName(Name)}, line {row.Line}: {reason.Note}.");
    }

    public void Note(string text)
    {
        if (!notes.Contains(text))
            notes.Add(text);
    }

    public InputException Error(string problem) => new(problem, Name, HeaderLine);

    /// <summary>For a column in which most rows are bad, so that skipping them would leave nothing to go by.</summary>
    public InputException WrongColumn(Row row, int column, string problem)
    {
        var other = Reading.RoleOf(column)?.Option is { } option ? $", or name another with {option}" : "";
        return new($"{problem}, and most rows are no better; correct the column{other}", Name, row.Line);
    }

    public void Dispose() => stream.Dispose();

    private static int Megabytes(long bytes) => (int)(bytes / InputFile.Megabyte);

    private List<Row> DataAmong(List<Row> rows) => [.. dataRows.Filter(rows, skip: (_, _) => { })];

    private IEnumerable<Row> AllRows() => isWhollyLoaded ? loaded : Streamed();

    private IEnumerable<Row> Streamed()
    {
        foreach (var (index, row) in Source.Rows().Index())
        {
            if (index > MaxRows)
                throw new InputException(
                    $"the table is over the limit of {MaxRows:N0} rows; export a shorter period",
                    Name,
                    row.Line
                );
            if (index % RowsBetweenProgress == 0)
                Options.Terminal.Progress("Reading megabytes", Megabytes(stream.Position), Megabytes(stream.Length));
            yield return row;
        }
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
