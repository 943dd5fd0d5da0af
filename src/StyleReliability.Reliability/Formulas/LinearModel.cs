using StyleReliability.Input.Tables;
using StyleReliability.Models.Counting;

namespace StyleReliability.Reliability.Formulas;

/// <param name="Fitted">How many past modules the weights come from.</param>
internal sealed record LinearResult(
    int Fitted,
    List<(string Predictor, double Weight)> Weights,
    List<(string Module, double Defects)> Predictions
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

    private static readonly NameSet Defects = new("defects", "bugs", "faults", "errors", "fixes", "дефекты", "ошибки");
    private static readonly NameSet ModuleName = new("path", "module", "name", "file", "модуль");
    private static readonly NameSet Scanned = new(ScanPredictors);

    public static LinearResult Run(string path, TableOptions options) =>
        ModelErrors.InTable(new Table(path, new(NameSet.Union(Defects, ModuleName, Scanned)), options), Fit);

    private static LinearResult Fit(Table table)
    {
        if (table.Find(Defects) < 0)
            throw table.Error("there is no column 'defects'; add one with the defects that each past module had");
        var predictors = Predictors(table);
        var modules = Modules(table, predictors).ToList();
        var past = modules.FindAll(module => !module.IsNew);
        var weights = RulesOfThumb.Linear(
            past.ConvertAll(module => module.Measures),
            past.ConvertAll(module => module.Defects)
        );
        double Predict(Module module) => Math.Max(0, module.Measures.Zip(weights, (z, weight) => z * weight).Sum());
        return new(
            past.Count,
            [.. predictors.Select(column => table.Header[column]).Zip(weights)],
            [.. modules.Where(module => module.IsNew).Select(module => (module.Name, Predict(module)))]
        );
    }

    // A scan's table has many columns besides the model's own. In any other, every column of numbers is a predictor.
    private static int[] Predictors(Table table)
    {
        var own = table.FindAll(Scanned);
        if (own.Length == ScanPredictors.Length)
            return own;
        var others = Enumerable.Range(0, table.Header.Length).Except([table.Find(Defects), table.Find(ModuleName)]);
        return [.. others.Where(column => table.Sample.Exists(row => NumberColumn.IsNumber(row[column])))];
    }

    private static IEnumerable<Module> Modules(Table table, int[] predictors)
    {
        var rows = table.Rows(predictors).ToList();
        var columns = Array.ConvertAll(predictors, column => NumberColumn.Read(table, rows, column));
        var defects = NumberColumn.Read(table, rows, table.Find(Defects), blank: double.NaN);
        var name = table.Find(ModuleName);
        foreach (var (i, row) in rows.Index())
        {
            if (defects[i] is not { } count || Array.Exists(columns, values => values[i] is null))
                continue;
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
