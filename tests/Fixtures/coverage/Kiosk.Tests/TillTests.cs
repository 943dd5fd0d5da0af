using Xunit;

namespace Kiosk.Tests;

public class TillTests
{
    [Fact]
    public async Task Usual()
    {
        var till = new Till();
        Assert.Equal(5, await till.ChargeAsync(5));
        Assert.Equal(0, till.CountLarge([]));
        Assert.Equal(4, till.Twice(2));
        Assert.Equal("+", till.Sign(1));
        Assert.Equal(1, new Drawer<int>().First([1]));
    }

    [Fact]
    public void Refund() => Assert.Equal("-", new Till().Sign(-1));
}
