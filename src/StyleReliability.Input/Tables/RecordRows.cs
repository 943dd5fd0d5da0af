using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>Records with named fields, as rows. Each new name adds a column.</summary>
internal abstract class RecordRows : RowSource
{
    protected const long MaxBytes = 512 * InputFile.Megabyte;
    protected const int MaxCellLength = 2000;

    private const int MaxColumns = 2000;

    private readonly OrderedDictionary<string, int> columns = [];
    private readonly List<Row> rows = [];

    public override bool IsHeaderFirst => true;

    protected int Count => rows.Count;

    public override IEnumerable<Row> Rows() =>
        rows.Count == 0 ? [] : rows.Select(Padded).Prepend(new(1, [.. columns.Keys]));

    protected void Add(int line, List<(string Name, string Text)> fields)
    {
        var cells = new string[columns.Count];
        Array.Fill(cells, "");
        foreach (var (name, text) in fields)
        {
            if (!columns.TryGetValue(name, out var column))
            {
                if (columns.Count == MaxColumns)
                    continue;
                columns[name] = column = columns.Count;
                cells = [.. cells, ""];
            }

            cells[column] = Truncate(text, MaxCellLength);
        }

        rows.Add(new(line, cells));
    }

    protected void AddDamaged(int line, string damage) => rows.Add(new(line, []) { Damage = damage });

    private Row Padded(Row row) =>
        row.Cells.Length == columns.Count
            ? row
            : row with
            {
                Cells = [.. row.Cells, .. Enumerable.Repeat("", columns.Count - row.Cells.Length)],
            };
}
