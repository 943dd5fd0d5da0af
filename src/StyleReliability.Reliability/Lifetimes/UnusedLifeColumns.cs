using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Names the columns of life data that could change the fit, and have no part in it.</summary>
internal static class UnusedLifeColumns
{
    private const int MaxNamed = 8;

    public static IEnumerable<string> Remarks(LifeColumns columns)
    {
        var table = columns.Table;
        var traits = columns.Unexplained.Where(column => MayMatter(columns, column)).ToList();
        foreach (var id in traits.Where(column => columns.Heading(column).IsId))
            yield return $"Values of {table.NameOf(id)} repeat, and each row is still taken as a unit of its own.";
        traits.RemoveAll(column => columns.Heading(column).IsId);
        if (traits.Count > 0)
            yield return $"Did not use {FirstFew(traits.ConvertAll(table.NameOf), MaxNamed)}, "
                + "so all rows are fitted as one sample; --where fits one group.";
    }

    private static bool MayMatter(LifeColumns columns, int column)
    {
        var values = columns.Table.Profile(column);
        if (columns.Heading(column).IsId)
            return !values.IsUnique;
        return values.IsNumeric || (values.IsCategorical && !values.IsConstant && !values.HoldsDates);
    }
}
