using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using StyleReliability.Input.Files;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports;

/// <summary>A document as one page that needs no network. Its policy lets only its own script run.</summary>
internal static class HtmlPage
{
    public static string Render(Document document)
    {
        var script =
            Asset("tables.js")
            + (document.Exists(part => part is Explorer) ? Asset("treemap.js") + Asset("explorer.js") : "")
            + (document.Exists(part => part is Matrix) ? Asset("matrix.js") : "");
        var context = new TemplateContext()
            .SetValue("title", document.Title)
            .SetValue(
                "parts",
                document
                    .Where(part => part is not (TablePart { Rows.Count: 0 } or Bullets { Items.Count: 0 }))
                    .SelectMany(Models)
                    .ToList()
            )
            .SetValue("style", Asset("page.css"))
            .SetValue("script", script)
            .SetValue("hash", Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))));
        return new FluidParser().Parse(Asset("page.liquid")).Render(context, HtmlEncoder.Create(UnicodeRanges.All));
    }

    private static IEnumerable<Dictionary<string, object>> Models(DocumentPart part) =>
        part is Fold fold
            ?
            [
                new() { ["kind"] = "fold", ["text"] = fold.Title },
                .. fold.Parts.Select(Model),
                new() { ["kind"] = "unfold" },
            ]
            : [Model(part)];

    private static Dictionary<string, object> Model(DocumentPart part) =>
        part switch
        {
            Lead lead => new()
            {
                ["kind"] = "lead",
                ["text"] = lead.Text,
                ["tone"] = KebabCase(lead.Tone),
            },
            Heading heading => new() { ["kind"] = "heading", ["text"] = heading.Text },
            Paragraph paragraph => new() { ["kind"] = "paragraph", ["text"] = paragraph.Text },
            Bullets bullets => new() { ["kind"] = "bullets", ["items"] = bullets.Items },
            Figures figures => new()
            {
                ["kind"] = "figures",
                ["items"] = figures.Items.Select(figure => new[] { figure.Label, figure.Value }).ToList(),
            },
            TablePart grid => new()
            {
                ["kind"] = "grid",
                ["columns"] = grid.Names,
                ["rows"] = grid.Rows,
                ["numeric"] = grid.Columns.Select((_, i) => grid.IsNumeric(i)).ToList(),
            },
            Picture picture => new()
            {
                ["kind"] = "picture",
                ["text"] = picture.Caption,
                ["svg"] = picture.Svg,
            },
            Listings listings => new()
            {
                ["kind"] = "listings",
                ["items"] = listings.Items.Select(item => new[] { item.Caption, item.Code }).ToList(),
            },
            Matrix matrix => new() { ["kind"] = "matrix", ["data"] = JsonContracts.Writer.Compact(matrix.Data) },
            _ => new() { ["kind"] = "explorer", ["data"] = JsonContracts.Writer.Compact(((Explorer)part).Data) },
        };

    private static string Asset(string name) => EmbeddedText.Read(typeof(HtmlPage), name);
}
