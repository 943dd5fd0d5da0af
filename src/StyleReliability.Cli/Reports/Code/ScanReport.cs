using StyleReliability.Cli.Gates;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>A scan in each of its formats.</summary>
internal sealed class ScanReport(GatedScan result) : Report
{
    public override IEnumerable<string> Remarks =>
        [.. ScanDocument.Caveats(result), .. result.Failures.Select(ScanDocument.Explain)];

    public override void Write(string format, Stream stream, TextStyle style)
    {
        switch (format)
        {
            case "sarif":
                Json.Write(stream, Sarif.Of(result));
                break;
            case "gitlab":
                Json.Write(stream, CodeQuality.Of(result));
                break;
            case "github":
                WriteLines(stream, LogCommands.GitHub(result));
                break;
            case "azure":
                WriteLines(stream, LogCommands.Azure(result));
                break;
            case "csv":
                WriteLines(stream, ScanCsv.Lines(result));
                break;
            default:
                base.Write(format, stream, style);
                break;
        }
    }

    public override Map ToJson() => ScanJson.Of(result);

    public override Document ToDocument(Audience audience) => new ScanDocument(result, audience).Build();
}
