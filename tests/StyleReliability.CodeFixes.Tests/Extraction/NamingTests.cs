using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Analyzers.Tests;
using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Extraction.Naming;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Tests.Extraction;

/// <summary>Each names the statements between the marks.</summary>
public class NamingTests
{
    [Theory]
    [InlineData("// Remove the stale orders, since nobody wants them.", "RemoveStaleOrders")]
    [InlineData("// Now send a reminder if it is late", "SendReminder")]
    [InlineData("// 2. Sort all orders", "SortOrders")]
    [InlineData("// Orders may be late.", "ClearOrders")]
    [InlineData("// Send(orders);", "ClearOrders")]
    public async Task A_comment_that_says_what_to_do_is_the_name(string comment, string name) =>
        Assert.Equal(name, await NameAsync($"\n{comment}\n[|foreach (var order in orders) order.Clear();|]"));

    [Theory]
    [InlineData("var total = 0; foreach (var order in orders) total += order.Price;", "total", "CalculateTotal")]
    [InlineData("var late = new List<Order>(); foreach (var order in orders) late.Add(order);", "late", "CollectLate")]
    [InlineData("Order oldest = null; foreach (var order in orders) oldest = order;", "oldest", "FindOldest")]
    [InlineData("var cartIsEmpty = orders.Count == 0;", "cartIsEmpty", "IsCartEmpty")]
    [InlineData("var result = new Order(); result.Price = 1;", "result", "BuildOrder")]
    public async Task So_is_the_value_that_it_yields(string run, string variable, string name) =>
        Assert.Equal(name, await NameAsync($"[|{run}|] Send({variable});"));

    [Theory]
    [InlineData("if (orders.Count > 9) throw new Exception();", "ValidateOrders")]
    [InlineData("foreach (var order in orders) SendMail(order);", "SendMails")]
    [InlineData("if (orders.Count > 9) SendMail(orders[0]);", "SendMailIfNeeded")]
    [InlineData("foreach (var order in orders) order.Price = 0;", "UpdateOrderPrice")]
    public async Task Or_what_it_does_to_what(string run, string name) =>
        Assert.Equal(name, await NameAsync($"[|{run}|]"));

    [Fact]
    public async Task A_part_of_a_method_shares_its_verb() =>
        Assert.Equal(
            "PrintOrder",
            await NameAsync("foreach (var order in orders) { [|order.Clear(); Send(order);|] }", "void PrintCart")
        );

    [Fact]
    public async Task A_case_that_returns_is_named_like_its_caller() =>
        Assert.Equal(
            "GetFridayFee",
            await NameAsync(
                "switch (DateTime.Now.DayOfWeek) { case DayOfWeek.Friday: [|return orders.Count;|] } return 0;",
                "int GetShippingFee"
            )
        );

    [Fact]
    public async Task Checks_that_only_refuse_are_named_as_checks() =>
        Assert.Equal(
            "PassesOrdersChecks",
            await NameAsync("[|if (orders.Count > 9) return false;|] return true;", "bool CanShip")
        );

    [Fact]
    public async Task A_name_that_is_taken_gives_way_to_the_next() =>
        Assert.NotEqual("SendMail", await NameAsync("\n// Send the mail\n[|SendMail(orders[0]);|]"));

    private static async Task<string> NameAsync(string body, string head = "void Sell")
    {
        var marked = $$"""
            using System;
            using System.Collections.Generic;

            class Order { public int Price; public void Clear() { } }

            class Shop
            {
                void Send(object what) { }
                void SendMail(Order order) { }
                {{head}}(List<Order> orders) { {{body}} }
            }
            """;
        var (start, end) = (
            marked.IndexOf("[|", StringComparison.Ordinal),
            marked.IndexOf("|]", StringComparison.Ordinal) - 2
        );
        var model = await TestProject
            .Of(("A.cs", marked.Replace("[|", "").Replace("|]", "")))
            .Documents.Single()
            .GetSemanticModelAsync();
        var first = (await model.SyntaxTree.GetRootAsync())
            .FindToken(start)
            .Parent.FirstAncestorOrSelf<StatementSyntax>();
        var siblings = StatementRun.StatementsOf(first.Parent);
        var run = new StatementRun(
            siblings,
            siblings.IndexOf(first),
            siblings.LastIndexOf(statement => statement.Span.End <= end)
        );
        var member = BoundMember.At(start, model);
        return new FreeNames(member).Find(ExtractableRun.Analyze(run, member, _ => false)).Text;
    }
}
