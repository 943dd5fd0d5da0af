using StyleReliability.Input.Files;
using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports;

/// <summary>One result, in every format. Text, Markdown and HTML all render its document.</summary>
internal abstract class Report
{
    /// <summary>What goes to standard error when no readable report goes to standard output.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>Whether a page is to hold none of the source code.</summary>
    public bool OmitsSource { get; init; }

    public virtual void Write(string format, Stream stream, TextStyle style)
    {
        switch (format)
        {
            case "json":
                JsonContracts.Writer.Write(stream, ToJson());
                break;
            case "html":
                var page = ToDocument(Verbosity.Page);
                page.RemoveAll(part => OmitsSource && part is SourceCode);
                AtomicFile.WriteLines(stream, [HtmlPage.Render(page)]);
                break;
            case "markdown":
                AtomicFile.WriteLines(stream, MarkdownText.Lines(ToDocument(style.Audience)));
                break;
            default:
                AtomicFile.WriteLines(stream, PlainText.Lines(ToDocument(style.Audience), style.Colour));
                break;
        }
    }

    /// <summary>One of the records that <see cref="JsonContracts"/> lists. A report that writes itself needs none.</summary>
    public virtual object ToJson() => throw new NotSupportedException();

    /// <summary>A report that writes its own text needs none.</summary>
    public virtual Document ToDocument(Verbosity verbosity) => throw new NotSupportedException();
}

/// <summary>A result that is small enough to be put into words and into JSON at once.</summary>
internal sealed class ShortReport(Document document, ReportJson json) : Report
{
    public override object ToJson() => json;

    public override Document ToDocument(Verbosity verbosity) => document;
}

/// <summary>How much a document holds.</summary>
internal enum Verbosity
{
    /// <summary>One screen.</summary>
    Short,

    /// <summary>Everything that text can show.</summary>
    Detailed,

    /// <summary>Everything, with pictures.</summary>
    Page,
}

internal sealed record TextStyle(bool Details, bool Colour)
{
    public Verbosity Audience => Details ? Verbosity.Detailed : Verbosity.Short;
}
