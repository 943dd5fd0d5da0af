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
    private static readonly string[] ExplorerScripts =
    [
        "places.js",
        "highlight.js",
        "listing.js",
        "source.js",
        "treemap.js",
        "explorer.js",
    ];

    public static string Render(Document document)
    {
        var hasExplorer = document.Exists(part => part is Explorer);
        string[] scripts =
        [
            "tables.js",
            .. hasExplorer ? ExplorerScripts : [],
            .. document.Exists(part => part is Matrix) ? ["matrix.js"] : Array.Empty<string>(),
        ];
        var script = string.Concat(scripts.Select(Asset));
        var parts = document.Where(part =>
            part is not (TablePart { Rows.Count: 0 } or Bullets { Items.Count: 0 } or PlaceList { Items.Count: 0 })
        );
        var context = new TemplateContext()
            .SetValue("title", document.Title)
            .SetValue("parts", parts.SelectMany(Models).ToList())
            .SetValue("hasExplorer", hasExplorer)
            .SetValue("style", Asset("page.css") + (hasExplorer ? Asset("source.css") : ""))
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
                ["links"] = grid.Links.Select(link => link.Address).ToList(),
                ["numeric"] = grid.Columns.Select((_, i) => grid.IsNumeric(i)).ToList(),
            },
            Picture picture => new()
            {
                ["kind"] = "picture",
                ["text"] = picture.Caption,
                ["svg"] = picture.Svg,
            },
            PlaceList places => new() { ["kind"] = "places", ["items"] = places.Items.Select(Model).ToList() },
            Matrix matrix => WithData("matrix", matrix.Data),
            SourceCode source => WithData("source", source.Read()),
            _ => WithData("explorer", ((Explorer)part).Data),
        };

    private static Dictionary<string, object> Model(ListedPlace place) =>
        new()
        {
            ["address"] = place.Link.Address,
            ["label"] = place.Link.Label,
            ["text"] = place.Text,
            ["failsGate"] = place.FailsGate,
        };

    private static Dictionary<string, object> WithData<T>(string kind, T data) =>
        new() { ["kind"] = kind, ["data"] = JsonContracts.Writer.Compact(data) };

    private static string Asset(string name) => EmbeddedText.Read(typeof(HtmlPage), name);
}
