using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>What a preview calls each use of a column, and the option that names another column for it.</summary>
internal static class LogRoles
{
    public static readonly ColumnRole Filter = new("--where or --by");

    public static ColumnRole For(Meaning meaning) =>
        new(NameOf(meaning), meaning is Meaning.PullRequest or Meaning.CancelledOn ? null : Option(meaning, "NAME"));

    /// <summary>Such as <c>--count-column Found</c> or <c>--column 'hours=CPU time'</c>.</summary>
    public static string Option(Meaning meaning, string column) =>
        meaning switch
        {
            Meaning.Created => Typed("--date-column", column),
            Meaning.Count => Typed("--count-column", column),
            Meaning.Version => Typed("--version-column", column),
            _ => Typed("--column", $"{KebabCase(meaning)}={column}"),
        };

    private static string NameOf(Meaning meaning) =>
        meaning switch
        {
            Meaning.Created => "date found",
            Meaning.Resolved => "date resolved",
            Meaning.CancelledOn => "date cancelled",
            Meaning.PullRequest => "marks pull requests",
            Meaning.Cumulative => "cumulative count",
            Meaning.Gap => "time since the row above",
            Meaning.FailureTime or Meaning.PeriodEnd => "time from the start",
            Meaning.Hours => "test hours",
            _ => KebabCase(meaning),
        };
}
