using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Razor;
using static StyleReliability.Metrics.Tests.Rating.MadeUpBodies;

namespace StyleReliability.Metrics.Tests.Rules;

public class BorderlineTests
{
    private static readonly string JustTooComplex = Conditions(17);

    [Theory]
    [InlineData(16, false)]
    [InlineData(22, false)]
    [InlineData(23, true)]
    public void Complexity_is_a_warning_from_one_and_a_half_times_the_limit(int conditions, bool warns) =>
        Assert.Equal(SeverityIf(warns), Find("SR2007", Conditions(conditions)).Severity);

    [Theory]
    [InlineData(44, false)]
    [InlineData(45, true)]
    public void Length_is_too(int statements, bool warns) =>
        Assert.Equal(SeverityIf(warns), Find("SR1001", Lines(statements, _ => "count++;")).Severity);

    [Theory]
    [InlineData(5, false)]
    [InlineData(6, true)]
    public void Nesting_is_too(int depth, bool warns) =>
        Assert.Equal(SeverityIf(warns), Find("SR2006", Lines(depth, _ => "if (on)") + " F();").Severity);

    [Fact]
    public void The_rows_of_a_table_do_not_make_a_warning()
    {
        var body = Lines(35, _ => "count++;") + Lines(20, row => $"map.Add({row});");

        Assert.Equal(Severity.Suggestion, Find("SR1001", body).Severity);
    }

    [Fact]
    public void A_suggestion_costs_its_points() => Assert.Equal(0.5m, Find("SR2007", JustTooComplex).Points);

    [Theory]
    [InlineData("stylerel.max_cognitive_complexity", "15")]
    [InlineData("stylerel.preset", "strict")]
    [InlineData("dotnet_analyzer_diagnostic.severity", "warning")]
    [InlineData("dotnet_analyzer_diagnostic.category-structure.severity", "warning")]
    public void What_a_team_set_stays_a_warning(string key, string value) =>
        Assert.Equal(Severity.Warning, Find("SR2007", JustTooComplex, Setting(key, value)).Severity);

    [Fact]
    public void Another_rules_limit_changes_nothing() =>
        Assert.Equal(
            Severity.Suggestion,
            Find("SR2007", JustTooComplex, Setting("stylerel.max_nesting", "4")).Severity
        );

    [Theory]
    [InlineData(ReportDiagnostic.Warn, "Warning")]
    [InlineData(ReportDiagnostic.Error, "Error")]
    [InlineData(ReportDiagnostic.Hidden, "Silent")]
    [InlineData(ReportDiagnostic.Default, "Suggestion")]
    public void A_severity_by_id_holds_for_every_finding(ReportDiagnostic set, string severity)
    {
        var source = SettingsSource.Empty with { SeverityOf = _ => set };

        Assert.Equal(severity, Find("SR2007", JustTooComplex, source).Severity.ToString());
    }

    [Theory]
    [InlineData(17, "Suggestion")]
    [InlineData(23, "Error")]
    public void Warnings_as_errors_raises_only_the_warnings(int conditions, string severity)
    {
        var source = SettingsSource.Empty with { IsWarningAnError = _ => true };

        Assert.Equal(severity, Find("SR2007", Conditions(conditions), source).Severity.ToString());
    }

    [Fact]
    public void A_suppressed_finding_stays_suppressed() =>
        Assert.Empty(
            Code.Members($"#pragma warning disable SR2007, SR1001\nvoid M() {{\n{JustTooComplex}\n}}").Findings
        );

    [Fact]
    public void Markup_is_a_suggestion_however_complex()
    {
        var markup = Lines(50, i => $"@if (Shows{i}) {{ <p>Row</p> }}");
        var view = new RazorPage("List.razor", markup, Code.With(), default).Read();

        var finding = Code.File(view.CSharp).Findings.Single(one => one.Rule == "SR2007");

        Assert.Equal(Severity.Suggestion, finding.Severity);
    }

    [Theory]
    [InlineData("namespace Shop.Examples.Carts; class C { void M() { BODY } }", false)]
    [InlineData("namespace Samples; class C { void M() { BODY } }", true)]
    [InlineData("namespace Lab.SamplesOfBlood; class C { void M() { BODY } }", true)]
    [InlineData("// Taken from https://example.org/sort\nclass C { void M() { BODY } }", false)]
    [InlineData("// Fees are taken from the basket.\nclass C { void M() { BODY } }", true)]
    [InlineData("class C { [Fact] void M() { BODY } }", false)]
    [InlineData("class C { unsafe void M() { BODY } }", false)]
    public void So_are_tests_examples_borrowed_code_and_unsafe_methods(string source, bool warns)
    {
        var file = Code.File(source.Replace("BODY", Conditions(30)));

        Assert.Equal(SeverityIf(warns), file.Findings.Single(one => one.Rule == "SR2007").Severity);
    }

    [Theory]
    [InlineData("Command# = Create(() => { Run(#); });")]
    [InlineData("if (kind == #) return;")]
    public void Callbacks_of_one_step_and_early_exits_count_once_towards_a_warning(string pair) =>
        Assert.Equal(Severity.Suggestion, Find("SR1001", Lines(30, i => pair.Replace("#", $"{i}"))).Severity);

    [Fact]
    public void So_does_each_short_case_of_a_switch()
    {
        var cases = Lines(20, i => $"case {i}:\nWrite({i});\nWrite(key);\nWrite(value);\nbreak;");

        Assert.Equal(Severity.Suggestion, Find("SR1001", $"switch (kind) {{ {cases} }}").Severity);
    }

    private static Severity SeverityIf(bool warns) => warns ? Severity.Warning : Severity.Suggestion;

    private static SettingsSource Setting(string key, string value) =>
        new(new Dictionary<string, string> { [key] = value }, _ => null);

    private static Finding Find(string rule, string body, SettingsSource source = null)
    {
        var tree = CSharpSyntaxTree.ParseText($"class C {{ void M() {{\n{body}\n}} }}");
        var file = FileMeasurer.Measure(tree, SettingsReader.Read(source ?? SettingsSource.Empty));
        return file.Findings.Single(finding => finding.Rule == rule);
    }
}
