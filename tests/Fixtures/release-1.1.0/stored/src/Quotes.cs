namespace Shop.Quotes;

public class Quote
{
    public Shop.Invoices.Invoice Other;

    public decimal Total(Line[] lines, decimal limit, decimal rate, List<string> log)
    {
        var total = 0m;
        foreach (var line in lines)
        {
            var price = line.Price * line.Count;
            if (line.IsTaxed && price > limit)
                price += price * rate;
            else if (line.IsGift)
                price = Math.Max(price - limit, 0);
            total += Math.Round(price, 2);
            Console.WriteLine($"{line.Name}: {price}");
            log.Add(line.Name.Trim().ToUpperInvariant());
        }

        return total > limit ? total - limit : total;
    }
}
