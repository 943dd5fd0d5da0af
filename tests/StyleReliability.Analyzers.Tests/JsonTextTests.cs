namespace StyleReliability.Analyzers.Tests;

public class JsonTextTests
{
    [Fact]
    public void Escapes_are_undone() =>
        Assert.Equal("a\"b\\c/<\n", JsonText.ReadObject("""{ "x": "a\"b\\c\/\u003C\n" }""")["x"]);

    [Fact]
    public void Comments_and_trailing_commas_are_allowed() =>
        Assert.Equal(
            new List<object> { "1.5", "true", null, "//" },
            JsonText.ReadObject("/* a */ { // b\r\n \"x\": [1.5, true, null, \"//\",], } // c")["x"]
        );

    [Fact]
    public void An_indexed_object_has_its_key_at_once_and_the_rest_on_request()
    {
        var root = JsonText.ReadObject(
            """{ "all": [{ "n": 1, "filed": "x", "file": "a.cs" }], "after": "z" }""",
            indexKey: "file"
        );

        var item = Assert.IsType<IndexedObject>(Assert.Single((List<object>)root["all"]));
        Assert.Equal(("a.cs", "1", "z"), (item.Key, item.Read()["n"], root["after"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("{ \"x\": \"cut")]
    [InlineData("{ \"x\": [1 2] }")]
    [InlineData("{ \"x\": \"\\u12\" }")]
    [InlineData("{ } { }")]
    [InlineData("{\n<<<<<<< HEAD\n}")]
    public void What_is_no_JSON_object_is_refused(string text) =>
        Assert.Throws<FormatException>(() => JsonText.ReadObject(text));

    [Theory]
    [InlineData(@"src\Legacy")]
    [InlineData(@"src\utils")]
    [InlineData(@"src\")]
    public void A_single_backslash_is_refused_with_its_line_and_the_remedy(string path)
    {
        var error = Assert.Throws<FormatException>(() => JsonText.ReadObject($"{{\n\"paths\": \"{path}\"\n}}"));

        Assert.StartsWith("it is not valid JSON at line 2; a backslash", error.Message);
    }

    [Fact]
    public void Endless_nesting_is_refused() =>
        Assert.Throws<FormatException>(() => JsonText.ReadObject("{ \"x\": " + new string('[', 100_000)));
}
