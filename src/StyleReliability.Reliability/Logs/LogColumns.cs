using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// What the columns of one table mean, in the light of its tracker and language, and of what the user said.
/// </summary>
internal sealed class LogColumns
{
    private static readonly Dictionary<VocabularyEntry, int> Ranks = Vocabulary
        .Words.Index()
        .ToDictionary(
            word => word.Item,
            word => word.Index,
            (IEqualityComparer<VocabularyEntry>)ReferenceEqualityComparer.Instance
        );

    private readonly Table table;
    private readonly LogOptions options;
    private readonly List<VocabularyEntry>[] words;
    private readonly Dictionary<Meaning, int[]> byMeaning = [];

    public LogColumns(Table table, LogOptions options)
    {
        this.table = table;
        this.options = options;
        Dialect = Dialect.Detect(table.Header);
        words = Array.ConvertAll(table.Header, WordsOf);
        foreach (var meaning in options.Columns.Keys.Where(MeaningRange.Measure.Has))
            Array.ForEach(All(meaning), column => Adopt(column, meaning));
    }

    public Dialect Dialect { get; }

    public Tracker Tracker => Dialect.Tracker;

    /// <summary>What to look for in a file that holds a defect log.</summary>
    public static TableHints Hints(LogOptions options)
    {
        string?[] named = [options.DateColumn, options.CountColumn, options.VersionColumn, .. options.Columns.Values];
        return new(NameSet.Union(Vocabulary.NamesOf(MeaningRange.Column), new(named.OfType<string>())))
        {
            Values = Vocabulary.NamesOf(Meaning.Bug, Meaning.OtherWork, Meaning.Open, Meaning.Closed, Meaning.Rejected),
            RecordNames = Vocabulary.NamesOf(Meaning.Id, Meaning.Title),
            SheetWords = Vocabulary.NamesOf(Meaning.Bug),
        };
    }

    /// <summary>The best column with a meaning, or -1.</summary>
    public int Find(Meaning meaning) => All(meaning).FirstOrDefault(-1);

    /// <summary>The columns with a meaning, best first.</summary>
    public int[] All(Meaning meaning)
    {
        if (options.Columns.TryGetValue(meaning, out var named))
            return named == TableOptions.NoColumn ? [] : table.RequireColumns(named);

        if (byMeaning.TryGetValue(meaning, out var known))
            return known;

        (int, int) RankOf(int column) =>
            words[column]
                .Where(word => word.Meaning == meaning)
                .Min(word => (Dialect.DistanceOf(word), Ranks.GetValueOrDefault(word)));
        return byMeaning[meaning] = [.. table.Columns.Where(column => Is(column, meaning)).OrderBy(RankOf)];
    }

    /// <summary>Gives a column the meaning that its values show, in place of any that its name has.</summary>
    public void Adopt(int column, Meaning meaning)
    {
        words[column] = [new(Tracker, Dialect.Language, meaning, table.Header[column], Source: "")];
        byMeaning.Clear();
    }

    /// <summary>Records that the answer rests on these columns.</summary>
    public void Use(Meaning meaning, params IEnumerable<int> used) => table.Reading.Use(LogRoles.For(meaning), used);

    /// <summary>The option that gives a column a meaning, as it can be pasted.</summary>
    public string OptionFor(Meaning meaning, int column) => LogRoles.Option(meaning, table.OptionValueOf(column));

    public bool Is(int column, Meaning meaning) => words[column].Exists(word => word.Meaning == meaning);

    public bool IsAdopted(int column) => words[column] is [{ Source: "" }];

    public bool IsKnown(int column) => words[column].Count > 0;

    public bool IsNamedByUser(Meaning meaning) =>
        meaning switch
        {
            Meaning.Created => options.DateColumn is not null,
            Meaning.Count => options.CountColumn is not null,
            Meaning.Version => options.VersionColumn is not null,
            _ => options.Columns.ContainsKey(meaning),
        };

    /// <summary>Whether no column has the meaning, and the user has not said that none has.</summary>
    public bool Lacks(Meaning meaning) => !IsNamedByUser(meaning) && Find(meaning) < 0;

    /// <summary>Whether most of the filled cells of the first rows pass a test.</summary>
    public bool Mostly(int column, Func<string, bool> test)
    {
        var filled = table.Sample.Select(row => row[column]).Where(cell => cell.Length > 0).ToList();
        return filled.Count(test) * 2 > filled.Count;
    }

    public bool IsBlank(int column) => table.Sample.TrueForAll(row => row[column].Length == 0);

    /// <summary>Whether the list is of defects, so that a row is one unless something says otherwise.</summary>
    public bool HoldsOnlyDefects =>
        Tracker.HoldsOnlyDefects
        || (
            Tracker == Tracker.Any
            && Find(Meaning.Id) is >= 0 and var id
            && KindWords.OfLabel(table.Header[id], this) == Meaning.Bug
        );

    /// <summary>What a cell means. The user's words come before the vocabulary's.</summary>
    public Meaning? ValueOf(string text, MeaningRange facet)
    {
        var own = options.Values.FirstOrDefault(value =>
            facet.Has(value.Meaning) && NameSet.Key(value.Text) == NameSet.Key(text)
        );
        return own?.Meaning ?? Dialect.MeaningOf(text, facet);
    }

    private List<VocabularyEntry> WordsOf(string name) =>
        Dialect.Lookup(name, MeaningRange.Column) is [_, ..] own
            ? own
            : Dialect.Lookup(FieldPath.FieldOf(name), MeaningRange.Column);
}
