using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Counting;

/// <summary>Reads a row for each defect, with a column of marks for each reviewer.</summary>
internal sealed class ReviewMatrix(Table table, RowSelection selection)
{
    // Where more of a column's cells are no marks, it is the column that is wrong.
    private const double MaxOddShare = 0.25;
    private const int MaxNamed = 30;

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

    /// <summary>Whether the heading is of a column that only describes a defect.</summary>
    public static bool Describes(string heading) => Prose.Has(heading);

    /// <param name="defect">The column that names the defects, or -1.</param>
    /// <param name="chosen">The reviewers that the user named; none for all.</param>
    public OrderedDictionary<string, HashSet<string>> Read(int defect, IReadOnlyList<string> chosen)
    {
        var label = defect >= 0 || table.Sample.TrueForAll(row => BooleanCell.Read(row[0]) is not null) ? defect : 0;
        var columns = chosen.Count > 0 ? [.. chosen.SelectMany(table.RequireColumns).Distinct()] : Reviewers(label);
        table.Reading.Use(new("defect"), label);
        table.Reading.Use(new("reviewer", "--reviewers NAMES"), columns);
        var reviews = new OrderedDictionary<string, HashSet<string>>(
            columns.Select(column => KeyValuePair.Create(NameOf(column), new HashSet<string>()))
        );
        foreach (
            var row in selection.Rows().Where(row => table.IsValid(row, [label, .. columns]) && HasMarks(row, columns))
        )
        {
            var finders = columns.FindAll(column => BooleanCell.Read(row[column]) == true).ConvertAll(NameOf);
            var name = row[label].Length > 0 ? row[label].ToUpperInvariant() : $"\n{row.Number}";
            finders.ForEach(finder => reviews[finder].Add(name));
            if (finders.Count == 0)
                table.Skip(row, ReviewTable.NotFound);
            else
                ReviewTable.Explain(table, row, row[label], finders);
        }

        return reviews;
    }

    private bool HasMarks(Row row, List<int> columns)
    {
        var odd = columns.FirstOrDefault(column => BooleanCell.Read(row[column]) is null, -1);
        if (odd >= 0)
            table.Reject(row.Place, $"{Quote(row[odd])} under {table.NameOf(odd)} is not a mark such as 1, x or yes");
        return odd < 0;
    }

    private List<int> Reviewers(int label)
    {
        var columns = table.Columns.Except([label, .. selection.Columns]).Where(MayBeReviewer).ToList();
        var others = columns.FindAll(HoldsOtherValues);
        columns = WithoutClasses([.. columns.Except(others)]);
        if (others.Count == 0)
            return columns;
        var names = string.Join(',', columns.Take(MaxNamed).Select(table.OptionValueOf));
        throw table.Error(
            $"{table.NameOf(others[0])} holds {table.Profile(others[0]).Description}, which are no marks such as 1, x or yes; "
                + $"if it is no reviewer, name those that are, as with {Typed("--reviewers", names.Length > 0 ? names : "NAMES")}. "
                + "If each row is one find, name the column of who made it with --reviewer-column NAME"
        );
    }

    private bool MayBeReviewer(int column)
    {
        var values = table.Profile(column);
        var isFreeText = values is { IsEmpty: false, IsCategorical: false, IsNumeric: false };
        return !isFreeText && !Describes(table.Header[column]) && (table.Header[column].Length > 0 || !table.HasHeader);
    }

    private bool HoldsOtherValues(int column) =>
        table.Survey.Count(row => BooleanCell.Read(row[column]) is null)
        > Math.Max(1, MaxOddShare * table.Survey.Count);

    // A column such as "Major?", or one that says y and n beside columns of ticks, classifies the defects.
    private List<int> WithoutClasses(List<int> columns)
    {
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
        table.Note($"Left out {names}, as a class of defects and no reviewer; --reviewers chooses the columns.");
        return [.. columns.Except(classifying)];
    }

    private string NameOf(int column) =>
        table.Header[column] is { Length: > 0 } own && table.Header.Count(own) == 1 ? own : $"column {column + 1}";
}
