using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>One cut of a release: its predictors, and the counts that came within each horizon that has passed.</summary>
internal sealed record Observation(CurveTerms Predictors, (double Horizon, int Count)[] Counts, double Weight);

/// <summary>Finds the coefficients of a curve by maximum likelihood, over all horizons at once.</summary>
internal sealed class CurveRegression(IReadOnlyList<Observation> observations)
{
    private const double Ridge = 3e-4;
    private const double Tolerance = 1e-5;
    private const int MaxIterations = 2000;

    // A step of the search must not overflow the curve.
    private const double MaxLog = 20;
    private const double MinSigma = 0.02;
    private const double MaxSigma = 10;

    private readonly CurveTerms shape = observations[0].Predictors;
    private readonly double totalWeight = observations.Sum(one => one.Weight * one.Counts.Length);

    public CurveTerms Fit()
    {
        var start = Vector<double>.Build.Dense(Rows(shape).Sum(row => row.Length));
        var minimizer = new BfgsMinimizer(Tolerance, parameterTolerance: 1e-9, 1e-12, MaxIterations);
        return ToTerms(minimizer.FindMinimum(ObjectiveFunction.Gradient(Loss), start).MinimizingPoint);
    }

    private static double[][] Rows(CurveTerms terms) =>
        [terms.LogRate, terms.LogTotal, terms.LogRateSigma, terms.LogTotalSigma];

    private static ReleaseCurve Bounded(ReleaseCurve curve) =>
        new(
            Math.Clamp(curve.LogRate, -MaxLog, MaxLog),
            Math.Clamp(curve.LogTotal, -MaxLog, MaxLog),
            Math.Clamp(curve.RateSigma, MinSigma, MaxSigma),
            Math.Clamp(curve.TotalSigma, MinSigma, MaxSigma)
        );

    private static void AddScaled(double[] sum, double[] row, double factor)
    {
        for (var i = 0; i < row.Length; i++)
            sum[i] += factor * row[i];
    }

    private (double, Vector<double>) Loss(Vector<double> point)
    {
        var coefficients = ToTerms(point);
        var slope = ToTerms(Vector<double>.Build.Dense(point.Count));
        var loss = 0.0;
        foreach (var (predictors, counts, weight) in observations)
        {
            var curve = Bounded(coefficients.Apply(predictors));
            var factor = -weight / totalWeight;
            foreach (var (horizon, count) in counts)
            {
                var likelihood = CurveLikelihood.Calculate(curve, horizon, count);
                loss += factor * likelihood.Value;
                AddScaled(slope.LogRate, predictors.LogRate, factor * likelihood.ByLogRate);
                AddScaled(slope.LogTotal, predictors.LogTotal, factor * likelihood.ByLogTotal);
                AddScaled(slope.LogRateSigma, predictors.LogRateSigma, factor * likelihood.ByLogRateSigma);
                AddScaled(slope.LogTotalSigma, predictors.LogTotalSigma, factor * likelihood.ByLogTotalSigma);
            }
        }

        // The first coefficient of each row is its intercept, which the ridge leaves alone.
        var shrunk = Vector<double>.Build.DenseOfEnumerable(
            Rows(coefficients).SelectMany(row => row.Skip(1).Prepend(0))
        );
        var gradient = Vector<double>.Build.DenseOfEnumerable(Rows(slope).SelectMany(row => row));
        return (loss + Ridge * (shrunk * shrunk), gradient + 2 * Ridge * shrunk);
    }

    private CurveTerms ToTerms(Vector<double> point)
    {
        var values = new Queue<double>(point);
        double[] Take(double[] like) => Array.ConvertAll(like, _ => values.Dequeue());
        return new(Take(shape.LogRate), Take(shape.LogTotal), Take(shape.LogRateSigma), Take(shape.LogTotalSigma));
    }
}
