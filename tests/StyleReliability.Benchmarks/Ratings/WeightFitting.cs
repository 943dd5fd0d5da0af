using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Benchmarks.Ratings;

/// <summary>Fits the weights of a rating's factors to people's labels.</summary>
internal static class WeightFitting
{
    private const int NewtonSteps = 25;

    /// <summary>By logistic regression on whether people called a method too long.</summary>
    public static RatingModel ToSmells(RatingModel model, IEnumerable<Labelled<RatedMeasures>> labelled)
    {
        var methods = labelled.ToList();
        var values = Matrix<double>.Build.DenseOfRows(methods.Select(method => Values(model, method.Code).Append(1)));
        var smells = Vector<double>.Build.DenseOfEnumerable(methods.Select(method => method.IsSmell ? 1.0 : 0));
        var weights = Vector<double>.Build.Dense(values.ColumnCount);
        for (var step = 0; step < NewtonSteps; step++)
        {
            var chances = (values * weights).Map(SpecialFunctions.Logistic);
            var weighted = values.MapIndexed((row, _, value) => value * chances[row] * (1 - chances[row]));
            weights += values
                .TransposeThisAndMultiply(weighted)
                .Solve(values.TransposeThisAndMultiply(smells - chances));
        }

        return WithWeights(model, weights);
    }

    /// <summary>By least squares, with each study's own mean and in its own standard deviations.</summary>
    public static RatingModel ToReadability(RatingModel model, IEnumerable<Labelled<FileMeasure>> pieces)
    {
        var rows = new List<Vector<double>>();
        var difficulties = new List<double>();
        foreach (var study in pieces.GroupBy(piece => piece.Source))
        {
            var values = study.Select(piece => MeanValues(model, piece.Code)).ToList();
            var mean = values.Aggregate((sum, next) => sum + next) / values.Count;
            var labels = new DescriptiveStatistics(study.Select(piece => piece.Label));
            rows.AddRange(values.Select(own => own - mean));
            difficulties.AddRange(study.Select(piece => (labels.Mean - piece.Label) / labels.StandardDeviation));
        }

        var matrix = Matrix<double>.Build.DenseOfRowVectors(rows);
        return WithWeights(model, matrix.QR().Solve(Vector<double>.Build.DenseOfEnumerable(difficulties)));
    }

    private static IEnumerable<double> Values(RatingModel model, RatedMeasures code) =>
        model.Terms.Select(term => term.Factor.ValueOf(code));

    // A few pieces have several procedures, which count by their tokens.
    private static Vector<double> MeanValues(RatingModel model, FileMeasure piece) =>
        piece
            .Procedures.Select(one =>
                Vector<double>.Build.DenseOfEnumerable(Values(model, one.Rated)) * one.Halstead.Length
            )
            .Aggregate((sum, next) => sum + next) / piece.Procedures.Sum(one => one.Halstead.Length);

    private static RatingModel WithWeights(RatingModel model, Vector<double> weights) =>
        model with
        {
            Terms = [.. model.Terms.Zip(weights, (term, weight) => term with { Weight = Math.Round(weight, 2) })],
        };
}
