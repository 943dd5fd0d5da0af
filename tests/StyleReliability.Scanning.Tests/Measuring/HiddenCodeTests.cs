using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Tests.Measuring;

public class HiddenCodeTests : ScannerTestBase
{
    private static readonly string Rest = ClassWithEmptyCatch("Rest");

    [Fact]
    public void A_comment_that_never_ends_hides_code() => Assert.NotNull(CauseIn("/* note\n" + Rest));

    [Theory]
    [InlineData("@\"")]
    [InlineData("$@\"")]
    [InlineData("\"\"\"")]
    [InlineData("$$\"\"\"")]
    public void A_string_that_never_ends_hides_code(string opening) =>
        Assert.NotNull(CauseIn($"class A {{ string s = {opening}\n{Rest}"));

    [Fact]
    public void A_merge_conflict_hides_its_second_side() =>
        Assert.NotNull(CauseIn($"<<<<<<< ours\nclass A {{ }}\n=======\n{Rest}>>>>>>> theirs\n"));

    [Fact]
    public void An_if_without_its_endif_hides_code() => Assert.NotNull(CauseIn("#if OLD\n" + Rest));

    [Fact]
    public void A_brace_that_ends_a_method_early_hides_its_rest() =>
        Assert.NotNull(CauseIn("class A { void M() { } try { Run(); } catch { } } }"));

    [Theory]
    [InlineData("$if$ ($version$ >= 3.5) int x; $endif$")]
    [InlineData("{% if (a) %} int x; {% endif %}")]
    public void The_conditions_of_a_template_hide_nothing(string member) =>
        Assert.Null(CauseIn($"class A {{ {member} }}"));

    [Fact]
    public void A_pointer_of_Git_LFS_hides_the_file() =>
        Assert.NotNull(CauseIn("version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"));

    [Fact]
    public void A_Razor_file_with_a_syntax_error_was_misread() =>
        Assert.NotNull(HiddenCode.FindCause(ScanFile("A.razor", "<p></p>") with { SyntaxError = 1 }));

    [Fact]
    public void The_placeholders_of_a_template_hide_nothing() =>
        Assert.Null(CauseIn($"using $rootnamespace$.Core;\nnamespace $safeprojectname$\n{{\n{Rest}}}"));

    [Fact]
    public void A_missing_brace_hides_nothing() => Assert.Null(CauseIn("class A { void M() { Run(); "));

    [Fact]
    public void A_string_that_ends_with_its_line_hides_nothing() =>
        Assert.Null(CauseIn("class A { string s = \"open;\n}\n" + Rest));

    [Fact]
    public void A_last_comment_of_prose_hides_nothing() => Assert.Null(CauseIn(Rest + "/* to be continued"));

    private string CauseIn(string text)
    {
        var file = ScanFile("A.cs", text);
        Assert.NotNull(file.SyntaxError);
        return HiddenCode.FindCause(file);
    }
}
