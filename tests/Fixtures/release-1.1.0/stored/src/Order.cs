namespace Shop;

public sealed record OrderLine(string Product, int Quantity, decimal Price);

public sealed record Order(IReadOnlyList<OrderLine> Lines, bool IsMember = false, string? Coupon = null)
{
    public decimal Subtotal => Lines.Sum(line => line.Quantity * line.Price);
}
