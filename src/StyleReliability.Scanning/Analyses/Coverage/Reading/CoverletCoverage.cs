using System.Globalization;
using System.Text;
using System.Text.Json;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>
/// Reads coverlet's own JSON as a stream: modules, files, classes and methods, each with lines and branches.
/// </summary>
internal sealed class CoverletCoverage(CoverageReport report)
{
    private const int FileDepth = 2;
    private const int MethodDepth = 4;
    private const int SectionDepth = 5;
    private const int LineDepth = 6;
    private const int BranchDepth = 7;
    private const int BufferBytes = 1 << 20;

    private readonly string[] names = new string[BranchDepth + 1];
    private readonly Dictionary<string, long> branch = [];

    public void Read(Stream stream)
    {
        var buffer = new byte[BufferBytes];
        var filled = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var used = buffer.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        var state = default(JsonReaderState);
        try
        {
            while (true)
            {
                var reader = new Utf8JsonReader(
                    buffer.AsSpan(used..filled),
                    isFinalBlock: filled < buffer.Length,
                    state
                );
                while (reader.Read())
                    Take(ref reader);

                if (reader.IsFinalBlock)
                    return;

                state = reader.CurrentState;
                var left = buffer.AsSpan((used + (int)reader.BytesConsumed)..);
                if (left.Length == buffer.Length)
                    throw CoverageFiles.Unknown(report.Name);

                left.CopyTo(buffer);
                used = 0;
                filled =
                    left.Length
                    + stream.ReadAtLeast(
                        buffer.AsSpan(left.Length),
                        buffer.Length - left.Length,
                        throwOnEndOfStream: false
                    );
            }
        }
        catch (JsonException error)
        {
            throw CoverageFiles.Broken(report.Name, (int)(error.LineNumber ?? 0) + 1);
        }
    }

    private void Take(ref Utf8JsonReader reader)
    {
        var depth = reader.CurrentDepth;
        switch (reader.TokenType)
        {
            case JsonTokenType.PropertyName when depth <= BranchDepth:
                names[depth] = JsonStrings.TextOf(ref reader);
                break;
            case JsonTokenType.Number or JsonTokenType.String when depth <= MethodDepth:
                throw CoverageFiles.Unknown(report.Name);
            case JsonTokenType.Number when depth == LineDepth && names[SectionDepth] == "Lines":
                report
                    .GetOrAdd(names[FileDepth])
                    .AddLine(int.Parse(names[LineDepth], CultureInfo.InvariantCulture), reader.GetInt64() != 0);
                break;
            case JsonTokenType.Number when depth == BranchDepth && names[SectionDepth] == "Branches":
                branch[names[BranchDepth]] = reader.GetInt64();
                break;
            case JsonTokenType.String or JsonTokenType.Null when depth >= LineDepth:
                throw new FormatException();
            case JsonTokenType.EndObject when depth == LineDepth && branch.Count > 0:
                AddBranch();
                break;
        }
    }

    private void AddBranch()
    {
        long Field(string name) => branch.GetValueOrDefault(name);
        var site = HashCode.Combine(names[MethodDepth], Field("Offset"), Field("Path"), Field("Ordinal"));
        report
            .GetOrAdd(names[FileDepth])
            .AddBranches(new((int)Field("Line"), site, CoverageFormat.Coverlet), Ratio.Single(Field("Hits") != 0));
        branch.Clear();
    }
}
