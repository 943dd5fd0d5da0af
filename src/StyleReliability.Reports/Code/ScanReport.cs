using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in each of its formats.</summary>
internal sealed class ScanReport(ScanResult result, Judgement judgement, CodeScale scale) : Report
{
    /// <summary>Those besides text and JSON.</summary>
    public static string[] MoreFormats => ["sarif", "html", "markdown", "csv", "github", "gitlab", "azure"];

    public override IEnumerable<string> Notes =>
        [.. GateWording.Caveats(result, judgement), .. GateWording.Failures(judgement)];

    public override void Write(string format, Stream stream, TextStyle style)
    {
        switch (format)
        {
            case "sarif":
                JsonContracts.Writer.Write(stream, Sarif.Create(result, judgement));
                break;
            case "gitlab":
                JsonContracts.Writer.Write(stream, CodeQuality.Create(result));
                break;
            case "github":
                AtomicFile.WriteLines(stream, LogCommands.GitHub(result, judgement));
                break;
            case "azure":
                AtomicFile.WriteLines(stream, LogCommands.Azure(result, judgement));
                break;
            case "csv":
                AtomicFile.WriteLines(stream, ScanCsv.Lines(result));
                break;
            default:
                base.Write(format, stream, style);
                break;
        }
    }

    public override ScanJson ToJson() => ScanJson.From(result, judgement);

    public override Document ToDocument(Verbosity verbosity) =>
        verbosity == Verbosity.Page
            ? new ScanPage(result, judgement, scale).Build()
            : new ScanDocument(result, judgement, scale, verbosity).Build();
}
