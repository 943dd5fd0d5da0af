using System.Text.Json.Serialization.Metadata;

namespace StyleReliability.Input.Tests.Files;

public class JsonTests
{
    private readonly StyleReliability.Input.Files.Json json = new(new DefaultJsonTypeInfoResolver());

    [Fact]
    public void What_is_not_finite_is_null() =>
        Assert.Equal("[null,null,0,1.5]", json.Compact(new[] { double.NaN, double.PositiveInfinity, -0.0, 1.5 }));

    [Fact]
    public void Points_have_no_trailing_zeros() => Assert.Equal("1.5", json.Compact(1.500m));

    [Fact]
    public void Text_cannot_start_a_command_in_a_CI_log() =>
        Assert.Equal(@"""\u0023\u0023vso[x]""", json.Compact("##vso[x]"));

    [Fact]
    public void Text_cannot_end_a_script_element() => Assert.Equal(@"""\u003C/script>""", json.Compact("</script>"));
}
