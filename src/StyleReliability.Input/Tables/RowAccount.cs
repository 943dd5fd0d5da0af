using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.Tables;

/// <summary>What became of the rows of one or more tables. Each is counted, left out for a reason, or bad.</summary>
internal sealed class RowAccount
{
    private const string Rows = "rows ";

    private static readonly Dictionary<string, string> Singulars = new()
    {
        ["other issues"] = "other issue",
        ["other commits"] = "other commit",
        ["pull requests"] = "pull request",
        ["duplicates or rejected"] = "duplicate or rejected",
        ["repeats of an id"] = "repeat of an id",
    };

    /// <summary>The rows under the header that are not empty.</summary>
    public int Total { get; set; }

    /// <summary>How many rows were left out, by a reason that can follow a number, such as "other issues".</summary>
    public OrderedDictionary<string, int> LeftOut { get; } = [];

    /// <summary>Those that --skip-bad-rows passed over.</summary>
    public List<BadRow> BadRows { get; } = [];

    public int Counted => Total - LeftOut.Values.Sum() - BadRows.Count;

    /// <summary>Such as "Counted 60 of 80 rows".</summary>
    public string Tally =>
        Counted == Total && Total > 1
            ? $"Counted all {Total:N0} rows"
            : $"Counted {Counted:N0} of {CountOf(Total, "row")}";

    /// <summary>Such as "; left out 14 other issues and 6 bad rows", to end a sentence. It may be empty.</summary>
    public string Omissions
    {
        get
        {
            List<string> parts = [.. LeftOut.Select(pair => Phrase(pair.Value, pair.Key))];
            if (BadRows.Count > 0)
                parts.Add(CountOf(BadRows.Count, "bad row"));
            return parts.Count == 0 ? "" : $"; left out {Join(parts)}";
        }
    }

    public void LeaveOut(string reason, int count = 1)
    {
        if (count > 0)
            LeftOut[reason] = LeftOut.GetValueOrDefault(reason) + count;
    }

    public void Add(RowAccount other)
    {
        Total += other.Total;
        BadRows.AddRange(other.BadRows);
        foreach (var (reason, count) in other.LeftOut)
            LeaveOut(reason, count);
    }

    private static string Phrase(int count, string reason) =>
        reason.StartsWith(Rows, StringComparison.Ordinal)
            ? $"{CountOf(count, "row")} {reason[Rows.Length..]}"
            : $"{count:N0} {(count == 1 ? Singulars.GetValueOrDefault(reason, reason) : reason)}";
}
