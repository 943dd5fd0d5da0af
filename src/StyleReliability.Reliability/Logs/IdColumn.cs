using System.Globalization;
using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>The column that tells one issue from another.</summary>
/// <param name="IsGuessed">Whether only its values show it. It may then be a row number, which the next file uses
/// again.</param>
internal sealed partial record IdColumn(int Column, bool IsGuessed)
{
    private const int MinRowsToJudge = 10;

    public static IdColumn? Find(Table table, LogColumns columns)
    {
        int Different(int column) => table.Sample.DistinctBy(row => row[column]).Count();
        bool IsNoId(int column) => table.Sample.Count >= MinRowsToJudge && Different(column) * 4 < table.Sample.Count;
        var isChosen = columns.IsNamedByUser(Meaning.Id);
        var named = columns.All(Meaning.Id).FirstOrDefault(column => isChosen || !IsNoId(column), -1);
        if (named >= 0 || isChosen)
            return named < 0 ? null : new(named, IsGuessed: false);

        var rows = table.Sample.DistinctBy(row => string.Join('\t', row.Cells)).Count();
        bool LooksLikeId(int column) =>
            !columns.IsKnown(column)
            && Different(column) == rows
            && table.Sample.TrueForAll(row => Split(row[column]) is not null);

        // A key such as SHOP-12 is better evidence than a bare number.
        var guesses = table.Columns.Where(LooksLikeId).OrderBy(column => columns.Mostly(column, NumberColumn.IsNumber));
        return rows > 1 && guesses.FirstOrDefault(-1) is >= 0 and var guessed ? new(guessed, IsGuessed: true) : null;
    }

    /// <summary>"SHOP-12" as "SHOP-" and 12; <see langword="null"/> for what does not look like an id.</summary>
    public static (string Prefix, long Number)? Split(string id) =>
        Shape().Match(id) is { Success: true } match
            ? (match.Groups[1].Value, long.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture))
            : null;

    [GeneratedRegex(@"^(#?|\p{L}[\p{L}0-9_]{0,20}[-_#]|\p{L}{1,10})([0-9]{1,15})$")]
    private static partial Regex Shape();
}
