using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Finds the column that says when a defect was found. A date of unknown meaning needs evidence.</summary>
internal sealed class DateSearch(Table table, LogColumns columns)
{
    private const int MinSteps = 6;

    // Imported and moved issues break the order now and then. Dates of a last change break it at every third step.
    private const double RisingShare = 0.92;

    /// <summary>-1 for a log without dates.</summary>
    public int Find()
    {
        if (columns.Find(Meaning.Gap) >= 0 || MeasureSearch.Times.Any(IsChosen))
            return -1;

        var named = columns.All(Meaning.Created).Concat(columns.All(Meaning.Period)).Where(column => !IsLater(column));
        var hinted = table.Columns.Where(IsHinted);
        var best = named
            .Concat(hinted)
            .FirstOrDefault(column => DateColumn.HoldsDates(table, column, serials: true), -1);
        if (best >= 0)
            return best;

        var dated = table.Columns.Where(column => DateColumn.HoldsDates(table, column, serials: false)).ToList();
        var unreadable = columns.All(Meaning.Created).FirstOrDefault(IsBadlyFilled, -1);
        if (dated.Count == 0 || (unreadable >= 0 && !columns.IsBlank(unreadable)))
            return unreadable;

        var open = dated.FindAll(column => !IsLater(column));
        if (open is [var only] && (!table.HasHeader || HasCounts))
            return only;
        return open.FindAll(RisesWithIds) is [var rising] ? rising : throw Refusal(dated, open);
    }

    private bool IsChosen(Meaning meaning) => columns.IsNamedByUser(meaning) && columns.Find(meaning) >= 0;

    private bool HasCounts =>
        !new CountSearch(table, columns).IsListOfIssues
        && Math.Max(columns.Find(Meaning.Count), columns.Find(Meaning.Cumulative)) >= 0;

    private bool IsHinted(int column) =>
        !columns.IsKnown(column) && !IsLater(column) && Vocabulary.Mentions(table.Header[column], Meaning.FoundWord);

    private bool IsBadlyFilled(int column) => !IsLater(column) && !columns.Mostly(column, NumberColumn.IsNumber);

    private bool IsLater(int column)
    {
        Meaning[] later = [Meaning.Changed, Meaning.Resolved, Meaning.CancelledOn, Meaning.OtherDate];
        if (later.Any(meaning => columns.Is(column, meaning)))
            return true;

        var name = table.Header[column];
        var isExact = Vocabulary.Means(name, Meaning.Created) || Vocabulary.Means(name, Meaning.Period);
        return !isExact && Vocabulary.Mentions(name, Meaning.LaterWord);
    }

    private bool RisesWithIds(int column)
    {
        if (IdColumn.Find(table, columns) is not { } id)
            return false;

        var numbered = table
            .Sample.Select(row => (Id: IdColumn.Split(row[id.Column]), Date: WrittenDate.Parse(row[column])))
            .Where(row => row.Id is not null && row.Date.IsDate);
        var steps = numbered
            .GroupBy(row => row.Id!.Value.Prefix)
            .Select(project => project.OrderBy(row => row.Id!.Value.Number).Select(row => row.Date).ToList())
            .SelectMany(dates => dates.Zip(dates.Skip(1)))
            .Where(step => step.First != step.Second)
            .ToList();
        bool Rises(string order) =>
            steps.Count(step => step.First[order] < step.Second[order]) >= RisingShare * steps.Count;
        return steps.Count >= MinSteps && (Rises("dmy") || Rises("mdy") || Rises("ymd"));
    }

    private InputException Refusal(List<int> dated, List<int> open)
    {
        var names = Join(dated.ConvertAll(table.NameOf), "or");
        var problem =
            open.Count == 0
                ? $"a date under {names} is not the day on which a defect was found"
                : $"nothing shows that a date under {names} is the day on which a defect was found";
        var option = (open.Count > 0 ? open : dated) is [var only]
            ? columns.OptionFor(Meaning.Created, only)
            : "--date-column NAME";
        var origin = columns.Tracker == Tracker.Any ? "" : $"in {columns.Tracker.Name}, ";
        return table.Error($"{problem}; {origin}{columns.Dialect.Advice}; or, if it is, add {option}");
    }
}
