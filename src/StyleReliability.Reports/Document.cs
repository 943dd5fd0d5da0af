using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports;

/// <summary>What a report says, before any format. All text in it is plain, and each format escapes it.</summary>
internal sealed class Document(string title) : List<DocumentPart>
{
    public string Title => title;

    /// <summary>Adds a paragraph, if there is one.</summary>
    public void Add(string? text)
    {
        if (!string.IsNullOrEmpty(text))
            Add(new Paragraph(text));
    }

    public void Add(IEnumerable<DocumentPart> parts) => AddRange(parts);

    /// <summary>The parts for a format that cannot fold.</summary>
    public IEnumerable<DocumentPart> Unfolded =>
        this.SelectMany(part => part is Fold fold ? [new Heading(fold.Title), .. fold.Parts] : new[] { part });
}

internal abstract record DocumentPart;

internal enum Tone
{
    Plain,
    Good,
    Bad,
}

/// <summary>The answer.</summary>
internal sealed record Lead(string Text, Tone Tone = Tone.Plain) : DocumentPart;

internal sealed record Heading(string Text) : DocumentPart;

internal sealed record Paragraph(string Text) : DocumentPart;

internal sealed record Bullets(IReadOnlyList<string> Items) : DocumentPart;

/// <summary>A few headline numbers.</summary>
internal sealed record Figures(IReadOnlyList<Figure> Items) : DocumentPart;

internal sealed record Figure(string Label, string Value);

/// <summary>A table. A column whose name starts with '>' holds numbers.</summary>
internal sealed record TablePart(IReadOnlyList<string> Columns, IReadOnlyList<string[]> Rows) : DocumentPart
{
    /// <summary>For each row, where its last cell leads on a page that has the explorer.</summary>
    public IReadOnlyList<SourceLink> Links { get; init; } = [];

    public string[] Names => [.. Columns.Select(column => column.TrimStart('>'))];

    public bool IsNumeric(int column) => Columns[column].StartsWith('>');
}

/// <summary>A picture, which only a page shows. The markup is ours, with all text in it escaped.</summary>
internal sealed record Picture(string Caption, string Svg) : DocumentPart;

/// <summary>Parts that a page shows only on request. Other formats show them under the title.</summary>
internal sealed record Fold(string Title, IReadOnlyList<DocumentPart> Parts) : DocumentPart;

/// <summary>The data of a page's code explorer.</summary>
internal sealed record Explorer(ExplorerJson Data) : DocumentPart;

/// <summary>The data of a page's matrix of dependencies.</summary>
internal sealed record Matrix(MatrixJson Data) : DocumentPart;

/// <summary>The text of the files that a page's explorer shows. It is read only if the page is to hold it.</summary>
internal sealed record SourceCode(Func<SourceCodeJson> Read) : DocumentPart;

/// <summary>A numbered list of places in the code, which only a page shows.</summary>
internal sealed record PlaceList(IReadOnlyList<ListedPlace> Items) : DocumentPart;

/// <summary>A place, and what is said of it.</summary>
internal sealed record ListedPlace(SourceLink Link, string Text)
{
    public bool FailsGate { get; init; }

    public override string ToString() => $"{Link.Label} {Text}";
}
