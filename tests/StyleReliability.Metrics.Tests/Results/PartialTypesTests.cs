using StyleReliability.Metrics.Rating;
using static StyleReliability.Metrics.Tests.Rating.MadeUpBodies;

namespace StyleReliability.Metrics.Tests.Results;

public class PartialTypesTests
{
    [Fact]
    public void Spreading_a_type_over_files_does_not_raise_its_modularity()
    {
        var whole = Code.File($"class Shop {{ {SmallMethods(200)} }}").Types[0];
        var part = $"partial class Shop {{ {SmallMethods(100)} }}";

        var joined = JoinedFirstType(part, part);

        Assert.Equal((2, 200), (joined.Whole.Parts, joined.Whole.Statements));
        Assert.True(TypeModularity.Rate(joined) <= TypeModularity.Rate(whole));
    }

    [Theory]
    [InlineData("namespace Other; partial class Shop { }")]
    [InlineData("partial class Shop<T> { }")]
    [InlineData("class Mall { partial class Shop { } }")]
    public void Another_type_of_the_same_name_is_not_joined(string other) =>
        Assert.Null(JoinedFirstType("partial class Shop { }", other).Whole);

    private static TypeMeasure JoinedFirstType(params string[] sources)
    {
        var files = sources.Select(source => Code.File(source)).ToList();
        return new PartialTypes(files).ApplyTo(files[0]).Types[0];
    }
}
