using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Tells a list of test runs from a list of defects. It has ids and dates too, but most of its rows passed.</summary>
internal static class TestRuns
{
    /// <param name="overridden">Columns that <c>--where</c> speaks of.</param>
    public static void Refuse(Table table, LogColumns columns, int[] overridden)
    {
        var verdicts = table.Columns.Where(column => HoldsVerdicts(table, columns, column)).ToList();
        if (verdicts.Count == 0 || verdicts.Intersect(overridden).Any() || IsListOfDefects(table, columns))
            return;

        var values = table.Profile(verdicts[0]);
        var failures = values
            .Values.Select(value => value.Key)
            .Where(value => Vocabulary.Means(value, Meaning.TestFailed));
        var condition = $"{table.OptionValueOf(verdicts[0])}={string.Join(',', failures.DefaultIfEmpty("Failed"))}";
        throw table.Error(
            $"this looks like a list of test runs, as {table.NameOf(verdicts[0])} holds {values.Quoted}; export the defects "
                + $"instead, or take each failed run for one with {Typed("--where", condition)}, or count every row "
                + "with --all-rows"
        );
    }

    // A list of defects may say how each one's retest went.
    private static bool IsListOfDefects(Table table, LogColumns columns) =>
        (columns.HoldsOnlyDefects && table.Profile(columns.Find(Meaning.Id)) is { HasBlanks: false })
        || columns
            .All(Meaning.Type)
            .Any(column => table.Profile(column).Any(cell => KindWords.NamesBug(cell, columns)));

    private static bool HoldsVerdicts(Table table, LogColumns columns, int column)
    {
        Meaning[] verdicts = [Meaning.TestPassed, Meaning.TestFailed, Meaning.TestNotRun];
        var mayHoldThem =
            !columns.IsKnown(column) || columns.Is(column, Meaning.Status) || columns.Is(column, Meaning.Resolution);
        return mayHoldThem
            && !Vocabulary.Mentions(table.Header[column], Meaning.LaterWord)
            && table.Profile(column) is { IsCategorical: true } values
            && values.Any(cell => Vocabulary.Means(cell, Meaning.TestPassed))
            && values.Mostly(cell => Array.Exists(verdicts, verdict => Vocabulary.Means(cell, verdict)));
    }
}
