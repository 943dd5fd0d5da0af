using System.Text;
using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Input.Tests.Files;

public class JsonStringsTests
{
    [Fact]
    public void A_byte_that_is_not_UTF_8_is_replaced()
    {
        var reader = new Utf8JsonReader([(byte)'"', (byte)'C', 0xE9, (byte)'"']);
        reader.Read();

        Assert.Equal("C\uFFFD", JsonStrings.TextOf(ref reader));
    }

    [Theory]
    [InlineData(@"a\ud83d", @"a\uFFFD")]
    [InlineData(@"\ude00\ud83d b", @"\uFFFD\uFFFD b")]
    [InlineData(@"\ud83d\ude00", @"\ud83d\ude00")]
    [InlineData(@"\\ud83d\u00e9\", @"\\ud83d\u00e9\")]
    public void Only_half_a_pair_is_replaced(string json, string mended)
    {
        var bytes = Encoding.UTF8.GetBytes(json);

        JsonStrings.MendSurrogates(bytes);

        Assert.Equal(mended, Encoding.UTF8.GetString(bytes));
    }
}
