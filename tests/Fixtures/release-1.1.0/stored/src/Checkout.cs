namespace Shop;

// Written badly on purpose.
public sealed class Checkout(Func<decimal, bool> charge, Action<string> notify)
{
    private const int MostAttempts = 3;

    public int Attempts { get; private set; }

    public bool Pay(Order order)
    {
        var total = order.Subtotal - Pricing.Discount(order); Attempts = 0;
    retry:
        Attempts++;
        if (charge(total)) return true;
        if (Attempts < MostAttempts) goto retry;
        return false;
    }

    public void SendReceipt(Order order)
    {
        try
        {
            notify($"Thank you for {order.Lines.Count} items.");
        }
        catch (IOException)
        {
        }
    }
}
