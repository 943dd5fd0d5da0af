using StyleReliability.Models.Systems;

namespace StyleReliability.Reliability.Systems;

/// <summary>What systems are compared by.</summary>
internal enum ComparisonMeasure
{
    Availability,
    Reliability,
    Mttf,
}

/// <summary>A measure over time: a line for each system, or one system's band over its forecast's range.</summary>
internal sealed record SystemCurves(List<Curve> Lines, Band? Band);

/// <summary>The systems of one run, at the same times and in the same unit.</summary>
internal sealed record SystemResults(List<SystemResult> All, SystemRequest Request, string? Unit)
{
    public ComparisonMeasure ComparedBy
    {
        get
        {
            if (All.TrueForAll(one => one.Steady?.Chance.Works > 0))
                return ComparisonMeasure.Availability;
            return Request.Mission is null ? ComparisonMeasure.Mttf : ComparisonMeasure.Reliability;
        }
    }

    public SystemResult Best =>
        ComparedBy switch
        {
            ComparisonMeasure.Availability => All.MinBy(one => one.Steady!.Value.Chance.Fails)!,
            ComparisonMeasure.Reliability => All.MinBy(one => one.AtMission!.Reliability.Fails)!,
            _ => All.MaxBy(one => one.Mttf)!,
        };

    public Gain GainOf(SystemResult one) => Gain.Over(All[0], one);

    /// <summary>Only a page needs the curves, so they are worked out when they are asked for.</summary>
    public SystemCurves? ReliabilityCurves =>
        Curves((system, time) => system.Reliability(time)?.Chance.Works, point => point.Reliability.Works);

    public SystemCurves? AvailabilityCurves =>
        Curves((system, time) => system.Availability(time)?.Chance.Works, point => point.Availability?.Works);

    private SystemCurves? Curves(Func<SystemAnalysis, double, double?> exact, Func<SystemPoint, double?> atPoint)
    {
        var last = Request.Mission ?? 2 * All.Max(one => one.Mttf);
        if (last is not (> 0 and < double.MaxValue and var end))
            return null;
        var times = Curve.EvenSteps(end);
        if (All is [var only] && only.Range(system => exact(system, end)) is not null)
        {
            var ranges = times.Select(time => (time, only.Range(system => exact(system, time))!.Value));
            return new([], new(only.Model.Name, only.Model.Range!.Value.Confidence, [.. ranges]));
        }

        bool HasMeasure(SystemResult one) =>
            one.Points.Exists(point => atPoint(point) is not null) || exact(one.Analysis, end) is not null;
        Curve Line(SystemResult one) =>
            one.IsExact
                ? Curve.Sample(one.Model.Name, times, time => exact(one.Analysis, time))
                : new(
                    one.Model.Name,
                    [.. one.Points.OrderBy(point => point.Time).Select(point => (point.Time, atPoint(point)))]
                );
        var lines = All.FindAll(HasMeasure).ConvertAll(Line);
        return lines.Count == 0 ? null : new(lines, null);
    }
}
