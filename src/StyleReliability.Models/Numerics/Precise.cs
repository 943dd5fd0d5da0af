namespace StyleReliability.Models.Numerics;

/// <summary>Functions that keep their digits near 0. The framework's <c>ExpM1</c> and <c>LogP1</c> do not.</summary>
internal static class Precise
{
    private const double Small = 0.5;

    /// <summary>1 − e^(−x).</summary>
    public static double OneMinusExp(double x)
    {
        var left = Math.Exp(-x);
        if (Math.Abs(x) > Small)
            return 1 - left;
        return left == 1 ? x : (1 - left) * x / -Math.Log(left);
    }

    /// <summary>ln(1 + x).</summary>
    public static double Log1P(double x)
    {
        var sum = 1 + x;
        if (sum == 1)
            return x;
        return double.IsInfinity(sum) ? sum : Math.Log(sum) * (x / (sum - 1));
    }
}
