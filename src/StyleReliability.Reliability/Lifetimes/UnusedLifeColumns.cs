using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Names the columns of life data that could change the fit, and have no part in it.</summary>
internal static class UnusedLifeColumns
{
    private const int MaxNamed = 8;

    /// <summary>A column of bounds or counts must not drop out because its cells are such as "500 h".</summary>
    public static void RequireNumbers(LifeColumns columns)
    {
        var table = columns.Table;
        foreach (var column in columns.Free.Where(column => !TimeCell.AreIn(table.Profile(column))))
        {
            var values = table.Profile(column);
            if (
                RoleOf(columns.Heading(column)) is { } role
                && !columns.IsSettled(role)
                && !values.HoldsDates
                && values.Mostly(cell => char.IsDigit(cell[0]))
            )
                throw table.Error(
                    $"{table.NameOf(column)} holds {values.Quoted}, which are no plain numbers; "
                        + $"take out the rest, or go on without it with {role.NoColumnOption()}"
                );
        }
    }

    public static IEnumerable<string> Remarks(LifeColumns columns)
    {
        var table = columns.Table;
        foreach (
            var empty in table.Columns.Where(column =>
                table.Profile(column).IsEmpty && WouldMatter(columns.Heading(column))
            )
        )
            yield return $"{table.NameOf(empty)} is empty, so it changes nothing.";

        var traits = columns.Unexplained.Where(column => MayMatter(columns, column)).ToList();
        foreach (var id in traits.Where(column => columns.Heading(column).IsId))
            yield return $"Values of {table.NameOf(id)} repeat, and each row is still taken as a unit of its own.";
        traits.RemoveAll(column => columns.Heading(column).IsId);
        if (traits.Count > 0)
            yield return $"Did not use {FirstFew(traits.ConvertAll(table.NameOf), MaxNamed)}, "
                + "so all rows are fitted as one sample; --where fits one group.";
    }

    private static LifeColumn? RoleOf(LifeHeading heading) =>
        heading switch
        {
            { IsLower: true } => LifeColumn.Lower,
            { IsEntry: true } => LifeColumn.Entry,
            { IsCount: true } => LifeColumn.Count,
            _ => null,
        };

    private static bool WouldMatter(LifeHeading heading) => heading.MentionsState || heading.IsCount;

    private static bool MayMatter(LifeColumns columns, int column)
    {
        var values = columns.Table.Profile(column);
        if (columns.Heading(column).IsId)
            return !values.IsUnique;
        return values.IsNumeric || (values.IsCategorical && !values.IsConstant && !values.HoldsDates);
    }
}
