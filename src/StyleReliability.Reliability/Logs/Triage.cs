using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>What a row says of itself.</summary>
[Flags]
internal enum Signs
{
    None = 0,
    Bug = 1,

    /// <summary>A story, a task or the like, by name.</summary>
    OtherWork = 2,
    Rejected = 4,
}

/// <summary>Reads from a row's type, labels and resolution whether it is a defect that counts.</summary>
internal sealed class Triage
{
    private static readonly Names BugWords = new(
        "bug bugs bugreport defect defects regression crash fault error баг дефект ошибка fehler bogue anomalie "
            + "defecto defeito erro błąd"
    );

    private static readonly Names Denials = new("not no non bash bounty fix не");

    private static readonly Names WorkWords = new(
        "story task subtask epic feature enhancement improvement question documentation support chore spike "
            + "задача история улучшение aufgabe"
    );

    private static readonly Names Rejections = new(
        "duplicate duplicated dup invalid bydesign asdesigned worksasdesigned workingasdesigned worksasintended "
            + "workingasintended notabug notbug notadefect "
            + "notaproblem cannotreproduce cantreproduce couldnotreproduce unabletoreproduce notreproducible "
            + "norepro worksforme notplanned wontfix wontdo "
            + "willnotfix rejected declined removed removedfromthebacklog дубликат дубль отклонен отклонено "
            + "невоспроизводится неошибка небудетисправлено "
            + "duplikat nichtreproduzierbar doublon duplicado duplicada"
    );

    private readonly int[] types;
    private readonly int[] labels;
    private readonly int[] outcomes;
    private readonly int[] severities;
    private readonly bool labelsMarkBugs;
    private readonly Dictionary<string, Signs> ofKinds = [];
    private readonly Dictionary<string, bool> ofOutcomes = [];

    /// <param name="table">The export.</param>
    /// <param name="tracker">Its origin.</param>
    /// <param name="overridden">Columns that <c>--where</c> speaks of, and so decides alone.</param>
    public Triage(Table table, Tracker tracker, int[] overridden)
    {
        types = table.FindAll(Columns.Type);
        labels = table.FindAll(Columns.Labels);
        severities = table.FindAll(Columns.Severity);
        labelsMarkBugs = tracker.UsesLabels;
        IsKindOverridden = types.Concat(labelsMarkBugs ? labels : []).Intersect(overridden).Any();
        outcomes = [.. table.FindAll(Columns.Outcome).Except(overridden)];
        HasKinds = !IsKindOverridden && (types.Length > 0 || (labelsMarkBugs && labels.Length > 0));
    }

    /// <summary>Whether some column can tell a bug from other work.</summary>
    public bool HasKinds { get; }

    public bool IsKindOverridden { get; }

    public IEnumerable<int> Needed => [.. types, .. labels, .. outcomes];

    public Signs Read(Row row)
    {
        var signs = Signs.None;
        foreach (var column in types)
            signs |= Kind(row[column]) & ~Signs.Rejected;
        foreach (var column in labels)
            signs |= labelsMarkBugs ? Kind(row[column]) : Kind(row[column]) & Signs.Rejected;
        foreach (var column in outcomes)
            signs |= IsRejection(row[column]) ? Signs.Rejected : Signs.None;
        return signs;
    }

    /// <summary>Bugzilla files wishes under this severity.</summary>
    public bool IsWish(Row row) =>
        !IsKindOverridden
        && Array.Exists(severities, column => row[column].Equals("enhancement", StringComparison.OrdinalIgnoreCase));

    // "bug", "type::bug", "kind/bug", "Type: Bug" and "confirmed-bug" are bugs; "not a bug" and "debug" are not.
    private static Signs OfLabel(string label)
    {
        var words = Names.Words(label);
        if (Rejections.Has(label) || Rejections.Has(label[(label.LastIndexOfAny([':', '/']) + 1)..]))
            return Signs.Rejected;
        if (words.Any(BugWords.Has) && !words.Any(Denials.Has) && !(words.Length > 1 && words.Contains("error")))
            return Signs.Bug;
        return words.Any(WorkWords.Has) ? Signs.OtherWork : Signs.None;
    }

    private Signs Kind(string cell) =>
        ofKinds.TryGetValue(cell, out var known)
            ? known
            : ofKinds[cell] = cell.Split([',', ';', '|'])
                .Aggregate(Signs.None, (signs, label) => signs | OfLabel(label));

    // Also "RESOLVED DUPLICATE" and "Closed (Won't Fix)".
    private bool IsRejection(string cell) =>
        ofOutcomes.TryGetValue(cell, out var known)
            ? known
            : ofOutcomes[cell] =
                Rejections.Has(cell)
                || (
                    Names.Words(cell) is ["closed" or "resolved" or "verified", .. var rest]
                    && Rejections.Has(string.Concat(rest))
                );
}
