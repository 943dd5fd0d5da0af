namespace StyleReliability.Analyzers.Tests;

public class ScoreNotesTests
{
    private static readonly (string, string) ShowScores = (".editorconfig", "[*.cs]\nstylerel.show_scores = true");

    // The ratings are worked out by hand in the tests of Metrics.
    [Fact]
    public async Task A_note_opens_with_the_ratings() =>
        Assert.StartsWith(
            "'A.Area': rating 9.8 of 10 (modularity 9.8, structure 9.8, readability 9.9); scores: modularity 100, ",
            (await NotesAsync(("A.cs", "class A { int Area(int w, int h) => w * h; }")))[1]
        );

    [Fact]
    public async Task A_low_rating_names_its_cause_and_the_change()
    {
        var notes = await NotesAsync(("A.cs", "class A { void M() {\nif (a) if (b)\nif (c) if (d)\nif (e) F(); } }"));

        const string advice =
            "logic nested 5 deep (cognitive complexity 15); "
            + "move its most nested part into a method, or leave early with guard clauses";
        Assert.EndsWith($"Its structure is held down by 'A.M', for {advice}", notes[0]);
        Assert.EndsWith($"Its structure is held down by {advice}", notes[1]);
    }

    [Fact]
    public async Task A_partial_type_is_rated_with_its_other_parts()
    {
        static string Part(string prefix) =>
            "partial class A {"
            + string.Concat(Enumerable.Range(0, 200).Select(i => $"int {prefix}{i}(int n) => n * rates.Rate{i};\n"))
            + "}";

        var notes = await NotesAsync(("A.cs", Part("Buy")), ("B.cs", Part("Sell")));

        Assert.Contains("its size (400 statements in 2 parts)", notes[0]);
    }

    private static async Task<List<string>> NotesAsync(params (string, string)[] files)
    {
        var found = await TestProject.Of([.. files, ShowScores]).AnalyzeAsync();
        return [.. found.Where(one => one.Id == "SR0002").Select(one => one.GetMessage(null))];
    }
}
