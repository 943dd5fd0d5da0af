using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads a type or a list of labels for what kind of issue it marks.</summary>
internal static class KindWords
{
    // What is longer is a title, such as "BUG: the total does not add up".
    private const int MaxWordsOfLabel = 4;

    private static readonly char[] Separators = [',', ';', '|'];

    public static Meaning? OfCell(string cell, LogColumns columns) =>
        columns.ValueOf(cell, MeaningRange.Kind) is Meaning.Bug
            ? Meaning.Bug
            : cell.Split(Separators).Min(label => OfLabel(label, columns));

    /// <summary>
    /// "bug", "type::bug", "kind/bug", "Type: Bug" and "confirmed-bug" are bugs; "not a bug" and "debug" are not.
    /// </summary>
    public static Meaning? OfLabel(string label, LogColumns columns)
    {
        if (columns.ValueOf(label, MeaningRange.Kind) is { } whole)
            return whole;

        var words = NameSet.Words(label);
        if (
            words.Length > MaxWordsOfLabel
            && label.Split(':') is [var prefix, _, ..]
            && Vocabulary.Means(prefix, Meaning.Bug)
        )
            return Meaning.Bug;

        var isDenied =
            words.Any(word => Vocabulary.Means(word, Meaning.Denial))
            || columns.ValueOf(label, MeaningRange.Outcome) == Meaning.Rejected;
        bool Has(Meaning kind) =>
            words.Any(word => word is not ("error" or "exception") && Vocabulary.Means(word, kind));
        if (Has(Meaning.Bug))
            return isDenied ? Meaning.OtherWork : Meaning.Bug;
        return Has(Meaning.OtherWork) || NamesRequest(label) ? Meaning.OtherWork : null;
    }

    /// <summary>Whether a label is the very word for a bug, which sets its row apart from rows without it.</summary>
    public static bool NamesBug(string cell, LogColumns columns) =>
        LabelsIn(cell)
            .Any(label =>
                columns.ValueOf(label, MeaningRange.Kind) == Meaning.Bug && !Vocabulary.Means(label, Meaning.Symptom)
            );

    /// <summary>Whether a label is such as "Feature request", which is no defect in whatever column it stands.</summary>
    public static bool NamesRequest(string cell) =>
        LabelsIn(cell).Any(label => Vocabulary.Opens(label, Meaning.Request));

    // Each without a scope such as "type::".
    private static IEnumerable<string> LabelsIn(string cell) =>
        cell.Split(Separators).Select(label => label[(label.LastIndexOfAny([':', '/']) + 1)..]);
}
