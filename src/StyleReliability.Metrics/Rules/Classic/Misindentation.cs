using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class Misindentation() : ClassicRule(Category.Readability, 4, "Misindented lines", 0.05m)
{
    private const decimal MaxPoints = 3;

    public override double ClassicPoints(IReadOnlyList<Finding> cases, int population) =>
        Math.Min((double)MaxPoints, base.ClassicPoints(cases, population));

    public override void Check(SourceFile file, FindingCollector report)
    {
        var packed = SeveralStatements.Extras(file).SelectMany(line => line).ToList();
        var firstOfProse = packed.Count * 2 > file.StatementStarts.Count ? packed[0] : null;
        if ((FirstOfFlatFile(file) ?? firstOfProse) is { } first)
        {
            report.Add(
                first.GetFirstToken().Span,
                "This file is not indented, or is packed like prose; lay it out by its structure",
                MaxPoints / Points
            );
            return;
        }

        foreach (var block in IndentedStatements(file).GroupBy(line => line.Statement.Parent))
        {
            var usual = block
                .Where(line => line.Depth > 0)
                .GroupBy(line => line.Depth)
                .OrderByDescending(same => same.Count())
                .FirstOrDefault()
                ?.Key;
            foreach (var (statement, _) in block.Where(line => line.Depth is not null && line.Depth != usual))
            {
                report.Add(
                    statement.GetFirstToken().Span,
                    "This line is not indented like its block; line it up",
                    1,
                    statement.Span
                );
            }
        }
    }
}
