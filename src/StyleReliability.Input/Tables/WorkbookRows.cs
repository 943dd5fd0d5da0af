using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>A sheet of an <c>.xlsx</c> or <c>.xls</c> workbook.</summary>
internal sealed class WorkbookRows : RowSource
{
    public const long MaxUnpackedBytes = 1024 * InputFile.Megabyte;

    private const long MaxCells = 100_000_000;

    private readonly Stream stream;
    private readonly string name;
    private readonly string sheet;
    private readonly List<string> sheets;

    public WorkbookRows(Stream stream, string name, TableHints hints, string? wanted)
    {
        this.stream = stream;
        this.name = name;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var merits = Guarded(() => SheetScores(hints));
        sheets = merits.ConvertAll(found => found.Sheet);
        var best = merits.FindAll(found => found.Merit == merits.Max(other => other.Merit));
        if (wanted is null && best.Count != 1)
        {
            throw new InputException(
                "no one sheet stands out as the table; " + $"name {Join(sheets.ConvertAll(Quote), "or")} with --sheet",
                name
            );
        }

        sheet = wanted is null ? best[0].Sheet : SheetNamed(wanted);
    }

    public override string? Note =>
        sheets.Count > 1 ? $"Read the sheet {Quote(sheet)}; --sheet picks another of the {sheets.Count}." : null;

    public static bool CanRead(Stream stream)
    {
        Span<byte> start = stackalloc byte[sizeof(int)];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start is [0x50, 0x4B, 0x03, 0x04] or [0xD0, 0xCF, 0x11, 0xE0];
    }

    public override IEnumerable<Row> Rows()
    {
        using var reader = Guarded(OpenReader);
        while (reader.Name != sheet)
            Guarded(reader.NextResult);
        foreach (var row in RowsOf(reader))
            yield return row;
    }

    public override string PlaceOf(int line, int column) => $"cell {Letters(column)}{line}";

    private static string Letters(int column)
    {
        const int alphabet = 26;
        return (column < alphabet ? "" : Letters(column / alphabet - 1)) + (char)('A' + column % alphabet);
    }

    private static string ErrorText(CellError? error) =>
        error switch
        {
            null => "",
            CellError.NA => "#N/A",
            CellError.REF => "#REF!",
            CellError.DIV0 => "#DIV/0!",
            CellError.VALUE => "#VALUE!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NULL => "#NULL!",
            _ => "#ERROR!",
        };

    private static string Text(object? value) =>
        value switch
        {
            DateTime moment => moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            TimeSpan span => span.TotalHours.ToString(CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    private string SheetNamed(string wanted)
    {
        var byName = sheets.Find(own => own.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        var byNumber = int.TryParse(wanted, out var number) ? sheets.ElementAtOrDefault(number - 1) : null;
        return byName ?? byNumber ?? throw new InputException(InputException.Unknown(wanted, "a sheet", sheets), name);
    }

    private IExcelDataReader OpenReader()
    {
        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
    }

    private List<(string Sheet, (int, int) Merit)> SheetScores(TableHints hints)
    {
        if (stream.ReadByte() == 'P')
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var isTooLarge = archive.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedBytes;
            if (isTooLarge)
            {
                throw new InputException(
                    $"the workbook unpacks to over the limit of {MaxUnpackedBytes / InputFile.Megabyte} MB; "
                        + "save the sheet as CSV",
                    name
                );
            }
        }

        using var reader = OpenReader();
        var merits = new List<(string, (int, int))>();
        do
        {
            merits.Add((reader.Name, hints.Score(reader.Name, Start(RowsOf(reader)))));
        } while (reader.NextResult());
        return merits;
    }

    private IEnumerable<Row> RowsOf(IExcelDataReader reader)
    {
        if ((long)reader.RowCount * reader.FieldCount > MaxCells)
        {
            throw new InputException(
                $"the sheet {Quote(reader.Name)} spans over the limit of {MaxCells:N0} cells; clear stray ones, "
                    + "or save it as CSV",
                name
            );
        }

        var followsGap = false;
        for (var line = 1; Guarded(reader.Read); line++)
        {
            var cells = new string[reader.FieldCount];
            for (var i = 0; i < cells.Length; i++)
                cells[i] = reader.GetValue(i) is { } value ? Text(value) : ErrorText(reader.GetCellError(i));
            var isEmpty = Array.TrueForAll(cells, cell => cell.Length == 0);
            if (!isEmpty)
                yield return new(line, cells) { FollowsGap = followsGap };
            followsGap = isEmpty;
        }
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                $"the workbook cannot be read ({error.Message.TrimEnd('.')}); save it again as .xlsx or CSV, "
                    + "without a password",
                name
            );
        }
    }
}
