using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>A kind of file that holds rows.</summary>
internal abstract class RowSource
{
    private const int RowsAtStart = 40;
    private const int OpeningLength = 2048;

    /// <summary>What the reader should know of how the file was read, such as which sheet.</summary>
    public virtual string? Note => null;

    public virtual bool IsHeaderFirst => false;

    /// <summary>What the file says of being a page of a longer list, for each page that it holds.</summary>
    public List<ExportPage> Pages { get; } = [];

    /// <summary>
    /// The decimal mark that goes with this kind of file. A column that is ambiguous with the other mark is asked
    /// about.
    /// </summary>
    public virtual char DefaultDecimalMark => '.';

    public static RowSource Open(Stream stream, string name, TableHints hints, TableOptions options)
    {
        if (WorkbookRows.CanRead(stream) && Paths.HasExtension(name, ".ods"))
            throw new InputException("OpenDocument spreadsheets are not read; save it as .xlsx or CSV", name);
        if (WorkbookRows.CanRead(stream))
            return new WorkbookRows(stream, name, hints, options.Sheet);
        if (options.Sheet is not null && Paths.HasExtension(name, ".xlsx"))
            throw new InputException("this is not a workbook; save it again as .xlsx", name);

        var encoding = options.Encoding ?? TableEncoding.Detect(stream, name, hints);
        var opening = InputFile.OpeningOf(stream, encoding, OpeningLength);
        if (opening.StartsWith("This XML file does not appear", StringComparison.Ordinal))
            throw new InputException(
                "this is XML as a browser shows it, which is not the file; use 'Save link as' on the export",
                name
            );
        if (JsonRows.CanRead(opening))
            return new JsonRows(stream, encoding, name);
        if (HtmlRows.CanRead(opening))
            return new HtmlRows(stream, encoding, name, hints);
        if (XmlRows.CanRead(opening))
            return new XmlRows(stream, encoding, name);
        if (CasreRows.CanRead(opening))
            return new CasreRows(stream, encoding, opening);
        if (LegendRows.CanRead(opening))
            return new LegendRows(stream, encoding, opening);
        return new DelimitedRows(stream, encoding, name, hints.Columns);
    }

    /// <summary>Where a value stands, as a user would look for it.</summary>
    public virtual string PlaceOf(int line, int column) => $"column {column + 1}";

    /// <summary>The rows that are not empty, from the start each time.</summary>
    public abstract IEnumerable<Row> Rows();

    /// <summary>The rows among which the header is sought.</summary>
    public static List<Row> Start(IEnumerable<Row> rows) => [.. rows.Take(RowsAtStart)];

    protected static void RequireSize(Stream stream, long most, string kind, string name)
    {
        if (stream.Length > most)
            throw new InputException(
                $"{kind} is read up to {most / InputFile.Megabyte} MB; export fewer fields, or CSV",
                name
            );
    }
}
