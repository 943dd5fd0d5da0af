using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Which column of a table of life data has which role, as far as that is settled.</summary>
internal sealed class LifeColumns
{
    private const int None = -1;

    private readonly SortedDictionary<LifeColumn, int> columns = [];
    private readonly LifeHeading[] headings;
    private readonly HashSet<int> harmless;

    public LifeColumns(Table table, LifeOptions options)
    {
        Table = table;
        headings = Array.ConvertAll(table.Header, name => new LifeHeading(name));
        Selection = new(table, options.Conditions);
        harmless = [.. Selection.Columns, .. table.Columns.Where(HoldsIds)];
        foreach (var (role, name) in options.Columns)
            UseNamed(role, name);
    }

    public Table Table { get; }

    public RowSelection Selection { get; }

    public IEnumerable<KeyValuePair<LifeColumn, int>> Used => columns.Where(pair => pair.Value != None);

    /// <summary>The columns that hold something, and have no role yet.</summary>
    public IEnumerable<int> Free =>
        Table.Columns.Where(column => !columns.ContainsValue(column) && !Table.Profile(column).IsEmpty);

    /// <summary>The free columns that are neither ids nor settled by a condition of the user's.</summary>
    public IEnumerable<int> Unexplained => Free.Where(NeedsExplaining);

    /// <summary>Whether the rows are counts of failures beside counts of other units.</summary>
    public bool IsGrouped => Has(LifeColumn.Running) || Has(LifeColumn.AtRisk) || Has(LifeColumn.Inspected);

    /// <summary>The column with the role, or -1.</summary>
    public int this[LifeColumn role] => columns.GetValueOrDefault(role, None);

    public bool Has(LifeColumn role) => this[role] != None;

    /// <summary>Whether a column has the role, or the user said that none has.</summary>
    public bool IsSettled(LifeColumn role) => columns.ContainsKey(role);

    public bool NeedsExplaining(int column) => !harmless.Contains(column);

    public LifeHeading Heading(int column) => headings[column];

    /// <summary>A role keeps its first column, and -1 leaves it open.</summary>
    public void Use(LifeColumn role, int column)
    {
        if (column != None && columns.TryAdd(role, column))
            Table.Reading.Use(new(role.Name(), role.Option("NAME")), column);
    }

    /// <summary>Settles that no column has the role.</summary>
    public void RuleOut(LifeColumn role) => columns[role] = None;

    /// <summary>The first free column that passes, or -1.</summary>
    public int FindFree(Func<LifeHeading, ColumnProfile, bool> test) =>
        Free.FirstOrDefault(column => test(Heading(column), Table.Profile(column)), None);

    /// <summary>The option that gives the column this role.</summary>
    public string Option(LifeColumn role, int column) => role.Option(Table.OptionValueOf(column));

    // R writes the names of its rows under an empty heading.
    private bool HoldsIds(int column)
    {
        var values = Table.Profile(column);
        var isNamedSo = Heading(column).IsId || (Table.HasHeader && Table.Header[column].Length == 0);
        return values.IsConsecutive || (values.IsUnique && isNamedSo);
    }

    private void UseNamed(LifeColumn role, string name)
    {
        if (IsSettled(role))
            throw new InputException($"two options name the {role.Name()}; leave one out");
        if (name == TableOptions.NoColumn && role != LifeColumn.Time)
        {
            RuleOut(role);
            return;
        }

        var column = Table.RequireColumns(name)[0];
        if (Table.Reading.RoleOf(column) is { } taken)
            throw new InputException(
                $"{Quote(name)} cannot be both the {taken.Name} and the {role.Name()}; name another"
            );
        Use(role, column);
    }
}
