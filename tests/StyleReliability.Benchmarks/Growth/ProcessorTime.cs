using System.Diagnostics;
using System.Runtime.InteropServices;

namespace StyleReliability.Benchmarks.Growth;

/// <summary>Times a program by the processor, which other work on the machine disturbs less than the clock.</summary>
internal static class ProcessorTime
{
    private const double TicksPerSecond = 100;

    /// <summary>In seconds. Outside Windows, the programs that it starts count too. Infinite if it had to be stopped.</summary>
    public static double Measure(ProcessStartInfo start, TimeSpan limit)
    {
        var before = OperatingSystem.IsWindows() ? 0 : OfEndedChildren();
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(limit))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return double.PositiveInfinity;
        }

        // A refusal is quick at any size, and would pass for linear.
        new Ran(process.ExitCode, output.Result, error.Result).Succeeded();
        return OperatingSystem.IsWindows() ? process.TotalProcessorTime.TotalSeconds : OfEndedChildren() - before;
    }

    // POSIX's struct tms: user and system time of this process, and then of its children.
    private static double OfEndedChildren()
    {
        var ticks = new nint[4];
        _ = Times(ticks);
        return (ticks[2] + ticks[3]) / TicksPerSecond;
    }

    [DllImport("libc", EntryPoint = "times")]
    private static extern nint Times([Out] nint[] ticks);
}
