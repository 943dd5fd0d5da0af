namespace StyleReliability.Analyzers.Tests;

public class DesignAnalyzerTests
{
    private static readonly (string, string) Chain = (
        "Chain.cs",
        "class A { }\nclass B : A { }\nclass C : B { }\nclass D : C { }\nclass E : D { }\nclass F : "
            + "E { }\nclass G : F { }"
    );

    [Fact]
    public async Task The_rules_are_off_until_given_a_severity() =>
        Assert.Empty(await TestProject.Of(Chain).AnalyzeAsync());

    [Fact]
    public async Task A_severity_turns_one_on()
    {
        var found = Assert.Single(
            await TestProject.Of(Chain, Settings("dotnet_diagnostic.SR1007.severity = error")).AnalyzeAsync()
        );

        Assert.Equal(
            ("SR1007", Microsoft.CodeAnalysis.DiagnosticSeverity.Error, 6),
            (found.Id, found.Severity, found.Location.GetLineSpan().StartLinePosition.Line)
        );
    }

    [Fact]
    public async Task A_partial_type_is_judged_whole_and_once()
    {
        var project = TestProject.Of(
            ("Extra.cs", "partial class Till { void Open() => System.Console.Beep(); }"),
            ("Till.cs", "partial class Till { void Shut() => System.GC.Collect(); }"),
            Settings("dotnet_diagnostic.SR1005.severity = warning\nstylerel.max_coupling = 1")
        );

        var found = Assert.Single(await project.AnalyzeAsync());

        Assert.StartsWith("'Till' uses 2 other types", found.GetMessage(null));
        Assert.EndsWith("Till.cs", found.Location.SourceTree.FilePath);
    }

    private static (string, string) Settings(string lines) => (".editorconfig", $"root = true\n[*.cs]\n{lines}\n");
}
