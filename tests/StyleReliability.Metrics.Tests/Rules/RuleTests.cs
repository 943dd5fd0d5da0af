using System.Text.RegularExpressions;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Tests.Rules;

/// <summary>Checks that one rule reports the spans marked <c>[|like this|]</c> in a source, and no others.</summary>
public abstract class RuleTests(string id)
{
    /// <summary>The source is the body of <c>void M(int count, bool on)</c>.</summary>
    protected Reported InBody(string marked, params string[] settings) =>
        InType($"void M(int count, bool on)\n{{\n    {marked.Replace("\n", "\n    ")}\n}}", settings);

    /// <summary>The source is the members of <c>class C</c>.</summary>
    protected Reported InType(string marked, params string[] settings) =>
        InFile($"class C\n{{\n{marked}\n}}", settings);

    protected Reported InFile(string marked, params string[] settings)
    {
        var source = Regex.Replace(marked, @"\[\||\|\]", "");
        var file = Code.For(id, source, settings);
        var findings = file.Findings.Where(finding => finding.Rule == id).ToList();
        Assert.Equal(marked, Marked(source, findings));

        // Each message says what is wrong, and then what to do.
        Assert.All(findings, finding => Assert.Matches(@"\S; \w", finding.Message));
        return new(findings, file);
    }

    protected static string Times(int count, string line) => string.Concat(Enumerable.Repeat(line + "\n", count));

    private static string Marked(string source, List<Finding> findings)
    {
        var starts = findings.Select(finding => (At: finding.Span.Start, Mark: "[|"));
        var ends = findings.Select(finding => (At: finding.Span.End, Mark: "|]"));
        foreach (var (at, mark) in starts.Concat(ends).OrderByDescending(item => item.At))
        {
            source = source.Insert(at, mark);
        }

        return source;
    }

    /// <summary>What the rule reported, for further checks.</summary>
    protected sealed class Reported
    {
        private readonly List<Finding> findings;
        private readonly FileMeasure file;

        internal Reported(List<Finding> findings, FileMeasure file)
        {
            this.findings = findings;
            this.file = file;
        }

        public Reported Costs(double points)
        {
            Assert.Equal((decimal)points, findings.Sum(finding => finding.Points));
            return this;
        }

        public Reported Says(string text)
        {
            Assert.Contains(text, findings[0].Message);
            return this;
        }

        /// <summary>The rule's row in the book's tables.</summary>
        public void ScoresInTheBook(double points)
        {
            var tables = ClassicMeasures.Measure([file]);
            var row = tables.Structure.Concat(tables.Readability).Single(one => one.Rule == findings[0].Rule);
            Assert.Equal(points, row.Points, 9);
        }
    }
}
