using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Finds the column that marks the units that still run, or stops at one that may.</summary>
internal sealed class CensoringSearch(LifeColumns columns, LifeOptions options)
{
    private const int MaxStates = 6;
    private const int MaxCode = 3;
    private const int MaxNamed = 3;

    private readonly Table table = columns.Table;

    /// <summary>How strongly a column looks like the mark. Earlier is stronger.</summary>
    private enum Suspicion
    {
        Heading,
        Words,
        TwoValues,
        FewValues,
    }

    /// <summary>Whether the times themselves say which units still run.</summary>
    private bool AreTimesMarked =>
        columns.Has(LifeColumn.RunningTime)
        || HasOpenIntervals
        || Times.Values.Exists(time => TimeCell.Parse(time.Key).IsRunning);

    private bool HasOpenIntervals =>
        columns.Has(LifeColumn.Lower) && (Times.HasBlanks || Times.Any(TimeCell.IsInfinite));

    private ColumnProfile Times => table.Profile(columns[LifeColumn.Time]);

    /// <summary><see langword="null"/> where no column marks them.</summary>
    public CensoringMarks? Find()
    {
        if (columns.IsGrouped && (columns.Has(LifeColumn.Censoring) || options.Failed.Count > 0))
            throw table.Error(
                $"a table of counts of failed and running units needs no censoring; leave out {LifeOptions.FailedOption} and --censoring-column"
            );
        var marks =
            columns.IsSettled(LifeColumn.Censoring) ? Named()
            : columns.IsGrouped ? null
            : Searched();
        columns.Use(LifeColumn.Censoring, marks?.Column ?? -1);
        return marks;
    }

    private CensoringMarks? Named()
    {
        var column = columns[LifeColumn.Censoring];
        if (column < 0 && options.Failed.Count > 0)
            throw new InputException(
                $"{LifeOptions.FailedOption} needs a column of censoring; leave it out, or name one"
            );
        if (column < 0)
            return null;
        return options.Failed.Count > 0
            ? CensoringMarks.FromValues(table, column, options.Failed)
            : CensoringMarks.Recognise(columns, column) ?? throw Unclear([column]);
    }

    private CensoringMarks? Searched()
    {
        var recognised = columns
            .Free.Select(column => CensoringMarks.Recognise(columns, column))
            .OfType<CensoringMarks>()
            .ToList();
        if (options.Failed.Count > 0)
            return CensoringMarks.FromValues(table, ColumnOfFailedValues(recognised), options.Failed);
        if (recognised.Count > 0)
            return Agreed(recognised);
        return !AreTimesMarked && Suspects() is [_, ..] suspects ? throw Unclear(suspects) : null;
    }

    private int ColumnOfFailedValues(List<CensoringMarks> recognised)
    {
        var suspects = Suspects();
        List<int> named =
        [
            .. recognised
                .Select(marks => marks.Column)
                .Union(suspects.Where(column => SuspicionOf(column) == Suspicion.Heading)),
        ];
        return (named.Count > 0 ? named : suspects) is [var only]
            ? only
            : throw table.Error(
                $"{LifeOptions.FailedOption} may be about more than one column, or none; "
                    + $"name it with {LifeColumn.Censoring.Option("NAME")}"
            );
    }

    // A column of failure modes often stands beside the mark, and says the same.
    private CensoringMarks Agreed(List<CensoringMarks> recognised)
    {
        var first = recognised.MinBy(marks => columns.Heading(marks.Column).IsFailureMode)!;
        bool Differ(LifeState? one, LifeState? other) =>
            one is not null && other is not null && (one == LifeState.Running) != (other == LifeState.Running);
        foreach (var other in recognised)
        {
            if (table.Survey.Find(row => Differ(first.Read(row), other.Read(row))) is { } row)
                throw new InputException(
                    $"{table.NameOf(first.Column)} and {table.NameOf(other.Column)} disagree on whether this unit "
                        + $"failed; choose with {columns.Option(LifeColumn.Censoring, first.Column)} or "
                        + columns.Option(LifeColumn.Censoring, other.Column),
                    table.Name,
                    row.Line
                );
        }

        return first;
    }

    // A mark mostly stands after its time.
    private List<int> Suspects() =>
        [
            .. columns
                .Unexplained.Where(column => SuspicionOf(column) is not null)
                .OrderBy(SuspicionOf)
                .ThenBy(column => column < columns[LifeColumn.Time]),
        ];

    private Suspicion? SuspicionOf(int column)
    {
        var heading = columns.Heading(column);
        var values = table.Profile(column);
        var kinds = values.Values.Count + (values.HasBlanks ? 1 : 0);
        if (kinds == 1 || (values.IsWhole && (heading.IsCount || heading.CountsFailures)))
            return null;
        if (heading.MentionsState && (values.IsCategorical || values.HasBlanks))
            return Suspicion.Heading;
        if (!values.IsCategorical)
            return null;
        if (values.Any(cell => cell.Length > 1 && LifeWords.Read(cell) is LifeState.Failed or LifeState.Running))
            return Suspicion.Words;
        var isNamedOtherwise = heading is not { IsCovariate: false, IsLower: false, IsId: false, IsNumber: false };
        if (isNamedOtherwise || kinds > MaxStates || !MayBeCodes(values))
            return null;
        return kinds == 2 ? Suspicion.TwoValues : Suspicion.FewValues;
    }

    private static bool MayBeCodes(ColumnProfile values) =>
        !values.HoldsDates
        && Array.TrueForAll(values.Numbers, number => double.IsInteger(number) && Math.Abs(number) <= MaxCode);

    // The likelier come first: R's survival, and most programs after it, give a failure the higher number.
    private static List<string> FailedChoices(ColumnProfile values)
    {
        if (values.HasBlanks && values.Values.Count > 2)
            return [$"{Typed(LifeOptions.FailedOption, LifeOptions.AnyValue)} (every cell that is filled)"];
        var choices = values
            .Values.Select(value => value.Key)
            .Where(value => value.Length == 1 || LifeWords.Read(value) != LifeState.Running)
            .OrderByDescending(value => LifeWords.Read(value) == LifeState.Failed)
            .ThenByDescending(value => value, StringComparer.Ordinal)
            .Take(MaxStates);
        if (values.HasBlanks && values.Values.Count == 1)
            choices = choices.Append(LifeOptions.BlankValue);
        return [.. choices.Select(value => Typed(LifeOptions.FailedOption, value))];
    }

    private InputException Unclear(List<int> suspects)
    {
        var column = suspects[0];
        var values = table.Profile(column);
        var choices = FailedChoices(values);
        var several = choices.Count > 2 ? " (repeat it for several)" : "";
        var others =
            suspects is [_, _, ..] && SuspicionOf(suspects[1]) == SuspicionOf(column)
                ? $". It could also be {FirstFew([.. suspects.Skip(1).Select(table.NameOf)], MaxNamed, "or")}"
                : "";
        return table.Error(
            $"{table.NameOf(column)} may mark the units that still run, and holds {values.Quoted}; say which value "
                + $"means failed with {columns.Option(LifeColumn.Censoring, column)} and {Join(choices, "or")}{several}, "
                + $"or that all units failed with {LifeColumn.Censoring.NoColumnOption()}{others}"
        );
    }
}
