using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Reads the column that says whether each unit failed.</summary>
internal sealed class CensoringMarks(int column, Func<string, LifeState?> read)
{
    // So few odd cells are slips, and more are a kind of unit that we do not know.
    private const double MaxOddShare = 0.1;

    private readonly Dictionary<string, LifeState?> known = new(StringComparer.OrdinalIgnoreCase);

    public int Column => column;

    /// <summary>By the user's word on which values mean failed.</summary>
    public static CensoringMarks FromValues(Table table, int column, IReadOnlyList<string> failed)
    {
        var values = table.Profile(column);
        bool Holds(string value) =>
            (values.HasBlanks && AreSame("", value)) || values.Values.Exists(own => AreSame(own.Key, value));
        if (failed is [LifeOptions.AnyValue] && !Holds(LifeOptions.AnyValue))
            return new(column, cell => ColumnProfile.IsMissing(cell) ? LifeState.Running : LifeState.Failed);
        if (failed.FirstOrDefault(value => !Holds(value)) is { } absent)
            throw table.Error(
                $"{LifeOptions.FailedOption} is {Quote(absent)}, and {table.NameOf(column)} holds {values.Quoted}; "
                    + "give one of those"
            );

        LifeState? Read(string cell)
        {
            if (failed.Any(value => AreSame(cell, value)))
                return LifeWords.Read(cell) is { } state and not LifeState.Running ? state : LifeState.Failed;
            return ColumnProfile.IsMissing(cell) && HasZeroAndOne(values) ? null : LifeState.Running;
        }

        return new(column, Read);
    }

    /// <summary>The marks of a column whose heading and values leave no doubt, or <see langword="null"/>.</summary>
    public static CensoringMarks? Recognise(LifeColumns columns, int column)
    {
        var heading = columns.Heading(column);
        var values = columns.Table.Profile(column);
        var read =
            values.IsCategorical || values.IsUnique ? ByYesOrNo(heading, values) ?? ByWords(heading, values) : null;
        return read is null ? null : new(column, read);
    }

    /// <summary><see langword="null"/> where the cell does not say.</summary>
    public LifeState? Read(Row row) => Read(row[column]);

    public LifeState? Read(string cell) => known.TryGetValue(cell, out var state) ? state : known[cell] = read(cell);

    private static bool AreSame(string cell, string value) =>
        (ColumnProfile.IsMissing(cell) ? LifeOptions.BlankValue : cell).Equals(
            value,
            StringComparison.OrdinalIgnoreCase
        ) || (NumberColumn.ReadLeniently([cell, value]) is [var one, var other] && one == other);

    // Where both are spelled out, a blank is neither.
    private static bool HasZeroAndOne(ColumnProfile values) =>
        values.Any(cell => BooleanCell.Read(cell) == true) && values.Any(cell => BooleanCell.Read(cell) == false);

    private static Func<string, LifeState?>? ByYesOrNo(LifeHeading heading, ColumnProfile values)
    {
        if (
            heading.MeansFailed == heading.MeansRunning
            || !FitsButForSlips(values, cell => BooleanCell.Read(cell) is not null)
        )
            return null;
        bool? blank = HasZeroAndOne(values) ? null : false;
        return cell =>
        {
            if ((ColumnProfile.IsMissing(cell) ? blank : BooleanCell.Read(cell)) is not { } isYes)
                return LifeWords.Read(cell);
            return isYes == heading.MeansFailed ? LifeState.Failed : LifeState.Running;
        };
    }

    private static Func<string, LifeState?>? ByWords(LifeHeading heading, ColumnProfile values)
    {
        var states = values.Values.Select(value => LifeWords.Read(value.Key)).OfType<LifeState>().ToHashSet();
        var hasFailed = states.Contains(LifeState.Failed) || states.Contains(LifeState.FailedWithin);
        var hasRunning = states.Contains(LifeState.Running);
        if (hasRunning && !hasFailed && heading.IsFailureMode)
            return cell => ColumnProfile.IsMissing(cell) ? null : LifeWords.Read(cell) ?? LifeState.Failed;

        // "Left" and "right" are sides too, and "C" and "S" may be anything.
        var isMark = heading.MentionsState ? states.Count > 0 : hasFailed && hasRunning;
        var isHalfKnown = values.Values.Count == 2 && states.Count == 1;
        if (!isMark || isHalfKnown || !FitsButForSlips(values, cell => LifeWords.Read(cell) is not null))
            return null;
        var blank = Opposite(hasFailed, hasRunning);
        return cell => ColumnProfile.IsMissing(cell) ? blank : LifeWords.Read(cell);
    }

    // Where only one state is spelled out, a blank is the other.
    private static LifeState? Opposite(bool hasFailed, bool hasRunning) =>
        (hasFailed, hasRunning) switch
        {
            (true, false) => LifeState.Running,
            (false, true) => LifeState.Failed,
            _ => null,
        };

    /// <summary>Whether the cells pass, but for a few that stand once and are no numbers.</summary>
    private static bool FitsButForSlips(ColumnProfile values, Func<string, bool> test)
    {
        var odd = values.Values.FindAll(value => !test(value.Key) && !Table.IsErrorValue(value.Key));
        return odd.TrueForAll(value => value.Value == 1 && !NumberColumn.IsNumber(value.Key))
            && odd.Count <= MaxOddShare * values.Values.Sum(value => value.Value);
    }
}
