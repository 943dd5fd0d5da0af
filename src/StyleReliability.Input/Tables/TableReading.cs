namespace StyleReliability.Input.Tables;

/// <summary>What a column is used for.</summary>
/// <param name="Name">Such as "date found".</param>
/// <param name="Option">How the user gives the role to another column, such as "--date-column NAME".</param>
internal sealed record ColumnRole(string Name, string? Option = null);

/// <param name="Role"><see langword="null"/> for a column that is not used.</param>
/// <param name="Holds">What its values look like.</param>
internal sealed record ColumnReading(string Name, ColumnRole? Role, string Holds, bool IsEmpty);

/// <summary>What one row was taken to say, or why it was left out.</summary>
internal sealed record RowReading(int Line, string Meaning);

/// <summary>How a table was understood, as far as it was read.</summary>
internal sealed class TableReading(string file, string[] header)
{
    public const int ShownRows = 10;

    private readonly Dictionary<int, ColumnRole> roles = [];
    private readonly SortedDictionary<int, RowReading> firstRows = [];

    public string File => file;

    public IEnumerable<RowReading> FirstRows => firstRows.Values;

    /// <summary>What each column holds. It is worked out only for a preview.</summary>
    public required Func<int, ColumnProfile> Profile { private get; init; }

    public IEnumerable<ColumnReading> Columns =>
        header.Select(
            (_, column) =>
                new ColumnReading(NameOf(column), RoleOf(column), Profile(column).Description, Profile(column).IsEmpty)
        );

    /// <summary>Whether the row is one of the first, for which <see cref="Explain"/> is worth its cost.</summary>
    public static bool Shows(RowPlace place) => place.Number <= ShownRows;

    public string NameOf(int column) => header[column].Length > 0 ? header[column] : $"column {column + 1}";

    public ColumnRole? RoleOf(int column) => roles.GetValueOrDefault(column);

    /// <summary>A column keeps its first role, and -1 stands for no column.</summary>
    public void Use(ColumnRole role, params IEnumerable<int> columns)
    {
        foreach (var column in columns.Where(column => column >= 0))
            roles.TryAdd(column, role);
    }

    public void Explain(RowPlace place, string meaning)
    {
        if (Shows(place))
            firstRows[place.Number] = new(place.Line, meaning);
    }
}
