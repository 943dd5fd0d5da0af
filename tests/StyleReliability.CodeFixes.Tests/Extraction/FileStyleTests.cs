namespace StyleReliability.CodeFixes.Tests.Extraction;

public class FileStyleTests : ExtractMethodTestBase
{
    private const string Members = """
        class Shop {
        	static void Note(object value) { }

        	void Sell(int[] prices) {
        		foreach (var price in prices) {
        			// Report the price
        			if (price > 0) {
        				Note(@"first
         second");
        				break;
        			}
        			if (price < 0) {
        				break;
        			}
        		}
        		Note(1);
        	}
        }

        """;

    [Fact]
    public async Task Tabs_braces_line_breaks_and_the_lines_of_a_string_stay_as_they_are() =>
        Assert.Equal(
            """
            class Shop {
            	static void Note(object value) { }

            	void Sell(int[] prices) {
            		foreach (var price in prices) {
            			if (!TryReportPrice(price)) {
            				break;
            			}
            		}
            		Note(1);
            	}

            	static bool TryReportPrice(int price) {
            		// Report the price
            		if (price > 0) {
            			Note(@"first
             second");
            			return false;
            		}
            		if (price < 0) {
            			return false;
            		}

            		return true;
            	}
            }

            """.ReplaceLineEndings("\r\n"),
            await FixedFileAsync(Members.ReplaceLineEndings("\r\n"))
        );

    [Fact]
    public async Task A_type_with_its_private_methods_last_keeps_them_last()
    {
        var text = await FixedFileAsync(
            $"class Shop\n{{\n{LoopWith("Note(0);", head: "public void Sell(int[] prices)")}\n\npublic void Note(int value) {{ }}\n}}\n"
        );

        Assert.True(
            text.IndexOf("private void", StringComparison.Ordinal)
                > text.IndexOf("public void Note", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp6, @"low = \w+\(low, ref high, price\);")]
    [InlineData(LanguageVersion.CSharp7, @"\(low, high\) = \w+\(low, high, price\);")]
    public async Task Two_values_come_back_as_a_tuple_where_the_language_has_them(LanguageVersion language, string call)
    {
        const string both = "Note(low++ + high++);";
        var members = LoopWith(both, "int low = 0, high = 0;", "Note(low + high);").Replace("Note(price);", both);

        Assert.Matches(call, await FixedFileAsync(InClass(members), language: language));
    }
}
