using StyleReliability.Models;
using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reliability.Tests.Systems;

/// <summary>Solves a model whose parts are on line 2, and whose system is on line 3.</summary>
public abstract class SystemTestBase : FileTestBase
{
    protected const double Digits = 1e-7;

    internal static void AssertWithin(double expected, Estimate? range) =>
        Assert.InRange(expected, range.Value.Low, range.Value.High);

    internal SystemRequest RequestFor(string components, string system, string more = "") =>
        new(
            [
                Files.Write(
                    $"{Guid.NewGuid()}.yaml",
                    $"times: [50]\ncomponents: {{ {components} }}\nsystem: {system}\n{more}"
                ),
            ],
            Confidence: 0.999
        );

    internal SystemResult Solve(string components, string system, string more = "") =>
        SystemRun.Run(RequestFor(components, system, more), SilentTerminal).All[0];
}
