using StyleReliability.Cli.Reports.Code;
using StyleReliability.Cli.Tables;
using StyleReliability.Models.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class LinearVerb()
    : Verb("linear", "Defects from code measures, fitted on your past modules.", "estimate linear modules.csv")
{
    private static readonly Names Defects = new("defects bugs faults errors fixes дефекты ошибки");
    private static readonly Names Module = new("path module name file модуль");
    private static readonly Names Scanned = new(string.Join(' ', ScanCsv.Predictors.Select(Names.Key)));

    public override Flag Operand =>
        new(
            "FILE",
            "The table of 'scan --format csv', or any with a row for each module, and a column 'defects'; empty cells there are predicted"
        );

    public override IReadOnlyList<Flag> Flags => TableFlags.OfTable;

    public override Outcome Run(Arguments arguments)
    {
        var path = arguments.Operands.FirstOrDefault() ?? throw Arguments.Missing("the table of modules");
        return new(
            TableFlags.Read(new Table(path, Names.Union(Defects, Module, Scanned), TableFlags.Table(arguments)), Fit)
        );
    }

    // A scan's table has many columns besides the model's own. In any other, every column is a predictor.
    private static int[] Predictors(Table table, int defects, int module) =>
        table.FindAll(Scanned) is var own && own.Length == ScanCsv.Predictors.Length
            ? own
            :
            [
                .. Enumerable
                    .Range(0, table.Header.Length)
                    .Where(column =>
                        column != defects
                        && column != module
                        && table.Sample.Exists(row => NumberColumn.IsNumber(row[column]))
                    ),
            ];

    private static ShortReport Fit(Table table)
    {
        var defects = table.Find(Defects);
        var module = table.Find(Module);
        if (defects < 0)
            throw table.Unusable("there is no column 'defects'; add one with the defects that each past module had");
        var predictors = Predictors(table, defects, module);
        var rows = table.Rows(predictors).ToList();
        var columns = Array.ConvertAll(predictors, column => NumberColumn.Read(table, rows, column));
        var known = NumberColumn.Read(table, rows, defects, blank: double.NaN);
        var modules = rows.Select(
                (row, i) =>
                    (
                        Name: module < 0 ? $"line {row.Line}" : row[module],
                        Z: Array.ConvertAll(columns, values => values[i] ?? double.NaN),
                        Defects: known[i]
                    )
            )
            .Where(one => one.Defects is not null && !one.Z.Contains(double.NaN))
            .ToLookup(one => double.IsNaN(one.Defects!.Value));
        var weights = RulesOfThumb.Linear(
            [.. modules[false].Select(one => one.Z)],
            [.. modules[false].Select(one => one.Defects!.Value)]
        );
        var predicted = modules[true]
            .Select(one => (one.Name, Defects: Math.Max(0, one.Z.Zip(weights, (z, weight) => z * weight).Sum())))
            .ToList();
        var named = predictors.Zip(weights, (column, weight) => (Name: table.Header[column], Weight: weight)).ToList();
        var document = new Document("linear")
        {
            new Lead(
                predicted.Count == 0
                    ? $"Fitted on {Counted(modules[false].Count(), "module")}. Add rows with an empty 'defects' cell to predict them."
                    : $"About {Counted(predicted.Sum(one => one.Defects), "defect")} in {Counted(predicted.Count, "module")}, fitted on {modules[false].Count():N0} past ones."
            ),
            new Grid(["Module", ">Defects"], predicted.ConvertAll(one => new[] { one.Name, Digits(one.Defects) })),
            new Grid(["Predictor", ">Weight"], named.ConvertAll(one => new[] { one.Name, Digits(one.Weight) })),
        };
        var predictions = predicted.Select(one => new Map { ["module"] = one.Name, ["defects"] = one.Defects });
        return new(
            document,
            new()
            {
                ["model"] = "linear",
                ["weights"] = Map.Of(named),
                ["predictions"] = predictions,
            }
        );
    }
}
