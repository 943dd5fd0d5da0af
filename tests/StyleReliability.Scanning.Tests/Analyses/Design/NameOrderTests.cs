using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Scanning.Tests.Analyses.Design;

public class NameOrderTests
{
    [Fact]
    public void Ranks_keep_the_order_when_many_names_move_to_one_place()
    {
        var names = Enumerable.Range(0, 100).Select(number => $"N{number}").ToList();
        var order = new NameOrder(names);

        names.ForEach(name => order.MoveAfter(name, previous: null));

        Assert.Equal(Enumerable.Reverse(names), order.Names);
        Assert.Equal(Enumerable.Reverse(names), names.OrderBy(order.RankOf));
    }
}
