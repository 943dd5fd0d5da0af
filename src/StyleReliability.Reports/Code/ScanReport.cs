using StyleReliability.Input.Files;
using StyleReliability.Scanning.Gates;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in each of its formats.</summary>
internal sealed class ScanReport(GatedScan result) : Report
{
    /// <summary>Those besides text and JSON.</summary>
    public static string[] MoreFormats => ["sarif", "html", "markdown", "csv", "github", "gitlab", "azure"];

    public override IEnumerable<string> Notes =>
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
                AtomicFile.WriteLines(stream, LogCommands.GitHub(result));
                break;
            case "azure":
                AtomicFile.WriteLines(stream, LogCommands.Azure(result));
                break;
            case "csv":
                AtomicFile.WriteLines(stream, ScanCsv.Lines(result));
                break;
            default:
                base.Write(format, stream, style);
                break;
        }
    }

    public override Map ToJson() => ScanJson.Of(result);

    public override Document ToDocument(Verbosity audience) => new ScanDocument(result, audience).Build();
}
