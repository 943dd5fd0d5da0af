using MathNet.Numerics.LinearAlgebra;
using static StyleReliability.Models.ModelInputException;

namespace StyleReliability.Models.Counting;

/// <summary>The empirical models, which guess at defects from the code alone.</summary>
internal static class RulesOfThumb
{
    public const double MinAlpha = 100;
    public const double MaxAlpha = 1000;

    private const double VolumePerBug = 3000;
    private const double DefectsPerFragileModule = 23;

    public static double AtSystemTest(double statements) => 10 * FitToShip(statements);

    public static double FitToShip(double statements) => NotNegative(statements, "the number of statements") / 1000;

    public static double Halstead(double volume) => NotNegative(volume, "the volume") / VolumePerBug;

    public static double Halstead(double constant, double statements, double vocabulary)
    {
        Require(vocabulary >= 1, $"the vocabulary is {vocabulary}, but must be at least 1");
        return Positive(constant, "K") * NotNegative(statements, "the number of statements") * Math.Log2(vocabulary);
    }

    /// <summary>From the modules with 10 or more fixes, and those with 1 to 9.</summary>
    public static double Ibm(double oftenFixed, double seldomFixed) =>
        DefectsPerFragileModule * NotNegative(oftenFixed, "a number of modules")
        + 2 * NotNegative(seldomFixed, "a number of modules");

    public static double IbmMttf(double alpha, double statements, double defects) =>
        Positive(alpha, "alpha") * Positive(statements, "the number of statements") / defects;

    /// <summary>The least-squares weights of defects = Σ aⱼZⱼ. A predictor that is 0 throughout gets 0.</summary>
    public static double[] Linear(IReadOnlyList<double[]> modules, IReadOnlyList<double> defects)
    {
        const double leastIndependence = 1e-9;
        var width = modules.Count == 0 ? 0 : modules[0].Length;
        var used = Enumerable.Range(0, width).Where(j => modules.Any(module => module[j] != 0)).ToList();
        Require(used.Count > 0, $"no predictor has a value other than 0");
        Require(
            modules.Count >= used.Count,
            $"{used.Count} predictors need at least as many modules, but there are {modules.Count}"
        );
        var matrix = Matrix<double>.Build.Dense(modules.Count, used.Count, (i, j) => modules[i][used[j]]);
        var norms = matrix.ColumnNorms(2);
        var factors = matrix.QR();
        var independent = factors.R.Diagonal().PointwiseDivide(norms).AbsoluteMinimum() > leastIndependence;
        Require(
            independent,
            $"one predictor follows from the others, so their weights cannot be told apart; leave one out"
        );
        var weights = factors.Solve(Vector<double>.Build.DenseOfEnumerable(defects));
        return [.. Enumerable.Range(0, width).Select(j => used.IndexOf(j) is >= 0 and var at ? weights[at] : 0)];
    }
}
