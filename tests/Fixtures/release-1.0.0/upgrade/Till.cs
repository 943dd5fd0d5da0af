class Till
{
    public static User Current { get; set; }

    // Validate(order);
    // Reserve(order.Items);
    // The card is charged last.

    // Charge(order);

    // Ship(order);
    int Rate(int a)
    {
        if (a > 0) { if (a > 1) { if (a > 2) { if (b) { F(); } else { G(); } } else { G(); } } else { G(); } }
        if (c) { if (d) { F(); } }
#if NET8_0_OR_GREATER
        if (e) { if (f) { if (g) { F(); } } }
#endif
        return a;
    }

    bool Pay(User user)
    {
        try { Run(); }
        catch { }
        try { Flush(); }
        catch
        {
            // log.Error(error);
        }
        if (valid) Charge(); Ship();
        var may = a && (b || c && !d) && e;
        Current = user;
        return may;
    }
}
