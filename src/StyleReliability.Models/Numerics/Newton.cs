namespace StyleReliability.Models.Numerics;

/// <summary>
/// Newton's method in two variables of order 1. A bootstrap refits hundreds of times, and MathNet's simplex takes
/// several times the steps.
/// </summary>
internal static class Newton
{
    private const double Step = 1e-4;
    private const double Converged = 1e-7;
    private const double LevelSlope = 1e-4;
    private const int MaxSteps = 300;

    /// <summary>
    /// The maximum that is reached from the origin; <see langword="null"/> when the climb does not end on level ground.
    /// </summary>
    public static (double X, double Y)? Maximum(Func<double, double, double> f)
    {
        var x = 0.0;
        var y = 0.0;
        for (var i = 0; i < MaxSteps; i++)
        {
            var value = f(x, y);
            var (dx, dy, slope) = Direction(f, x, y, value);
            if (!double.IsFinite(slope + dx + dy))
                return null;
            while (double.Hypot(dx, dy) > Converged && !(f(x + dx, y + dy) > value))
            {
                dx = dx / 2;
                dy = dy / 2;
            }
            x = x + dx;
            y = y + dy;
            if (double.Hypot(dx, dy) <= Converged)
                return slope < LevelSlope ? (x, y) : null;
        }

        return null;
    }

    private static (double X, double Y, double Slope) Direction(
        Func<double, double, double> f,
        double x,
        double y,
        double value
    )
    {
        var east = f(x + Step, y);
        var west = f(x - Step, y);
        var north = f(x, y + Step);
        var south = f(x, y - Step);
        var gx = (east - west) / (2 * Step);
        var gy = (north - south) / (2 * Step);
        var xx = (2 * value - east - west) / (Step * Step);
        var yy = (2 * value - north - south) / (Step * Step);
        var xy =
            (east + west + north + south - 2 * value - f(x + Step, y + Step) - f(x - Step, y - Step))
            / (2 * Step * Step);

        // Where the surface is not a cap, its curvature is raised until it is.
        var lowest = (xx + yy) / 2 - double.Hypot((xx - yy) / 2, xy);
        if (lowest <= 0)
        {
            xx = xx - 2 * lowest + Step;
            yy = yy - 2 * lowest + Step;
        }
        var determinant = xx * yy - xy * xy;
        var dx = (yy * gx - xy * gy) / determinant;
        var dy = (xx * gy - xy * gx) / determinant;
        var cut = Math.Max(1, double.Hypot(dx, dy));
        return (dx / cut, dy / cut, double.Hypot(gx, gy));
    }
}
