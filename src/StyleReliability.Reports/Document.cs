using StyleReliability.Input.Files;

namespace StyleReliability.Reports;

/// <summary>What a report says, before any format. All text in it is plain, and each format escapes it.</summary>
internal sealed class Document(string title) : List<Part>
{
    public string Title => title;

    /// <summary>Adds a paragraph, if there is one.</summary>
    public void Add(string? text)
    {
        if (!string.IsNullOrEmpty(text))
            Add(new Paragraph(text));
    }

    public void Add(IEnumerable<Part> parts) => AddRange(parts);

    /// <summary>The parts for a format that cannot fold.</summary>
    public IEnumerable<Part> Unfolded =>
        this.SelectMany(part => part is Fold fold ? [new Heading(fold.Title), .. fold.Parts] : new[] { part });
}

internal abstract record Part;

internal enum Tone
{
    Plain,
    Good,
    Bad,
}

/// <summary>The answer.</summary>
internal sealed record Lead(string Text, Tone Tone = Tone.Plain) : Part;

internal sealed record Heading(string Text) : Part;

internal sealed record Paragraph(string Text) : Part;

internal sealed record Bullets(IReadOnlyList<string> Items) : Part;

/// <summary>A few headline numbers.</summary>
internal sealed record Figures(IReadOnlyList<Figure> Items) : Part;

internal sealed record Figure(string Label, string Value);

/// <summary>A table. A column whose name starts with '>' holds numbers.</summary>
internal sealed record Grid(IReadOnlyList<string> Columns, IReadOnlyList<string[]> Rows) : Part
{
    public string[] Names => [.. Columns.Select(column => column.TrimStart('>'))];

    public bool IsNumeric(int column) => Columns[column].StartsWith('>');
}

/// <summary>A picture, which only a page shows. The markup is ours, with all text in it escaped.</summary>
internal sealed record Picture(string Caption, string Svg) : Part;

/// <summary>Parts that a page shows only on request. Other formats show them under the title.</summary>
internal sealed record Fold(string Title, IReadOnlyList<Part> Parts) : Part;

/// <summary>The data of a page's code explorer.</summary>
internal sealed record Explorer(Map Data) : Part;

/// <summary>The data of a page's matrix of dependencies.</summary>
internal sealed record Matrix(Map Data) : Part;

/// <summary>Code side by side, which only a page shows.</summary>
internal sealed record Listings(IReadOnlyList<Listing> Items) : Part;

internal sealed record Listing(string Caption, string Code);
