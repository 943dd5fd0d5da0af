using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using StyleReliability.Input.Files;
using StyleReliability.Input.Text;

namespace StyleReliability.Input.Tables;

/// <summary>Text with commas, semicolons, tabs, bars or spaces between its cells.</summary>
internal sealed class DelimitedRows : RowSource
{
    private const int MaxCellLength = 4_000_000;
    private const int MaxPeekLength = 1 << 20;
    private const string OneColumn = "\u001f";

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    private readonly Stream stream;
    private readonly string name;
    private readonly Encoding encoding;
    private readonly string separator;
    private readonly bool isDeclared;

    public DelimitedRows(Stream stream, Encoding encoding, string name, NameSet known)
    {
        this.stream = stream;
        this.encoding = encoding;
        this.name = name;
        using var reader = InputFile.OpenText(stream, encoding);
        var peek = new char[Math.Min(MaxPeekLength, stream.Length)];
        var text = new string(peek, 0, reader.ReadBlock(peek));
        var first = text.Split(['\r', '\n'], 2)[0].Trim('"', ' ');
        isDeclared = first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first.Length > "sep=".Length;
        separator = isDeclared ? first["sep=".Length].ToString() : Guess(text, known);
    }

    public override string? Note =>
        encoding.IsSingleByte || encoding.WebName.StartsWith("utf", StringComparison.Ordinal)
            ? null
            : $"Read {Path.GetFileName(name)} as {encoding.WebName}; --encoding names another.";

    public override char DefaultDecimalMark => separator == ";" ? ',' : '.';

    public override IEnumerable<Row> Rows()
    {
        using var reader = InputFile.OpenText(stream, encoding);
        foreach (var row in Parse(reader, separator).Skip(isDeclared ? 1 : 0))
        {
            // An open quote swallows the rows after it, so going on without this one would lose them silently.
            if (row.Damage is not null)
                throw new InputException($"{row.Damage}; correct it, or export the file again", name, row.Line);
            yield return row;
        }
    }

    // The separator that yields the most known names, and then the most rows as wide as the header.
    private static string Guess(string text, NameSet known)
    {
        (int Known, int Even, int Width) Merit(string separator)
        {
            var start = Start(Parse(new StringReader(text), separator));
            var header = HeaderSearch.Find(start, known);
            var width = header?.Row.Cells.Length ?? start.FirstOrDefault()?.Cells.Length ?? 0;
            var even = start.Count(row => row.Cells.Length == width && row.Damage is null);
            return width > 1 && (separator != " " || even == start.Count) ? (header?.Known ?? 0, even, width) : default;
        }

        var best = Separators.MaxBy(Merit)!;
        if (Merit(best) != default)
            return best;
        var isSpaced =
            Merit(" ") is { Width: > 1 } spaced
            && (spaced.Known == spaced.Width || Start(Parse(new StringReader(text), " ")).TrueForAll(IsNumbers));
        return isSpaced ? " " : OneColumn;

        static bool IsNumbers(Row row) => row.Cells.All(NumberColumn.IsNumber);
    }

    private static IEnumerable<Row> Parse(TextReader reader, string separator)
    {
        string? damage = null;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = separator == " " ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == " " ? ['\t'] : [' '],
            MaxFieldSize = MaxCellLength,

            // A quote inside an unquoted cell, as in 5" disk, is just a character.
            BadDataFound = bad =>
                damage = bad.Field.TrimStart().StartsWith('"') ? "a quoted cell does not end where it should" : damage,
        };
        using var parser = new CsvParser(reader, configuration, leaveOpen: true);
        var line = 1;
        var followsGap = false;
        while (Next(parser, ref damage) is { } cells)
        {
            var isEmpty = damage is null && Array.TrueForAll(cells, cell => cell.Length == 0);
            if (!isEmpty)
                yield return new(line, cells) { Damage = damage, FollowsGap = followsGap };
            followsGap = isEmpty;
            if (cells.Length == 0)
                yield break;
            line = parser.RawRow + 1;
            damage = null;
        }
    }

    private static string[]? Next(CsvParser parser, ref string? damage)
    {
        try
        {
            if (!parser.Read())
                return null;
            var cells = parser.Record!;
            for (var i = 0; i < cells.Length; i++)
                cells[i] = SafeText.FromCell(cells[i].Trim().Trim('\uFEFF', '\u200B', '\u001A'));
            return parser.Delimiter == " " ? [.. cells.Where(cell => cell.Length > 0).DefaultIfEmpty("")] : cells;
        }
        catch (MaxFieldSizeException)
        {
            damage = $"a cell is over the limit of {MaxCellLength:N0} characters, or its quote is never closed";
            return [];
        }
    }
}
