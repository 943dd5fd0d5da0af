using StyleReliability.Input;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Counting;

/// <summary>
/// Reads who found which defect: a row for each defect and a column for each reviewer, or pairs of defect and reviewer.
/// </summary>
internal static class ReviewTable
{
    private static readonly NameSet Defect = new(
        "defect",
        "defectid",
        "id",
        "bug",
        "bugid",
        "issue",
        "key",
        "fault",
        "finding",
        "no",
        "number",
        "дефект",
        "ошибка",
        "номер"
    );
    private static readonly NameSet Reviewer = new(
        "reviewer",
        "inspector",
        "tester",
        "foundby",
        "reporter",
        "person",
        "рецензент",
        "инспектор",
        "тестировщик"
    );
    private static readonly NameSet Prose = new(
        "title",
        "description",
        "summary",
        "comment",
        "comments",
        "note",
        "notes",
        "remark",
        "remarks",
        "date",
        "type",
        "category",
        "severity",
        "priority",
        "location",
        "file",
        "line",
        "описание"
    );

    private static readonly NameSet Classes = new(
        "major",
        "minor",
        "critical",
        "blocker",
        "fixed",
        "valid",
        "confirmed",
        "accepted",
        "duplicate",
        "security",
        "false positive"
    );

    public static Table Open(string path, TableOptions options) =>
        new(path, new(NameSet.Union(Defect, Reviewer)), options);

    /// <summary>The defects of each reviewer, by name.</summary>
    /// <param name="chosen">The reviewers that the user named; none for all.</param>
    public static OrderedDictionary<string, HashSet<string>> Read(Table table, IReadOnlyList<string> chosen)
    {
        var defect = table.Find(Defect);
        var reviewer = table.Find(Reviewer);
        if (table.FindAll(Reviewer).Length != 1)
            return Matrix(table, defect, chosen);

        var firstOther = reviewer == 0 ? 1 : 0;
        var reviews = Pairs(table, defect >= 0 ? defect : firstOther, reviewer);
        if (chosen.FirstOrDefault(name => !reviews.ContainsKey(name)) is { } unknown)
            throw table.Error(InputException.Unknown(unknown, "a reviewer", reviews.Keys));
        return new(
            reviews.Where(review => chosen.Count == 0 || chosen.Contains(review.Key, StringComparer.OrdinalIgnoreCase))
        );
    }

    // A column such as "Major?", or one that says y and n beside columns of ticks, classifies the defects.
    private static List<int> ReviewersIn(Table table, int label)
    {
        var columns = Enumerable
            .Range(0, table.Header.Length)
            .Where(column =>
                column != label
                && !Prose.Has(table.Header[column])
                && (table.Header[column].Length > 0 || !table.HasHeader)
            )
            .ToList();
        bool SaysNo(int column) =>
            table.Sample.Exists(row => row[column].Any(char.IsLetter) && BooleanCell.Read(row[column]) == false);
        var ticked = columns.Count(column => !SaysNo(column));
        var classifying = columns.FindAll(column =>
            table.Header[column].EndsWith('?')
            || Classes.Has(table.Header[column])
            || (SaysNo(column) && ticked >= 2 && ticked * 2 >= columns.Count)
        );
        if (classifying.Count == 0 || columns.Count - classifying.Count < 2)
            return columns;

        var names = Join(classifying.ConvertAll(column => Quote(table.Header[column])));
        table.Options.Terminal.WriteNote(
            $"Left out {names}, as a class of defects and no reviewer; --reviewers chooses the columns."
        );
        return [.. columns.Except(classifying)];
    }

    private static OrderedDictionary<string, HashSet<string>> Pairs(Table table, int defect, int reviewer)
    {
        var reviews = new OrderedDictionary<string, HashSet<string>>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in table.Rows(defect, reviewer))
        {
            if (row[defect].Length == 0 || row[reviewer].Length == 0)
            {
                table.Reject(row.Place, "the defect or the reviewer is missing");
                continue;
            }

            foreach (
                var name in row[reviewer]
                    .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            {
                reviews.TryAdd(name, []);
                reviews[name].Add(row[defect].ToUpperInvariant());
            }
        }

        return reviews;
    }

    private static OrderedDictionary<string, HashSet<string>> Matrix(
        Table table,
        int defect,
        IReadOnlyList<string> chosen
    )
    {
        var label = defect >= 0 || table.Sample.TrueForAll(row => BooleanCell.Read(row[0]) is not null) ? defect : 0;
        var columns =
            chosen.Count > 0 ? [.. chosen.SelectMany(table.RequireColumns).Distinct()] : ReviewersIn(table, label);
        var found = columns.ConvertAll(_ => new HashSet<string>());
        foreach (var row in table.Rows().Where(row => table.IsValid(row, [label, .. columns])))
        {
            var odd = columns.FindIndex(column => BooleanCell.Read(row[column]) is null);
            if (odd >= 0)
                table.Reject(
                    row.Place,
                    $"{Quote(row[columns[odd]])} under {Quote(table.Header[columns[odd]])} is not a mark such as "
                        + "1, x or yes"
                );
            var name = row[label].Length > 0 ? row[label].ToUpperInvariant() : $"\n{row.Line}";
            foreach (
                var (i, _) in columns.Index().Where(column => odd < 0 && BooleanCell.Read(row[column.Item]) == true)
            )
                found[i].Add(name);
        }

        var reviews = new OrderedDictionary<string, HashSet<string>>();
        foreach (var (i, column) in columns.Index())
            reviews[NameOf(table, column)] = found[i];
        return reviews;
    }

    private static string NameOf(Table table, int column) =>
        table.Header[column] is { Length: > 0 } own && table.Header.Count(own) == 1 ? own : $"column {column + 1}";
}
