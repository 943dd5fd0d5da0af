namespace Shop;

// Written badly on purpose.
public static class Pricing
{
    public static decimal Discount(Order order)
    {
        var discount = 0m;
        foreach (var line in order.Lines)
        {
            if (line.Quantity > 0)
            {
                if (order.IsMember)
                {
                    if (line.Price > 25)
                    {
                        if (line.Quantity >= 12) discount += line.Quantity * line.Price * 0.15m;
                        else discount += line.Quantity * line.Price * 0.05m;
                    }
                }
            }
        }

        // if (order.Coupon == "SPRING") discount += 5;
        return discount;
    }

    public static bool ShipsFree(Order order, bool isLocal, bool isHeavy)
    {
        if (order.IsMember && isLocal || order.Subtotal > 80 && !isHeavy || order.Coupon == "SHIP") return true;
        return false;
    }

    public static int Parcels(int items, int least) => items > least ? items : least;
}
