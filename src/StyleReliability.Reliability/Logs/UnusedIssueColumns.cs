using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Names the columns of a list of issues that could change the answer, but whose values do not say enough to use them.
/// </summary>
internal sealed partial class UnusedIssueColumns(Table table, LogColumns columns, int dateColumn)
{
    private const double MinShareOfDistinctIds = 0.5;

    private bool? hasId;

    /// <summary>Ask once the used columns have their roles.</summary>
    public IEnumerable<string> Notes =>
        table
            .Columns.Where(column => !columns.IsKnown(column) && table.Reading.RoleOf(column) is null)
            .Where(column => !Vocabulary.Mentions(table.Header[column], Meaning.RelativeWord))
            .Select(column => (Column: column, Advice: AdviceOn(column)))
            .Where(unused => unused.Advice is not null)
            .Select(unused =>
                $"{table.NameOf(unused.Column)} holds {table.Profile(unused.Column).Description}, and is not used. "
                + $"If it {unused.Advice}."
            );

    private bool HasId =>
        hasId ??= table.Columns.Any(column => table.Reading.RoleOf(column) == LogRoles.For(Meaning.Id));

    private string? AdviceOn(int column) =>
        table.Profile(column) switch
        {
            { IsEmpty: true } or { IsConstant: true } => null,
            { IsYesOrNo: true } values => AdviceOnFlag(column, values),
            var values when HoldsDates(values) => AdviceOnDates(column, values),
            var values when MayBeVersions(column, values) =>
                $"says in which version a defect was found, add {columns.OptionFor(Meaning.Version, column)}",
            var values when MayBeIds(values) =>
                $"is the id, whose repeats count once, add {columns.OptionFor(Meaning.Id, column)}",
            var values when MayBeLabels(values) =>
                $"says which issues are bugs, add {columns.OptionFor(Meaning.Labels, column)}",
            _ => null,
        };

    // Where every issue has a type, a team's own ticks do not decide what counts.
    private string? AdviceOnFlag(int column, ColumnProfile values) =>
        columns.Tracker.UsesLabels && !table.Header[column].Contains('.')
            ? "says which rows are defects, add "
                + $"{Typed("--where", $"{table.OptionValueOf(column)}={values.Values[0].Key}")} or its opposite, with !="
            : null;

    private static bool HoldsDates(ColumnProfile values) =>
        values.HoldsDates
        || (!values.IsConsecutive && values.HasBlanks && values.All(cell => WrittenDate.ParseCell(cell).IsDate));

    private string? AdviceOnDates(int column, ColumnProfile values)
    {
        if (table.Header[column].Contains('.'))
            return null;
        if (IsEarlier(column))
        {
            return columns.Tracker == Tracker.Any && !columns.IsNamedByUser(Meaning.Created) && !values.HasBlanks
                ? $"says when a defect was found, add {columns.OptionFor(Meaning.Created, column)}"
                : null;
        }

        // A date that even open defects have is not that of their fix.
        var isOnOpenRows = !values.HasBlanks && columns.All(Meaning.Status).Any(HasOpenRows);
        return columns.Lacks(Meaning.Resolved) && !isOnOpenRows
            ? $"says when a defect was resolved, add {columns.OptionFor(Meaning.Resolved, column)}"
            : null;
    }

    private bool HasOpenRows(int status) =>
        table.Profile(status).Any(cell => OutcomeWords.OfCell(cell, columns) == Meaning.Open);

    private bool IsEarlier(int column)
    {
        static DateOnly? DayIn(string cell) =>
            WrittenDate.ParseCell(cell) is var date ? date.DayFirst ?? date.MonthFirst : null;
        var signs = table.Sample.Select(row =>
            Math.Sign(DayIn(row[column])?.DayNumber - DayIn(row[dateColumn])?.DayNumber ?? 0)
        );
        return signs.Sum() < 0;
    }

    private bool MayBeVersions(int column, ColumnProfile values) =>
        columns.Lacks(Meaning.Version)
        && columns.Lacks(Meaning.Milestone)
        && !Vocabulary.Mentions(
            table.Header[column].Replace("release", "", StringComparison.OrdinalIgnoreCase),
            Meaning.LaterWord
        )
        && !values.IsUnique
        && values.All(cell => !NumberColumn.IsNumber(cell) || Version().IsMatch(cell))
        && values.Mostly(Version().IsMatch);

    private bool MayBeIds(ColumnProfile values) =>
        !HasId
        && columns.Lacks(Meaning.Id)
        && values is { HasBlanks: false, IsUnique: false }
        && values.Values.Count > MinShareOfDistinctIds * table.Survey.Count
        && values.All(cell => IdColumn.Split(cell) is not null);

    private bool MayBeLabels(ColumnProfile values) =>
        columns.Tracker.UsesLabels
        && columns.Lacks(Meaning.Labels)
        && !values.IsUnique
        && values.Any(cell => KindWords.NamesBug(cell, columns) || IsRejection(cell));

    private bool IsRejection(string cell) => OutcomeWords.OfLabels(cell, columns) == Meaning.Rejected;

    [GeneratedRegex(@"^(\p{L}+ ?)?[0-9]{1,4}(\.[0-9x]{1,5}){1,3}([-+ ]?\p{L}+\.?[0-9]*)?$")]
    private static partial Regex Version();
}
