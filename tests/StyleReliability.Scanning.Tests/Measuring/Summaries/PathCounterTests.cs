using Microsoft.CodeAnalysis.CSharp;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Tests.Measuring.Summaries;

// Each count is worked by hand.
public class PathCounterTests
{
    [Theory]
    [InlineData("F();", 1, true)]
    [InlineData("if (a && b) F();", 2, true)]
    [InlineData("if (a) return; if (b) throw e; F();", 3, true)]
    [InlineData("if (a) F(); else if (b) G(); else H();", 3, true)]
    [InlineData("if (a) F(); if (b) G();", 4, false)]
    [InlineData("F(a ? 1 : 2, b ?? c);", 4, false)]
    [InlineData("switch (a) { case 1: F(); break; case 2: return; }", 3, true)]
    [InlineData("while (a) F();", 3, false)]
    [InlineData("do F(); while (a);", 2, false)]
    [InlineData("foreach (var x in a) if (x) F();", 1 + 2 + 4, false)]
    [InlineData("foreach (var x in a) if (x) break;", 1 + 2 + 2, false)]
    [InlineData("while (true) if (a) return;", 2, false)]
    [InlineData("try { F(); } catch { G(); }", 2, false)]
    [InlineData("F(x => x ? 1 : 2);", 1, false)]
    public void Paths_take_each_loop_at_most_twice(string body, int count, bool followFromBranches) =>
        Assert.Equal(new(count, followFromBranches), Count(body));

    [Fact]
    public void The_count_saturates() =>
        Assert.Equal(1_000_000, Count(string.Concat(Enumerable.Repeat("if (a) F();", 2000))).Count);

    private static PathCount Count(string body) =>
        PathCounter.Count(
            new SourceFile(
                CSharpSyntaxTree.ParseText($"class C {{ void M() {{ {body} }} }}"),
                SettingsReader.Read(SettingsSource.Empty),
                default
            ).Procedures[0]
        );
}
