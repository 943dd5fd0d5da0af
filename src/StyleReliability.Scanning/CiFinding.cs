using System.Security.Cryptography;
using System.Text;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning;

/// <summary>
/// A new finding as CI platforms want it: with its path from the repository's root, and a name that outlasts edits
/// around it.
/// </summary>
internal sealed record CiFinding(string Path, FileFinding Found, string Fingerprint)
{
    private const int FingerprintBytes = 16;

    public Finding Finding => Found.Finding;

    /// <summary>The gravest and costliest first, since platforms show only so many.</summary>
    public static List<CiFinding> List(ScanResult result)
    {
        var top = result.Scan.RepositoryRoot;
        var repeats = new Dictionary<string, int>();
        var all = new List<CiFinding>();
        foreach (var item in result.Scan.Findings)
        {
            var entry = item.File.InRepository(top).Place(item.Finding).Key;
            var code = RuleCatalog.Find(entry.Rule) is { IsAboutDeclaration: true } ? "" : entry.Hash;
            var identity = $"{entry.File}\n{entry.Owner}\n{entry.Rule}\n{code}";
            repeats[identity] = repeats.GetValueOrDefault(identity) + 1;
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{identity}\n{repeats[identity]}"));
            if (result.Findings.IsNew(item.File, item.Finding))
                all.Add(new(entry.File, item, Convert.ToHexStringLower(hash, 0, FingerprintBytes)));
        }

        return
        [
            .. all.Where(item => item.Finding.Severity > Severity.Silent)
                .OrderByDescending(item => (item.Finding.Severity, item.Finding.Points)),
        ];
    }
}
