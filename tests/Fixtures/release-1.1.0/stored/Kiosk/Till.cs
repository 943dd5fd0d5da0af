using System.Diagnostics.CodeAnalysis;

namespace Kiosk;

public partial class Till
{
    public async Task<int> ChargeAsync(int cents)
    {
        await Task.Yield();
        if (cents < 0)
        {
            return 0;
        }

        return cents;
    }

    public int CountLarge(int[] prices)
    {
        return prices.Count(price =>
        {
            var isLarge = price > 100;
            return isLarge;
        });
    }

    public int Twice(int cents)
    {
        return Doubled();

        int Doubled()
        {
            return 2 * cents;
        }
    }

    [ExcludeFromCodeCoverage]
    public void Dump()
    {
        Console.WriteLine(this);
    }
}
