namespace StyleReliability.Input.Tables;

/// <summary>What a tracker's reply says of the whole list that it is a page of.</summary>
/// <param name="Total">How many issues the list has, or 0 where it does not say.</param>
/// <param name="HasNext">Whether it says that another page follows.</param>
internal sealed record ExportPage(int Total, bool HasNext);
