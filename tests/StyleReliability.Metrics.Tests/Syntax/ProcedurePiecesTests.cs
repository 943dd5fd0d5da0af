using StyleReliability.Metrics.Rating;
using static StyleReliability.Metrics.Tests.Rating.MadeUpBodies;

namespace StyleReliability.Metrics.Tests.Syntax;

public class ProcedurePiecesTests
{
    private const string Work = "{ Read(); Check(); Write(); }";

    [Theory]
    [InlineData("Part1")]
    [InlineData("StepTwo")]
    [InlineData("ImportChunk_03")]
    [InlineData("Import2")]
    [InlineData("Helper")]
    [InlineData("Eighth")]
    [InlineData("ImportVII")]
    [InlineData("DoTheRest")]
    [InlineData("B")]
    [InlineData("NewMethod")]
    public void A_method_whose_name_says_nothing_is_a_piece_of_its_only_caller(string name) =>
        Assert.Equal([$"C.{name}"], PiecesOf($"void Import() => {name}(); void {name}() {Work}"));

    [Theory]
    [InlineData("ReadHeader")]
    [InlineData("DoWork")]
    [InlineData("ImportAsync")]
    [InlineData("ImportFirstRow")]
    [InlineData("ReadXMLPart")]
    [InlineData("Загрузить")]
    public void A_method_whose_name_says_what_it_does_stands_alone(string name) =>
        Assert.Empty(PiecesOf($"void Import() => {name}(); void {name}() {Work}"));

    [Theory]
    [InlineData("Load1", "Load2", 2)]
    [InlineData("LoadA", "LoadB", 2)]
    [InlineData("LoadH264", "LoadH265", 0)]
    [InlineData("LoadX", "LoadY", 0)]
    [InlineData("LoadInt16", "LoadInt32", 0)]
    public void Names_that_count_off_a_series_say_nothing(string first, string second, int pieces) =>
        Assert.Equal(
            pieces,
            PiecesOf($"void Import() {{ {first}(); {second}(); }} void {first}() {Work} void {second}() {Work}").Count
        );

    [Fact]
    public void A_method_that_is_used_twice_stands_alone() =>
        Assert.Empty(PiecesOf($"void Import() {{ Part1(); Part1(); }} void Part1() {Work}"));

    [Fact]
    public void A_call_on_another_object_makes_no_piece() =>
        Assert.Empty(PiecesOf($"void Import() => other.Part1(); void Part1() {Work}"));

    [Fact]
    public void An_overload_is_no_piece() =>
        Assert.Empty(PiecesOf($"void Step1() => Step1(0); void Step1(int from) {Work}"));

    [Fact]
    public void Methods_that_only_call_each_other_keep_their_own_measures() =>
        Assert.All(Code.Members("void Part1() => Part2(); void Part2() => Part1();").Procedures, procedure =>
            Assert.Equal(1, procedure.Rated.Statements)
        );

    [Fact]
    public void A_method_that_works_on_its_callers_variables_is_a_piece() =>
        Assert.Equal(
            ["C.Advance"],
            PiecesOf(
                $"void Import() => Advance(ref a, ref b, ref c); void Advance(ref int a, ref int b, ref int c) {Work}"
            )
        );

    [Theory]
    [InlineData(4, 0)]
    [InlineData(5, 5)]
    public void Many_methods_of_one_statement_are_pieces_whatever_their_names(int count, int pieces)
    {
        var names = new[] { "Open", "Fill", "Sort", "Seal", "Send" }.Take(count).ToList();
        var calls = string.Concat(names.Select(name => $"{name}();"));
        var methods = string.Concat(names.Select(name => $"void {name}() => box.Use();"));

        Assert.Equal(pieces, PiecesOf($"void Ship() {{ {calls} }} {methods}").Count);
    }

    [Fact]
    public void A_local_function_is_rated_with_its_owner() =>
        Assert.Equal(4, Code.Body($"ReadHeader(); void ReadHeader() {Work}").Procedures[0].Rated.Statements);

    [Fact]
    public void A_named_function_of_top_level_statements_stands_alone() =>
        Assert.DoesNotContain(Code.File($"ReadHeader(); void ReadHeader() {Work}").Procedures, one => one.IsPiece);

    // In place, the loop costs 1, the first condition 2 and the second 3.
    [Fact]
    public void A_piece_is_as_deep_as_its_call()
    {
        var file = Code.Members(
            "void Import() { while (on) Part1(); } void Part1() { if (a) Part2(); } void Part2() { if (b) F(); }"
        );

        Assert.All(file.Procedures, one => Assert.Equal((6, 3), (one.Rated.Cognitive, one.Rated.Nesting)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(30)]
    public void Chopping_a_method_raises_no_rating(int parts)
    {
        const int conditions = 30;
        var size = conditions / parts;
        string Part(int part) =>
            $"void Part{part}(int count)\n{{\n{Lines(size, i => Condition((part - 1) * size + i))}\n}}";
        var whole = Mean($"void M(int count)\n{{\n{Conditions(conditions)}\n}}");

        var chopped = Mean($"void M(int count)\n{{\n{Lines(parts, i => $"Part{i}(count);")}\n}}\n{Lines(parts, Part)}");

        Assert.All(ScoreMinimum.Categories, category => Assert.True(chopped.In(category) <= whole.In(category) + 1e-9));
    }

    [Fact]
    public void Extracting_named_methods_raises_the_rating()
    {
        string[] names = ["AddTaxes", "AddShipping", "AddFees"];
        var calls = string.Concat(names.Select(name => $"{name}(count);\n"));
        var methods = string.Concat(names.Select(name => $"void {name}(int count)\n{{\n{Conditions(10)}\n}}\n"));

        var extracted = Mean($"void M(int count)\n{{\n{calls}}}\n{methods}");

        Assert.True(extracted.Overall > Mean($"void M(int count)\n{{\n{Conditions(30)}\n}}").Overall + 1);
    }

    private static Ratings Mean(string members) => new FileRatings(Code.Members(members)).Sum.Mean;

    private static List<string> PiecesOf(string members) =>
        [.. Code.Members(members).Procedures.Where(one => one.IsPiece).Select(one => one.Name)];
}
