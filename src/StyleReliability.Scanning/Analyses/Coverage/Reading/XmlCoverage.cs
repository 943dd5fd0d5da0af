using System.Globalization;
using System.Xml;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>
/// Reads Cobertura, OpenCover and Microsoft's XML as a stream. A DTD is skipped, and nothing outside the file is opened.
/// </summary>
internal sealed class XmlCoverage(XmlReader xml, CoverageReport report)
{
    // The compiler's mark for code that has no line.
    private const int HiddenLine = 0xFEEFEE;
    private const int MaxStatementLines = 10_000;

    private readonly Dictionary<string, Hits> filesById = [];
    private readonly MicrosoftRanges ranges = new();
    private Hits? file;
    private int owner;

    public static void Read(Stream stream, CoverageReport report)
    {
        using var xml = XmlReader.Create(
            stream,
            new()
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                IgnoreWhitespace = true,
            }
        );
        try
        {
            new XmlCoverage(xml, report).Read();
        }
        catch (XmlException error)
        {
            throw CoverageFiles.Broken(report.Name, error.LineNumber);
        }
    }

    private static int Count(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : throw new FormatException();

    private void Read()
    {
        xml.MoveToContent();
        Action readElement = xml.LocalName switch
        {
            "coverage" when xml["clover"] is null && xml["generated"] is null => ReadCobertura,
            "CoverageSession" => ReadOpenCover,
            "results" => ReadMicrosoft,
            _ => throw CoverageFiles.Unknown(report.Name),
        };
        var element = "";
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                readElement();
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                ReadText(element);
            }
        }
    }

    private void ReadText(string element)
    {
        if (element == "source")
            report.Roots.Add(xml.Value.Trim());
        else if (element == "Name")
            owner = xml.Value.GetHashCode(StringComparison.Ordinal);
    }

    // Each line stands under its method and again under its class, which adds nothing.
    private void ReadCobertura()
    {
        if (xml.LocalName == "class")
        {
            file = report.GetOrAdd(xml["filename"] ?? throw new FormatException());
            owner = (xml["name"] ?? "").GetHashCode(StringComparison.Ordinal);
        }
        else if (xml.LocalName == "line" && file is not null)
        {
            var line = Count(xml["number"]);
            file.AddLine(line, CoverageFiles.IsHit(xml["hits"]));
            if (xml["condition-coverage"] is { } conditions)
                file.AddBranches(new(line, owner, CoverageFormat.Cobertura), Taken(conditions));
        }
    }

    // As in "50% (1/2)".
    private static Ratio Taken(string text)
    {
        var counts = text.AsSpan(text.IndexOf('(', StringComparison.Ordinal) + 1).TrimEnd(')');
        var slash = counts.IndexOf('/');
        var taken = slash < 0 ? default : new Ratio(Count(counts[..slash]), Count(counts[(slash + 1)..]));
        return taken.Covered <= taken.Total ? taken : throw new FormatException();
    }

    // It counts blocks and not branches, so it gives only lines.
    private void ReadMicrosoft()
    {
        switch (xml.LocalName)
        {
            case "module":
                ranges.Clear();
                break;
            case "range" when Count(xml["start_line"]) is var first and < HiddenLine:
                var isHit = xml["covered"] switch
                {
                    "yes" or "partial" => true,
                    "no" => false,
                    _ => throw new FormatException(),
                };
                ranges.Add(xml["source_id"] ?? "", first, LastLine(first, xml["end_line"]), isHit);
                break;
            case "source_file":
                ranges.MoveTo(xml["id"] ?? "", report.GetOrAdd(xml["path"] ?? throw new FormatException()));
                break;
        }
    }

    private static int LastLine(int first, string? end) =>
        first + Math.Clamp((end is null ? first : Count(end)) - first, 0, MaxStatementLines);

    private void ReadOpenCover()
    {
        switch (xml.LocalName)
        {
            case "File":
                filesById[xml["uid"] ?? ""] = report.GetOrAdd(xml["fullPath"] ?? throw new FormatException());
                break;
            case "FileRef":
                file = filesById.GetValueOrDefault(xml["uid"] ?? "");
                break;
            case "SequencePoint" or "BranchPoint" when xml["sl"] is { } start && Count(start) != HiddenLine:
                ReadPoint(filesById.GetValueOrDefault(xml["fileid"] ?? "") ?? file, Count(start));
                break;
        }
    }

    private void ReadPoint(Hits? hits, int first)
    {
        var isHit = CoverageFiles.IsHit(xml["vc"]);
        if (xml.LocalName == "BranchPoint")
        {
            hits?.AddBranches(
                new(
                    first,
                    HashCode.Combine(owner, xml["offset"], xml["path"], xml["ordinal"]),
                    CoverageFormat.OpenCover
                ),
                Ratio.Single(isHit)
            );
            return;
        }

        var further = LastLine(first, xml["el"]) - first;
        for (var offset = 0; offset <= further; offset++)
            hits?.AddLine(first + offset, isHit);
    }
}
