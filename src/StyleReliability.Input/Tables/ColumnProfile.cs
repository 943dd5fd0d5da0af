using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>What a column's values look like, whatever its name is.</summary>
internal sealed class ColumnProfile
{
    private const int MaxCategories = 40;
    private const int MaxCategoryLength = 60;
    private const int MaxValuesTested = 200;
    private const int MinRowsToRepeat = 4;
    private const int MaxQuoted = 4;
    private const double Rounding = 1e-9;

    // What R, pandas and databases write for a missing value.
    private static readonly string[] Missing = ["NA", "N/A", "NaN", "null", "."];

    private readonly List<string> cells;

    public ColumnProfile(IReadOnlyList<Row> rows, int column)
    {
        cells = [.. rows.Select(row => row[column]).Where(cell => !IsMissing(cell))];
        HasBlanks = cells.Count < rows.Count;
    }

    public bool IsEmpty => cells.Count == 0;

    public bool HasBlanks { get; }

    /// <summary>Each different value and how often it stands there, the most frequent first.</summary>
    public List<KeyValuePair<string, int>> Values =>
        field ??= [
            .. cells.CountBy(cell => cell, StringComparer.OrdinalIgnoreCase).OrderByDescending(one => one.Value),
        ];

    /// <summary>In the order of the rows. There are none unless most cells are numbers.</summary>
    public double[] Numbers => field ??= NumberColumn.ReadLeniently(cells);

    public bool IsNumeric => Numbers.Length > 0;

    /// <summary>Whether its numbers could be counts.</summary>
    public bool IsWhole => IsNumeric && Array.TrueForAll(Numbers, number => number >= 0 && double.IsInteger(number));

    public bool IsConstant => !HasBlanks && Values.Count == 1;

    /// <summary>Whether each number is one more than the one before.</summary>
    public bool IsConsecutive => IsWhole && Numbers.Length > 1 && Steps.All(step => step == 1);

    /// <summary>Whether its numbers never fall, and most of them are above the one before.</summary>
    public bool IsRising =>
        Steps.All(step => step >= 0) && Steps.Count(step => step > 0) * 2 >= Numbers.Length && IsNumeric;

    public bool RisesEvenly => IsRising && Steps.Max() - Steps.Min() <= Rounding * Steps.Max();

    /// <summary>Whether it rises by steps that now grow and now shrink, as a running total of random numbers does.</summary>
    public bool RisesIrregularly =>
        IsRising && Steps.Distinct().Count() > 2 && Steps.Zip(Steps.Skip(1)).Any(steps => steps.Second < steps.First);

    public bool IsUnique => Values.Count == cells.Count;

    /// <summary>Whether it holds a few short values that come again, as a status does.</summary>
    public bool IsCategorical =>
        Values.Count is > 0 and <= MaxCategories
        && (!IsUnique || cells.Count < MinRowsToRepeat)
        && Values.TrueForAll(value => value.Key.Length <= MaxCategoryLength);

    public bool IsYesOrNo => !IsEmpty && IsCategorical && All(cell => BooleanCell.Read(cell) is not null);

    public bool HoldsDates => Mostly(cell => WrittenDate.Parse(cell).IsDate);

    /// <summary>In a few words, for a reader who does not have the file open.</summary>
    public string Description =>
        this switch
        {
            { IsEmpty: true } => "nothing",
            { IsConstant: true } => $"only {Quote(cells[0])}",
            { HoldsDates: true } => "dates",
            { IsConsecutive: true } => "consecutive numbers",
            { IsCategorical: true } and ({ IsNumeric: false } or { Values.Count: <= 2 }) => Quoted,
            { IsRising: true } => "rising numbers",
            { IsWhole: true } => "whole numbers",
            { IsNumeric: true } => "numbers",
            _ => Mostly(cell => cell.Contains(' ')) ? "free text" : "names or ids",
        };

    /// <summary>The most frequent values, such as "'Open', 'Closed' and blanks".</summary>
    public string Quoted =>
        FirstFew(
            [.. Values.Select(value => Quote(value.Key)), .. HasBlanks ? ["blanks"] : Array.Empty<string>()],
            MaxQuoted
        );

    private IEnumerable<double> Steps => Numbers.Zip(Numbers.Skip(1), (one, next) => next - one);

    public static bool IsMissing(string cell) =>
        cell.Length == 0 || Array.Exists(Missing, word => word.Equals(cell, StringComparison.OrdinalIgnoreCase));

    public bool Any(Func<string, bool> test) => Tested.Any(value => test(value.Key));

    public bool All(Func<string, bool> test) => Tested.All(value => test(value.Key));

    /// <summary>Whether more than half of the filled cells pass.</summary>
    public bool Mostly(Func<string, bool> test) =>
        Tested.Where(value => test(value.Key)).Sum(value => value.Value) * 2 > Tested.Sum(value => value.Value);

    private IEnumerable<KeyValuePair<string, int>> Tested => Values.Take(MaxValuesTested);
}
