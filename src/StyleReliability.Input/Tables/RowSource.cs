using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tables;

/// <summary>A kind of file that holds rows.</summary>
internal abstract class RowSource
{
    private const int RowsAtStart = 40;

    /// <summary>What the reader should know of how the file was read, such as which sheet.</summary>
    public virtual string? Remark => null;

    public virtual bool IsHeaderFirst => false;

    /// <summary>
    /// The decimal mark that goes with this kind of file. A column that is ambiguous with the other mark is asked
    /// about.
    /// </summary>
    public virtual char UsualDecimalMark => '.';

    public static RowSource Open(Stream stream, string name, Names known, TableOptions options)
    {
        if (WorkbookRows.Holds(stream))
            return new WorkbookRows(stream, name, known, options.Sheet);
        if (options.Sheet is not null && Paths.HasExtension(name, ".xlsx"))
            throw new InputException("this is not a workbook; save it again as .xlsx", name);
        var encoding = InputFile.EncodingOf(stream, name);
        return JsonRows.Holds(stream, encoding)
            ? new JsonRows(stream, encoding, name)
            : new DelimitedRows(stream, encoding, name, known);
    }

    /// <summary>The rows that are not empty, from the start each time.</summary>
    public abstract IEnumerable<Row> Rows();

    public List<Row> Start() => Start(Rows());

    protected static List<Row> Start(IEnumerable<Row> rows) => [.. rows.Take(RowsAtStart)];
}
