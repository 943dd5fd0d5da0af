namespace StyleReliability.Metrics.Catalog;

/// <summary>One row of the book's tables: how many cases were found, and the points that they come to.</summary>
internal sealed record ClassicRow(int Item, string Title, string? Rule, int Cases, double Points);

/// <summary>β, α and γ of Chekal and Chichev (2012, section 4.3.4), with the points behind them.</summary>
internal sealed record ClassicMeasures(IReadOnlyList<ClassicRow> Structure, IReadOnlyList<ClassicRow> Readability)
{
    private const int GammaItems = 10;
    private const int FormatLabelItem = 11;
    private const int BetaItem = 10;
    private const double BetaWeight = 3;

    public double Beta => Spread(Structure.Select(row => row.Points));

    public double Gamma => Spread(Readability.Take(GammaItems).Select(row => row.Points));

    /// <summary>μ over procedure lengths in statements; <see langword="null"/> when there is no statement.</summary>
    public static double? Mu(IReadOnlyCollection<int> lengths, int idealLength)
    {
        double total = 0,
            longest = 0;
        foreach (var length in lengths)
        {
            total = total + length;
            longest = Math.Max(longest, length);
        }
        return total == 0 ? null : 1 - (Math.Abs(total / lengths.Count - idealLength) / 100 + longest / (2 * total));
    }

    /// <summary>Σx / (2‖x‖), and 0 when there are no points.</summary>
    public static double Spread(IEnumerable<double> points)
    {
        var values = points.ToList();
        var norm = Math.Sqrt(values.Sum(value => value * value));
        return norm == 0 ? 0 : values.Sum() / (2 * norm);
    }

    public static ClassicMeasures Measure(IReadOnlyCollection<FileMeasure> files)
    {
        var findings = files.SelectMany(file => file.Findings).ToLookup(finding => finding.Rule);
        var structure = Table(
            Category.Structure,
            new ClassicRow(FormatLabelItem, "Fortran FORMAT label inside a jump", null, 0, 0)
        );
        var beta = Spread(structure.Select(row => row.Points));
        return new(
            structure,
            Table(Category.Readability, new ClassicRow(BetaItem, "Three times β", null, 0, BetaWeight * beta))
        );

        List<ClassicRow> Table(Category category, ClassicRow withoutRule) =>
            [
                .. RuleCatalog
                    .Classic.Where(rule => rule.Category == category)
                    .Select(Row)
                    .Append(withoutRule)
                    .OrderBy(row => row.Item),
            ];

        ClassicRow Row(Rule rule)
        {
            var cases = findings[rule.Id].ToList();
            var population = files.Sum(file => file.Populations.TryGetValue(rule.Id, out var count) ? count : 0);
            return new(rule.ClassicItem, rule.Title, rule.Id, cases.Count, rule.ClassicPoints(cases, population));
        }
    }
}
