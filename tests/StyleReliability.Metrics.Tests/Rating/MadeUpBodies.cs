namespace StyleReliability.Metrics.Tests.Rating;

/// <summary>Made-up code of a given size.</summary>
internal static class MadeUpBodies
{
    public static string Condition(int number) =>
        $"if (count > limits.Level{number})\n    total += rates.Rate{number};";

    public static string Conditions(int count) => Lines(count, Condition);

    public static string SmallMethods(int count) =>
        Lines(count, number => $"public int Price{number}(int amount) => amount * rates.Rate{number};");

    public static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(1, count).Select(line));
}
