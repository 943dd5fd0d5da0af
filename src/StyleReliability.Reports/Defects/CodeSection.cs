using StyleReliability.Gating;
using StyleReliability.Models;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Defects;

/// <summary>The code's ratings and rules of thumb, beside a forecast or in place of one.</summary>
internal sealed class CodeSection(ScanResult scan, Judgement judgement, CodeEstimates code, Estimate? density)
{
    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        var guide =
            $"{CountOf(code.Statements, "statement")}. As a rough guide, code of this size has "
            + $"{Significant(code.BySize, 2)} defects when system test starts, "
            + $"and Halstead's volume suggests {Significant(code.ByVolume, 2)}.";
        if (density is { } left)
        {
            guide +=
                $" The forecast comes to {Significant(left.Value)} per 1,000 statements ({Span(left)}); "
                + "1 is held fit to ship.";
        }

        yield return new Heading("The code");
        yield return CodeScale.Ratings.Headline(scan.Totals.All);
        yield return new Paragraph(RatingWording.Scale);
        yield return new Paragraph(guide);
        yield return new Bullets([.. GateWording.Caveats(scan, judgement)]);
        if (verbosity != Verbosity.Page)
            yield break;
        foreach (var part in ExplorerData.Parts(scan, CodeScale.Ratings))
            yield return part;
    }
}
