using MathNet.Numerics.RootFinding;

namespace StyleReliability.Models.Numerics;

/// <summary>Where a function is highest, and its value there.</summary>
internal readonly record struct Peak(double At, double Value);

/// <summary>Searches in one dimension that cope with flat stretches and with infinite values.</summary>
internal static class Search
{
    private const double Golden = 0.3819660112501051;
    private const double Tolerance = 1e-7;
    private const int MaxSteps = 200;
    private const double RootAccuracy = 1e-12;

    /// <summary>The highest point in a closed range: the best of a grid, then polished. NaN counts as lowest.</summary>
    public static Peak Maximum(Func<double, double> function, double from, double to, int steps)
    {
        var width = (to - from) / steps;
        var best = new Peak(from, double.NegativeInfinity);
        for (var i = 0; i <= steps; i++)
        {
            var at = i == steps ? to : from + i * width;
            if (function(at) is var value && value > best.Value)
                best = new(at, value);
        }

        return Polish(function, best, Math.Max(from, best.At - width), Math.Min(to, best.At + width));
    }

    /// <summary>The root of a function that changes sign between two points.</summary>
    public static double Root(Func<double, double> function, double from, double to, double accuracy = RootAccuracy) =>
        Brent.TryFindRoot(function, from, to, accuracy, MaxSteps, out var root)
            ? root
            : Threshold(x => function(x) > 0 == function(to) > 0, from, to);

    /// <summary>
    /// The point between two at which a condition, false at the first and true at the second, starts to hold.
    /// </summary>
    public static double Threshold(Func<double, bool> holds, double from, double to, double precision = RootAccuracy)
    {
        for (var step = 0; step < MaxSteps && Math.Abs(to - from) > precision * Math.Abs(to); step++)
        {
            var middle = (from + to) / 2;
            if (holds(middle))
                to = middle;
            else
                from = middle;
        }

        return to;
    }

    /// <summary>
    /// The least time from 0 at which a lasting condition holds; <see langword="null"/> when that is past the limit.
    /// </summary>
    public static double? FirstTime(
        Func<double, bool> holds,
        double scale,
        double limit,
        double precision = RootAccuracy
    )
    {
        if (holds(0))
            return 0;
        for (double from = 0, to = scale; from < limit; from = to, to *= 2)
        {
            if (holds(to))
                return Threshold(holds, from, to, precision);
        }

        return null;
    }

    /// <summary>
    /// The least whole number from <paramref name="from"/> for which a lasting condition holds; infinity when none
    /// does.
    /// </summary>
    public static double FirstCount(Func<double, bool> holds, double from)
    {
        const double largest = 1e15;
        var low = from - 1;
        var high = from;
        for (var stride = 1.0; !holds(high); stride *= 2)
        {
            if (high > largest)
                return double.PositiveInfinity;
            low = high;
            high = high + stride;
        }

        while (high - low > 1)
        {
            var middle = Math.Floor((low + high) / 2);
            if (holds(middle))
                high = middle;
            else
                low = middle;
        }

        return high;
    }

    // Parabolic steps through the three best points, with golden sections where those fail (Brent, 1973).
    // MathNet's scalar minimiser needs an interior minimum, and likelihoods here often peak on an edge.
    private static Peak Polish(Func<double, double> function, Peak best, double low, double high)
    {
        var second = best;
        var third = best;
        var step = 0.0;
        var earlier = 0.0;
        for (var i = 0; i < MaxSteps && Math.Max(best.At - low, high - best.At) > 2 * Tolerance; i++)
        {
            var parabolic = Vertex(best, second, third);
            var wider = high - best.At > best.At - low ? high - best.At : low - best.At;
            var usable =
                Math.Abs(parabolic) < Math.Abs(earlier) / 2
                && best.At + parabolic > low + Tolerance
                && best.At + parabolic < high - Tolerance;
            (earlier, step) = usable ? (step, parabolic) : (wider, Golden * wider);
            var at = best.At + (Math.Abs(step) < Tolerance ? Math.CopySign(Tolerance, wider) : step);
            var trial = new Peak(at, function(at));
            var (better, worse) = trial.Value > best.Value ? (trial, best) : (best, trial);
            (low, high) = worse.At < better.At ? (worse.At, high) : (low, worse.At);
            (second, third) = RunnersUp(best, second, third, worse);
            best = better;
        }

        return best;
    }

    private static (Peak Second, Peak Third) RunnersUp(Peak best, Peak second, Peak third, Peak next)
    {
        if (next.Value >= second.Value || second == best)
            return (next, second);
        return next.Value >= third.Value || third == best || third == second ? (second, next) : (second, third);
    }

    private static double Vertex(Peak best, Peak second, Peak third)
    {
        var toSecond = best.At - second.At;
        var toThird = best.At - third.At;
        var r = toSecond * (best.Value - third.Value);
        var q = toThird * (best.Value - second.Value);
        return (toThird * q - toSecond * r) / (2 * (r - q));
    }
}
