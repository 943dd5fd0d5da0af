using System.Text.Json;
using StyleReliability.Metrics;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Analyzers.Tests;

/// <summary>The analyzer in a project under <c>App</c>, in a repository with a gate.</summary>
public sealed class GateReviewTests : IDisposable
{
    private const string Settings = """{ "baseline": "known.json", "tolerance": 10 }""";
    private const string Swallowing = "class Sync { void Run() { try { Send(); } catch { } } }";
    private const string Empty = "class Sync { }";

    private readonly Scratch repository = new();

    public void Dispose() => repository.Dispose();

    [Fact]
    public async Task An_accepted_finding_is_a_hint_and_a_new_one_a_warning() =>
        Assert.Equal(
            ["Mail.cs SR2008 Warning", "Sync.cs SR2008 Info"],
            await Analyze(
                Baseline("App/Sync.cs", Swallowing),
                ("App/Sync.cs", Swallowing),
                ("App/Mail.cs", Swallowing.Replace("Sync", "Mail"))
            )
        );

    [Fact]
    public async Task No_severity_that_the_team_has_set_raises_a_hint() =>
        Assert.Equal(
            ["Sync.cs SR2008 Info"],
            await Analyze(
                Baseline("App/Sync.cs", Swallowing),
                ("App/Sync.cs", Swallowing),
                (".editorconfig", "[*.cs]\ndotnet_diagnostic.SR2008.severity = error")
            )
        );

    [Fact]
    public async Task A_suppressed_finding_is_no_hint() =>
        Assert.Empty(
            await Analyze(
                Baseline("App/Sync.cs", Swallowing),
                ("App/Sync.cs", "#pragma warning disable SR2008\n" + Swallowing)
            )
        );

    [Fact]
    public async Task Small_growth_stays_a_hint() =>
        Assert.Equal(
            ["Sync.cs SR2007 Info"],
            await Analyze(Baseline("App/Sync.cs", Complex(20)), ("App/Sync.cs", Complex(22)))
        );

    [Fact]
    public async Task More_is_a_warning_with_the_three_figures()
    {
        var found = await Diagnostics(Settings, Baseline("App/Sync.cs", Complex(20)), ("App/Sync.cs", Complex(23)));

        Assert.Equal(DiagnosticSeverity.Warning, Assert.Single(found).Severity);
        Assert.EndsWith("(was 20, now 23; the baseline allows 22)", found[0].GetMessage(null));
    }

    [Fact]
    public async Task A_finding_is_followed_from_another_file_of_the_project() =>
        Assert.Equal(
            ["Mail.cs SR2008 Info"],
            await Analyze(
                Baseline("App/Sync.cs", Swallowing),
                ("App/Sync.cs", Empty),
                ("App/Mail.cs", Swallowing.Replace("Sync", "Mail"))
            )
        );

    [Theory]
    [InlineData(null, "Info")]
    [InlineData(Empty, "Info")]
    [InlineData(Swallowing, "Warning")]
    public async Task It_is_followed_from_another_project_unless_it_is_still_there(string? leftBehind, string severity)
    {
        if (leftBehind is not null)
            repository.Write("Core/Sync.cs", leftBehind);

        Assert.Equal(
            [$"Sync.cs SR2008 {severity}"],
            await Analyze(Baseline("Core/Sync.cs", Swallowing), ("App/Sync.cs", Swallowing))
        );
    }

    [Fact]
    public async Task The_paths_of_the_baseline_start_at_the_root_of_the_repository()
    {
        repository.Write(".git/HEAD", "");
        (string, string)[] files =
        [
            ("App/stylerel.json", Settings),
            ("App/known.json", Baseline("App/Sync.cs", Swallowing)),
            ("App/Sync.cs", Swallowing),
        ];

        Assert.Equal(
            DiagnosticSeverity.Info,
            Assert.Single(await TestProject.In(repository.Folder, files).AnalyzeAsync()).Severity
        );
    }

    [Theory]
    [InlineData("\"Legacy\"", 0)]
    [InlineData("[\"App/Legacy/*.cs\"]", 0)]
    [InlineData("[\"*.cs\", \"!Sync.cs\"]", 1)]
    [InlineData("\"Other\"", 1)]
    public async Task An_excluded_file_has_no_finding(string patterns, int count) =>
        Assert.Equal(
            count,
            (await Diagnostics($$"""{ "exclude": {{patterns}} }""", "", ("App/Legacy/Sync.cs", Swallowing))).Count
        );

    [Theory]
    [InlineData("Core", DiagnosticSeverity.Info)]
    [InlineData("App", DiagnosticSeverity.Warning)]
    [InlineData("Core/All.slnx", DiagnosticSeverity.Warning)]
    public async Task Code_outside_the_paths_of_the_gate_has_only_hints(string path, DiagnosticSeverity severity) =>
        Assert.Equal(
            severity,
            Assert
                .Single(await Diagnostics($$"""{ "paths": ["{{path}}"] }""", "", ("App/Sync.cs", Swallowing)))
                .Severity
        );

    [Theory]
    [InlineData(@"App\\tests")]
    [InlineData(@"App\tests")]
    public async Task A_backslash_in_a_path_is_a_slash(string path) =>
        Assert.Equal(
            DiagnosticSeverity.Warning,
            Assert
                .Single(await Diagnostics($$"""{ "paths": ["{{path}}"] }""", "", ("App/tests/Sync.cs", Swallowing)))
                .Severity
        );

    [Fact]
    public async Task A_single_backslash_in_a_pattern_is_a_slash() =>
        Assert.Empty(await Diagnostics("""{ "exclude": "App\new" }""", "", ("App/new/Sync.cs", Swallowing)));

    [Fact]
    public async Task The_profile_of_the_gate_applies_beside_its_baseline() =>
        Assert.Empty(
            await Diagnostics(
                """{ "baseline": "known.json", "profile": "relaxed" }""",
                Baseline("App/Sync.cs", Empty),
                ("App/Sync.cs", Complex(20))
            )
        );

    [Fact]
    public async Task What_the_edition_of_the_baseline_could_not_see_is_a_hint() =>
        Assert.Equal(
            ["Dead.cs SR2008 Info", "Sync.cs SR2008 Warning"],
            await Analyze(
                """{ "baselineVersion": 1, "findings": [] }""",
                ("App/Sync.cs", Swallowing),
                ("App/Dead.cs", "class Dead { void Run() { try { Run(); } catch { /* Log(error); */ } } }"),
                (".editorconfig", "[*.cs]\ndotnet_diagnostic.SR3006.severity = none")
            )
        );

    [Fact]
    public async Task A_finding_of_design_is_accepted_too() =>
        Assert.Equal(
            ["Deep.cs SR1007 Info"],
            await Analyze(
                """{ "baselineVersion": 1, "rulesEdition": 3, "findings": [{ "file": "App/Deep.cs", "owner": "C", "rule": "SR1007", "hash": "1", "points": 1 }] }""",
                ("App/Deep.cs", "class A { }\nclass B : A { }\nclass C : B { void Run() { Run(); } }"),
                (
                    ".editorconfig",
                    "[*.cs]\ndotnet_diagnostic.SR1007.severity = warning\nstylerel.max_inheritance_depth = 2"
                )
            )
        );

    [Theory]
    [InlineData("{\n<<<<<<< HEAD", "not valid JSON at line 2")]
    [InlineData("""{ "baselineVersion": 1, "rulesEdition": 99, "findings": [] }""", "update the package")]
    public async Task A_baseline_that_cannot_be_read_is_named_and_accepts_nothing(string baseline, string reason)
    {
        var found = await Diagnostics(Settings, baseline, ("App/Sync.cs", Swallowing));

        Assert.Equal(["SR0001", "SR2008"], found.Select(one => one.Id));
        Assert.Contains(reason, found[0].GetMessage(null));
        Assert.Equal(DiagnosticSeverity.Warning, found[1].Severity);
    }

    [Fact]
    public void One_text_of_the_baseline_is_parsed_once()
    {
        var project = TestProject.In(repository.Folder, ("known.json", Baseline("App/Sync.cs", Swallowing)));
        var file = project.AnalyzerOptions.AdditionalFiles.Single();

        Assert.Same(StoredBaseline.Read(file), StoredBaseline.Read(file));
    }

    // One `if` and a choice of value for each further point, which keeps the method short.
    private static string Complex(int branches) =>
        "class Sync {\nvoid Run() {\nif (IsOff()) Stop();\n"
        + string.Concat(Enumerable.Range(1, branches - 1).Select(i => $"Step{i}(Is{i}() ? a : b);\n"))
        + "}\n}";

    private static string Baseline(string path, string source)
    {
        var settings = SettingsReader.Read(SettingsSource.Empty with { FollowsCode = true });
        var file = new RepositoryFile(path, FileMeasurer.Measure(CSharpSyntaxTree.ParseText(source), settings));
        var findings = file.Findings.Select(finding => finding.ToEntry());
        return JsonSerializer.Serialize(
            new
            {
                baselineVersion = 1,
                rulesEdition = Edition.Current.Number,
                findings,
            },
            JsonSerializerOptions.Web
        );
    }

    private async Task<IEnumerable<string>> Analyze(string baseline, params (string, string)[] files) =>
        (await Diagnostics(Settings, baseline, files)).Select(one =>
            $"{Path.GetFileName(one.Location.SourceTree.FilePath)} {one.Id} {one.Severity}"
        );

    private Task<List<Diagnostic>> Diagnostics(
        string settings,
        string baseline,
        params (string Path, string Text)[] files
    )
    {
        foreach (var (path, text) in files)
            repository.Write(path, text);
        return TestProject
            .In(repository.Folder, [("stylerel.json", settings), ("known.json", baseline), .. files])
            .AnalyzeAsync();
    }
}
