using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

public class MeasuringTests
{
    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Repository.Fixture("metric-cases"), "*.cs").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Complexities_match_the_cases_with_known_answers(string file)
    {
        var expected = Repository
            .Rows(Repository.Fixture("metric-cases/expected.csv"))
            .Where(row => row[0] == file)
            .Select(row => string.Join(' ', row[1..4]));
        var procedures = Code.File(File.ReadAllText(Repository.Fixture("metric-cases/" + file))).Procedures;

        // The table leaves out an initializer that holds a lambda. Its one "if" is nested in the lambda.
        Assert.Equal(
            expected.Concat(file == "Functions.cs" ? ["10 2 2"] : []).Order(),
            procedures.Select(one => $"{one.Line} {one.Cyclomatic} {one.Cognitive}").Order()
        );
    }

    [Fact]
    public void Halstead_and_maintainability_match_the_worked_example()
    {
        var area = Code.Members("[Pure] int Area(int w, int h) => w * h; // trivia").Procedures[0];
        Assert.Equal(new(5, 4, 5, 8), area.Halstead);
        Assert.Equal((41.209, 5), (Math.Round(area.Halstead.Volume, 3), area.Halstead.Difficulty));
        Assert.Equal((171 - 5.2 * Math.Log(41.209) - 0.23) / 1.71, area.Maintainability, 3);
    }

    [Theory]
    [InlineData("int unset; const int K = 1; ; { }", 0)]
    [InlineData("var a = 1; if (on) return;", 3)]
    [InlineData("void Local() { A(); B(); }", 0)]
    [InlineData("Run(() => { A(); B(); });", 3)]
    public void Only_executable_statements_count(string body, int expected) =>
        Assert.Equal(expected, Code.Body(body).Procedures[0].Statements);

    [Theory]
    [InlineData("var sum = 0", " + count", ";", 20_000, 1)]
    [InlineData("var any = count is 0", " or 1", ";", 3000, 3001)]
    [InlineData("var all = on", " && on", ";", 20_000, 20_001)]
    [InlineData("Text()", ".Append(count)", ";", 5000, 1)]
    [InlineData("if (on) A();", "\nelse if (on) A();", "", 1000, 1002)]
    public void Very_long_code_is_measured(string start, string part, string end, int times, int cyclomatic)
    {
        FileMeasure file = null;
        var thread = new Thread(
            () => file = Code.Body(start + string.Concat(Enumerable.Repeat(part, times)) + end),
            64 << 20
        );
        thread.Start();
        thread.Join();
        Assert.Equal(cyclomatic, file.Procedures[0].Cyclomatic);
    }

    [Theory]
    [InlineData("", "(", true)]
    [InlineData("", "List<", true)]
    [InlineData("", "$\"{", true)]
    [InlineData("// ", "(", false)]
    [InlineData("\"", "(", false)]
    [InlineData("", "a < b && ", false)]
    public void Depth_is_found_before_parsing(string start, string part, bool tooDeep) =>
        Assert.Equal(tooDeep, BracketDepth.FirstTooDeep(start + string.Concat(Enumerable.Repeat(part, 5000))) >= 0);

    [Fact]
    public void Inactive_and_generated_code_is_counted_and_not_measured()
    {
        var file = Code.Members(
            "#if NEVER\nvoid A() { }\nvoid B() { }\n#endif\nvoid Kept() { }\n[GeneratedCode(\"t\", "
                + "\"1\")]\nvoid G() { }"
        );
        Assert.Equal((2, 2, "C.Kept"), (file.InactiveLines, file.GeneratedLines, file.Procedures.Single().Name));
    }
}
