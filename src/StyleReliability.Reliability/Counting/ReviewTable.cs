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

    private static readonly NameSet Found = new("found", "detected", "caught", "seen", "найден");
    private static readonly SkipReason OtherReviewers = new("rows of other reviewers");

    public static SkipReason NotFound { get; } = new("rows without a find");

    public static Table Open(string path, TableOptions options) =>
        new(path, new(NameSet.Union(Defect, Reviewer)), options);

    /// <summary>The defects of each reviewer, by name.</summary>
    public static OrderedDictionary<string, HashSet<string>> Read(Table table, RecaptureRequest request)
    {
        table.LoadAll();
        var selection = new RowSelection(table, request.Conditions);
        var defect = Named(table, request.DefectColumn) ?? table.Find(Defect);
        var reviewer = Named(table, request.ReviewerColumn) ?? (table.FindAll(Reviewer) is [var only] ? only : -1);
        if (reviewer < 0)
            return new ReviewMatrix(table, selection).Read(defect, request.Reviewers);

        var reviews = Pairs(
            table,
            selection,
            (defect >= 0 ? defect : GuessDefect(table, reviewer), reviewer),
            request.Reviewers
        );
        if (request.Reviewers.FirstOrDefault(name => !reviews.ContainsKey(name)) is { } unknown)
            throw table.Error(
                InputException.Unknown(unknown, "a reviewer", table.Profile(reviewer).Values.Select(value => value.Key))
            );
        NoteUnusedColumns(table);
        return reviews;
    }

    public static void Explain(Table table, Row row, string defect, IReadOnlyList<string> finders)
    {
        if (TableReading.Shows(row.Place))
            table.Reading.Explain(
                row.Place,
                $"{(defect.Length > 0 ? Quote(defect) : "a defect")} found by {Join(finders)}"
            );
    }

    private static int? Named(Table table, string? name) => name is null ? null : table.RequireColumns(name)[0];

    // A row's own number would make every find a defect of its own, unless a row lists all who made it.
    private static int GuessDefect(Table table, int reviewer)
    {
        var others = table.Columns.Where(column => column != reviewer).ToList();
        var listsFinders = table.Profile(reviewer).Any(cell => cell.Contains(';'));
        var column = others.FirstOrDefault(
            other => listsFinders || !table.Profile(other).IsConsecutive,
            reviewer == 0 ? 1 : 0
        );
        if (others.Count > 1)
            table.Note($"Took {table.NameOf(column)} to name the defects; --defect-column names another.");
        return column;
    }

    private static OrderedDictionary<string, HashSet<string>> Pairs(
        Table table,
        RowSelection selection,
        (int Defect, int Reviewer) columns,
        IReadOnlyList<string> chosen
    )
    {
        var (defect, reviewer) = columns;
        var found = table.FindAll(Found).FirstOrDefault(column => table.Profile(column).IsYesOrNo, -1);
        table.Reading.Use(new("defect", "--defect-column NAME"), defect);
        table.Reading.Use(new("reviewer", "--reviewer-column NAME"), reviewer);
        table.Reading.Use(new("whether it was found"), found);
        var reviews = new OrderedDictionary<string, HashSet<string>>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in selection.Rows(defect, reviewer))
        {
            var names = row[reviewer]
                .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            var finders = Array.FindAll(names, name =>
                chosen.Count == 0 || chosen.Contains(name, StringComparer.OrdinalIgnoreCase)
            );
            if (row[defect].Length == 0 || names.Length == 0)
                table.Reject(row.Place, "the defect or the reviewer is missing");
            else if (finders.Length == 0)
                table.Skip(row, OtherReviewers);
            else if (found >= 0 && BooleanCell.Read(row[found]) == false)
                table.Skip(row, NotFound);
            else
                Add(row, finders);
        }

        return reviews;

        void Add(Row row, string[] finders)
        {
            Explain(table, row, row[defect], finders);
            foreach (var name in finders)
            {
                reviews.TryAdd(name, []);
                reviews[name].Add(row[defect].ToUpperInvariant());
            }
        }
    }

    // A status or a flag may say that a row is no defect, or no find.
    private static void NoteUnusedColumns(Table table)
    {
        var unused = table.Columns.Where(column =>
            table.Reading.RoleOf(column) is null
            && !ReviewMatrix.Describes(table.Header[column])
            && table.Profile(column) is { IsCategorical: true, IsConstant: false, HoldsDates: false }
        );
        foreach (var column in unused)
            table.Note(
                $"Counted the rows whatever {table.NameOf(column)} says ({table.Profile(column).Quoted}); --where counts only some."
            );
    }
}
