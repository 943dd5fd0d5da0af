namespace StyleReliability.Models;

/// <summary>Numbers that a model cannot take. The message names what is wrong, in words meant for the user.</summary>
/// <param name="message">One sentence, without a final full stop.</param>
public sealed class ModelInputException(string message) : ArgumentException(message)
{
    internal static void Require(bool condition, FormattableString otherwise)
    {
        if (!condition)
            throw new ModelInputException(FormattableString.Invariant(otherwise));
    }

    internal static double Positive(double value, string name)
    {
        Require(value > 0 && double.IsFinite(value), $"{name} is {value}, but must be above 0");
        return value;
    }

    internal static double NotNegative(double value, string name)
    {
        Require(value >= 0 && double.IsFinite(value), $"{name} is {value}, but must be 0 or more");
        return value;
    }

    internal static double Probability(double value, string name)
    {
        Require(value is >= 0 and <= 1, $"{name} is {value}, but must lie between 0 and 1");
        return value;
    }

    /// <summary>The probability that a two-sided range at this confidence leaves out at each end.</summary>
    internal static double TailProbability(double confidence)
    {
        Require(
            confidence is > 0 and < 1,
            $"the confidence is {confidence}, but must lie between 0 and 1, such as 0.9"
        );
        return (1 - confidence) / 2;
    }

    /// <summary>How many standard deviations such a range reaches to each side.</summary>
    internal static double NormalQuantile(double confidence) =>
        -MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, TailProbability(confidence));
}
