using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Finds the column of times in a log without dates. A name is not enough: "Interval" may number the periods, and
/// times from the start that are taken for gaps make any log look as if it died away.
/// </summary>
/// <param name="count">The column of counts, or -1.</param>
internal sealed class MeasureSearch(Table table, LogColumns columns, int count, ImportDiagnostics diagnostics)
{
    /// <summary>What a column of times can mean, the best first.</summary>
    public static readonly Meaning[] Times = [Meaning.Gap, Meaning.FailureTime, Meaning.PeriodEnd];

    private const double MaxShareOfZeroGaps = 0.25;
    private const int MinRowsToDoubtName = 8;
    private const int MinRowsOfTimes = 4;

    private static readonly NameSet Days = new(
        "day",
        "days",
        "день",
        "tag",
        "jour",
        "día",
        "dia",
        "giorno",
        "dag",
        "dzień"
    );
    private static readonly NameSet TimeWords = new("time", "times", "zeit", "temps", "tiempo", "tempo", "время");

    /// <summary>The column that names or numbers the periods, or -1.</summary>
    public int Period => columns.All(Meaning.Period).Concat(table.FindAll(Days)).FirstOrDefault(-1);

    // Those that hold numbers other than the rows' own, under a name that says nothing.
    private List<int> UnknownNumbers =>
        [
            .. table.Columns.Where(column =>
                column != count
                && column != Period
                && !columns.IsKnown(column)
                && table.Profile(column) is { IsNumeric: true, IsConsecutive: false }
                && !RunningTotals.Are(table.Profile(column), table.Profile(count))
            ),
        ];

    /// <summary>-1 where the rows are periods of one length, or with their test hours.</summary>
    public int FindTime()
    {
        var chosen = Times.Where(columns.IsNamedByUser).SelectMany(columns.All).FirstOrDefault(-1);
        var arePeriods = columns.IsNamedByUser(Meaning.Hours) || columns.IsNamedByUser(Meaning.Period);
        if (chosen >= 0 || (count >= 0 && arePeriods))
            return chosen;

        var meanings = count >= 0 ? Times : [Meaning.Gap, Meaning.FailureTime];
        if (meanings.SelectMany(columns.All).FirstOrDefault(-1) is >= 0 and var named)
            return columns.Is(named, Meaning.Gap) ? CheckedGaps(named) : named;
        return count >= 0 ? TimesBesideCounts() : OnlyColumn();
    }

    private int CheckedGaps(int column)
    {
        var gaps = table.Profile(column);
        if (!RunningTotals.MayBe(gaps, MinRowsOfTimes))
            return column;

        var hasCounts = count >= 0 && table.Profile(count).Numbers.SkipLast(1).Any(failures => failures != 1);
        if (hasCounts && gaps.IsConsecutive)
        {
            Adopt(column, Meaning.Period, "the number of each period", otherwise: Meaning.Gap);
            return TimesBesideCounts();
        }

        if (hasCounts && gaps.RisesEvenly)
            return Adopt(column, Meaning.PeriodEnd, "the time at the end of each period", otherwise: Meaning.Gap);
        if (hasCounts && RunningTotals.MayBe(gaps, MinRowsToDoubtName))
            throw Ambiguous(column, "never falls");
        if (RunningTotals.MayBe(gaps) && columns.Find(Meaning.FailureTime) < 0)
        {
            diagnostics.Note(
                $"{table.NameOf(column)} never falls. It is taken for gaps; for times from the start, "
                    + $"add {columns.OptionFor(Meaning.FailureTime, column)}."
            );
        }

        return column;
    }

    private int TimesBesideCounts()
    {
        if (columns.Find(Meaning.Hours) is >= 0 and var hours)
            return RunningTotals.MayBe(table.Profile(hours)) ? AdoptAsEnds(hours) : -1;
        if (Period >= 0 && table.Profile(Period) is { IsConstant: true, IsNumeric: true })
            return Adopt(
                Period,
                Meaning.Gap,
                "the length of each period, as it never changes",
                otherwise: Meaning.Period
            );
        if (Period >= 0)
            return HasMissingPeriods ? AdoptAsEnds(Period, otherwise: Meaning.Period) : -1;

        return TimesAmong(UnknownNumbers);
    }

    private int TimesAmong(List<int> unknown)
    {
        if (unknown.FindAll(column => CountsFromStart(table.Profile(column))) is [var rising])
            return AdoptAsEnds(rising);
        var isNumbered = table.Columns.Any(column => column != count && table.Profile(column).IsConsecutive);
        var suspects = unknown.FindAll(column => MentionsTime(column) || (!isNumbered && unknown.Count == 1));
        if (suspects is [var gaps] && MentionsTime(gaps) && NumbersFailures && !table.Profile(gaps).IsRising)
        {
            columns.Adopt(gaps, Meaning.Gap);
            return gaps;
        }

        return suspects.FindAll(column => !IsCalendar(table.Profile(column))) is [var suspect, ..]
            ? throw Ambiguous(suspect, "holds numbers")
            : -1;
    }

    private bool NumbersFailures => columns.Is(count, Meaning.Cumulative) && table.Profile(count).IsConsecutive;

    // Such as the days 1, 3, 4 and 8, where the others had no failures.
    private bool HasMissingPeriods =>
        table.Profile(Period) is { IsUnique: true, IsConsecutive: false, RisesEvenly: false } periods
        && periods.Numbers.Length == table.Survey.Count
        && CountsFromStart(periods);

    private static bool CountsFromStart(ColumnProfile values) =>
        RunningTotals.MayBe(values, MinRowsOfTimes) && !IsCalendar(values);

    // Years, months such as 202601, and build numbers start so far from 0 that they cannot be test time.
    private static bool IsCalendar(ColumnProfile values) =>
        values is { IsRising: true, Numbers: [var first, .., var last] } && first > 2 * (last - first);

    private int OnlyColumn()
    {
        // R writes its row numbers under an empty name.
        var filled = table
            .Columns.Where(column => !table.Profile(column).IsEmpty)
            .Where(column =>
                !(table.HasHeader && table.Header[column].Length == 0 && table.Profile(column).IsConsecutive)
            )
            .ToList();
        if (filled is not [var only] || !table.Profile(only).IsNumeric)
            return -1;

        var values = table.Profile(only);
        if (RunningTotals.MayBe(values) && (MentionsTime(only) || values.RisesIrregularly))
            return Adopt(
                only,
                Meaning.FailureTime,
                "the time of each failure, as it never falls",
                otherwise: Meaning.Gap
            );
        if (values.IsWhole && values.Numbers.Count(0) > MaxShareOfZeroGaps * values.Numbers.Length)
        {
            throw table.Error(
                $"{table.NameOf(only)} has many zeros, so it may hold counts; if it does, add "
                    + $"{columns.OptionFor(Meaning.Count, only)}, and if it holds the gaps between failures, add "
                    + columns.OptionFor(Meaning.Gap, only)
            );
        }

        return only;
    }

    private bool MentionsTime(int column) => NameSet.Words(table.Header[column]).Any(TimeWords.Has);

    private int AdoptAsEnds(int column, Meaning? otherwise = null) =>
        Adopt(
            column,
            Meaning.PeriodEnd,
            "the time at the end of each period, as it never falls",
            otherwise ?? (columns.Is(column, Meaning.Hours) ? Meaning.Hours : Meaning.Gap)
        );

    private int Adopt(int column, Meaning meaning, string what, Meaning otherwise)
    {
        var other = otherwise == Meaning.Period ? "it names the periods" : "it is the length of each";
        diagnostics.Note(
            $"{table.NameOf(column)} is taken for {what}. If {other}, add {columns.OptionFor(otherwise, column)}."
        );
        columns.Adopt(column, meaning);
        return column;
    }

    private InputException Ambiguous(int column, string sign) =>
        table.Error(
            $"{table.NameOf(column)} {sign}, so it may be the time; if it is the length of each period, add "
                + $"{columns.OptionFor(Meaning.Gap, column)}; if it is the time from the start, add "
                + $"{columns.OptionFor(Meaning.PeriodEnd, column)}; if the periods are equal, add --column hours=none"
        );
}
