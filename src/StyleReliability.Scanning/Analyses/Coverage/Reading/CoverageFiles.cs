using System.Globalization;
using System.Security.Cryptography;
using StyleReliability.Input;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>Finds coverage reports, and tells their format by how they start.</summary>
internal static class CoverageFiles
{
    private const long MaxBytes = 1024 * InputFile.Megabyte;
    private const string Formats = "Cobertura, OpenCover, lcov, coverlet's JSON or Microsoft's XML";
    private const string HowToWrite = "write Cobertura with 'dotnet test --collect \"Code Coverage;Format=cobertura\"'";

    private static readonly string[] LcovStarts = ["TN:", "SF:", "#"];

    /// <summary>Each once, by its latest copy: the test runner keeps a second copy of every report.</summary>
    public static List<string> Find(IEnumerable<string> patterns)
    {
        static string HashOf(string path)
        {
            using var stream = InputFile.Open(path, MaxBytes);
            return Convert.ToHexString(SHA256.HashData(stream));
        }

        var byLength = patterns
            .SelectMany(Expand)
            .DistinctBy(Paths.Full)
            .GroupBy(path => File.Exists(path) ? new FileInfo(path).Length : -1);
        return
        [
            .. byLength.SelectMany(same =>
                same.Count() == 1 ? same : same.OrderByDescending(File.GetLastWriteTimeUtc).DistinctBy(HashOf)
            ),
        ];
    }

    public static CoverageReport Read(string path)
    {
        using var stream = InputFile.Open(path, MaxBytes);
        var head = ReportSigns.HeadOf(stream);
        stream.Position = 0;
        var report = new CoverageReport(path);
        try
        {
            if (head.StartsWith('<'))
                XmlCoverage.Read(stream, report);
            else if (head.StartsWith('{'))
                new CoverletCoverage(report).Read(stream);
            else if (Array.Exists(LcovStarts, start => head.StartsWith(start, StringComparison.Ordinal)))
                new LcovCoverage(report).Read(stream);
            else if (ReportSigns.IsBinary(path))
                throw Binary(path);
            else
                throw head == "" ? Broken(path, 1) : Unknown(path);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            throw new InputException(
                "this coverage report lacks a path or a number, or has one that cannot be read; run the tests again",
                path
            );
        }

        return report;
    }

    public static InputException Broken(string path, int line) =>
        new("this coverage report is cut off or broken; run the tests again", path, line);

    public static InputException Unknown(string path) => new($"this is not {Formats}; {HowToWrite}", path);

    /// <summary>A count may be too large for any integer, or have overflowed to below zero.</summary>
    public static bool IsHit(string? count)
    {
        var number = count == "0" ? 0 : double.Parse(count ?? "", CultureInfo.InvariantCulture);
        return double.IsFinite(number) ? number != 0 : throw new FormatException();
    }

    // Microsoft's binary files are an error only where there is nothing else to read.
    private static List<string> Expand(string pattern)
    {
        var found = FileSet.Expand([pattern], $"coverage report in {Formats}", ReportSigns.IsReport);
        return found.TrueForAll(ReportSigns.IsBinary) ? found : found.FindAll(path => !ReportSigns.IsBinary(path));
    }

    private static InputException Binary(string path) =>
        new(
            $"this is Microsoft's binary coverage format, which cannot be read; {HowToWrite}, "
                + "or convert it with 'dotnet-coverage merge -f cobertura'",
            path
        );
}
