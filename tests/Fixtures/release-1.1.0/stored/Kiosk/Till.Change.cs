namespace Kiosk;

public partial class Till
{
    public string Sign(int cents)
    {
        if (cents < 0)
        {
            return "-";
        }

        return "+";
    }

    public int Coins(int cents)
    {
        var coins = 0;
        while (cents > 0)
        {
            cents -= cents >= 10 ? 10 : 1;
            coins++;
        }

        return coins;
    }
}

public class Drawer<T>
{
    public T First(T[] items)
    {
        return items[0];
    }
}
