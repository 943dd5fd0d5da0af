using StyleReliability.Input.Tables;
using StyleReliability.Models;
using StyleReliability.Models.Counting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Formulas;

internal sealed record LinearRequest(string Path, TableOptions Table)
{
    public string? DefectsColumn { get; init; }

    /// <summary>The columns that the user named; none to let the table decide.</summary>
    public IReadOnlyList<string> Predictors { get; init; } = [];
}

/// <param name="Fitted">How many past modules the weights come from.</param>
internal sealed record LinearResult(
    int Fitted,
    List<(string Predictor, double Weight)> Weights,
    List<(string Module, double Defects)> Predictions,
    TableSummary Table
)
{
    public double Total => Predictions.Sum(prediction => prediction.Defects);
}

/// <summary>
/// Fits defects to code measures on a table of past modules, and predicts those whose defects are blank.
/// </summary>
internal static class LinearModel
{
    /// <summary>The model's own columns in a scan's table.</summary>
    public static readonly string[] ScanPredictors =
    [
        "conditionComplexity",
        "branches",
        "calls",
        "arithmetic",
        "assignments",
        "comments",
    ];

    /// <summary>Its other two, which part the calls. The tables of earlier releases lack them.</summary>
    public static readonly string[] CallPredictors = ["systemCalls", "inputOutput"];

    private static readonly NameSet Defects = new("defects", "bugs", "faults", "errors", "fixes", "дефекты", "ошибки");
    private static readonly NameSet ModuleName = new("path", "module", "name", "file", "модуль");
    private static readonly NameSet RowNumber = new("id", "no", "number", "row", "index", "#");
    private static readonly NameSet Scanned = new(ScanPredictors);

    public static LinearResult Run(LinearRequest request) =>
        ModelErrors.InTable(
            new Table(request.Path, new(NameSet.Union(Defects, ModuleName, Scanned)), request.Table),
            table => Fit(table, request)
        );

    private static LinearResult Fit(Table table, LinearRequest request)
    {
        table.LoadAll();
        var defects = request.DefectsColumn is { } named ? table.RequireColumns(named)[0] : table.Find(Defects);
        if (defects < 0)
            throw table.Error(
                "there is no column 'defects' with the defects that each past module had; add one, or name it with --defects-column NAME"
            );
        int[] predictors =
            request.Predictors.Count > 0
                ? [.. request.Predictors.SelectMany(table.RequireColumns).Distinct()]
                : Predictors(table, defects);
        var modules = Modules(table, defects, predictors).ToList();
        var past = modules.FindAll(module => !module.IsNew);
        var weights = Weights(table, past, predictors, mayDropCalls: request.Predictors.Count == 0);
        table.Reading.Use(new("defects", "--defects-column NAME"), defects);
        table.Reading.Use(new("predictor", "--predictors NAMES"), predictors[..weights.Length]);
        table.Reading.Use(new("module"), table.Find(ModuleName));
        double Predict(Module module) => Math.Max(0, module.Measures.Zip(weights, (z, weight) => z * weight).Sum());
        return new(
            past.Count,
            [.. predictors.Select(column => table.Header[column]).Zip(weights)],
            [.. modules.Where(module => module.IsNew).Select(module => (module.Name, Predict(module)))],
            table.Summary
        );
    }

    // A table that could be fitted on six predictors still can, where it has too little to tell eight apart.
    private static double[] Weights(Table table, List<Module> past, int[] predictors, bool mayDropCalls)
    {
        double[] Fit(int count) =>
            RulesOfThumb.Linear(
                past.ConvertAll(module => module.Measures[..count]),
                past.ConvertAll(module => module.Defects)
            );
        try
        {
            return Fit(predictors.Length);
        }
        catch (ModelInputException) when (mayDropCalls && IsScan(table) && predictors.Length > ScanPredictors.Length)
        {
            table.Note($"Left out {Join(CallPredictors)}, as the past modules are too few or too alike to weigh them.");
            return Fit(ScanPredictors.Length);
        }
    }

    private static bool IsScan(Table table) => table.FindAll(Scanned).Length == ScanPredictors.Length;

    // A scan's table has many columns besides the model's own. In any other, every column of numbers is a predictor,
    // but for the numbers of the rows.
    private static int[] Predictors(Table table, int defects)
    {
        if (IsScan(table))
            return [.. table.FindAll(Scanned), .. table.FindAll(new(CallPredictors))];
        bool NumbersRows(int column) =>
            table.Profile(column).IsConsecutive && (table.Header[column] == "" || RowNumber.Has(table.Header[column]));
        var others = table.Columns.Except([defects, table.Find(ModuleName)]);
        return [.. others.Where(column => table.Profile(column).IsNumeric && !NumbersRows(column))];
    }

    private static IEnumerable<Module> Modules(Table table, int defectsColumn, int[] predictors)
    {
        var rows = table.Rows(predictors).ToList();
        var columns = Array.ConvertAll(predictors, column => NumberColumn.Read(table, rows, column));
        var defects = NumberColumn.Read(table, rows, defectsColumn, blank: double.NaN);
        var name = table.Find(ModuleName);
        foreach (var (i, row) in rows.Index())
        {
            if (defects[i] is not { } count || Array.Exists(columns, values => values[i] is null))
                continue;
            table.Reading.Explain(
                row.Place,
                double.IsNaN(count) ? "a module to predict" : $"a past module with {CountOf(count, "defect")}"
            );
            yield return new(
                name < 0 ? $"line {row.Line}" : row[name],
                Array.ConvertAll(columns, values => values[i]!.Value),
                count
            );
        }
    }

    private sealed record Module(string Name, double[] Measures, double Defects)
    {
        public bool IsNew => double.IsNaN(Defects);
    }
}
