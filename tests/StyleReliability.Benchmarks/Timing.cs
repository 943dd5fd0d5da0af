using System.Diagnostics;

namespace StyleReliability.Benchmarks;

/// <summary>Times programs in turn, so that a busy moment of the machine hits them all alike.</summary>
internal static class Timing
{
    /// <summary>The median seconds of each action, after one run to warm up.</summary>
    public static double[] Medians(int rounds, params Action[] actions)
    {
        static double Seconds(Action action)
        {
            var start = Stopwatch.GetTimestamp();
            action();
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        var times = Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(actions, Seconds)).Skip(1).ToList();
        return [.. actions.Select((_, i) => times.Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }

    public static void Compare(string what, int rounds, Action ours, Action baseline)
    {
        var times = Medians(rounds, ours, baseline);
        Console.WriteLine($"{what}: {times[0]:0.000} s against {times[1]:0.000} s, ratio {times[0] / times[1]:0.00}");
    }

    /// <summary>Prints the time of each, and its ratio to the first. So no work has two times in one table.</summary>
    public static void CompareWithFirst(int rounds, params (string Name, Action Work)[] rows)
    {
        var times = Medians(rounds, [.. rows.Select(row => row.Work)]);
        foreach (var (row, time) in rows.Zip(times))
            Console.WriteLine($"{row.Name}: {time:0.000} s, ratio {time / times[0]:0.00}");
    }

    /// <summary>The peak working set in megabytes, sampled while the program runs.</summary>
    public static long PeakMemory(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var peak = 0L;
        try
        {
            for (; !process.WaitForExit(5); process.Refresh())
                peak = Math.Max(peak, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the reading.
        }

        output.Wait();
        return peak >> 20;
    }
}
