using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Tests.Measuring;

/// <summary>Made-up code in the shapes on which rules go wrong, each with its right answer in expected.csv.</summary>
public class ScannerFieldCaseTests : ScannerTestBase
{
    private static readonly Lazy<Scan> Scanned = new(() => ScanPath(Repository.Fixture("findings")));

    private static readonly List<string[]> Answers = Repository.Rows(Repository.Fixture("findings/expected.csv"));

    public static TheoryData<string, string, string> RuleCases
    {
        get
        {
            var cases = new TheoryData<string, string, string>();
            foreach (var row in Answers.Where(IsAboutARule))
                cases.Add(row[0], row[1], row[2]);
            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(RuleCases))]
    public void A_rule_reports_the_expected_lines(string path, string rule, string lines)
    {
        var findings = FindingsIn(path).Where(finding => finding.Rule == rule);

        Assert.Equal(lines, string.Join(' ', findings.Select(finding => finding.Start.Line)));
    }

    [Fact]
    public void A_state_machine_costs_a_bounded_number_of_points()
    {
        var most = Repository.Number(Answer("StateMachine.cs", "points at most"));

        Assert.InRange(FindingsIn("StateMachine.cs").Sum(finding => (double)finding.Points), 1, most);
    }

    [Fact]
    public void A_call_of_an_overload_is_no_recursion()
    {
        var cognitive = FileAt("Overload.cs").Measure.Procedures.Max(procedure => procedure.Cognitive);

        Assert.Equal(Repository.Number(Answer("Overload.cs", "cognitive")), cognitive);
    }

    [Fact]
    public void A_script_has_no_syntax_error()
    {
        var line = FileAt("script.cs").SyntaxError;

        Assert.Equal(Answer("script.cs", "syntax error line"), line is null ? "none" : $"{line}");
    }

    [Fact]
    public void Every_answer_that_is_not_about_a_rule_has_its_own_test() =>
        Assert.Equal(
            ["StateMachine.cs", "Overload.cs", "script.cs"],
            Answers.Where(row => !IsAboutARule(row)).Select(row => row[0])
        );

    private static bool IsAboutARule(string[] row) => row[1].StartsWith("SR", StringComparison.Ordinal);

    private static string Answer(string path, string measure) =>
        Answers.Single(row => row[0] == path && row[1] == measure)[2];

    private static ScannedFile FileAt(string path) => Scanned.Value.Files.Single(file => file.Path == path);

    // A file that is skipped, as a migration is, has no findings.
    private static IEnumerable<Finding> FindingsIn(string path) =>
        Scanned.Value.Skipped.Exists(file => file.Path == path) ? [] : FileAt(path).Measure.Findings;
}
