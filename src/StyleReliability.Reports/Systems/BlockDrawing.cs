using System.Net;
using StyleReliability.Input.Text;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Systems;

/// <summary>
/// A piece of a block diagram in SVG. Its wire enters at the left and leaves at the right, halfway down.
/// </summary>
internal sealed record BlockDrawing(double Width, double Height, string Svg)
{
    private const double BoxHeight = 30;
    private const double Gap = 18;
    private const double LetterWidth = 7;
    private const double Baseline = 4;
    private const int MaxLabelLength = 40;
    private const int MaxBlocksInGroup = 12;
    private const int MaxLinks = 80;

    public static Picture Create(Block system, string caption)
    {
        var whole = Row([Draw(system)]);
        var size =
            $"width=\"{whole.Width}\" height=\"{whole.Height + 2}\" viewBox=\"0 -1 {whole.Width} {whole.Height + 2}\"";
        return new(
            caption,
            $"<svg class=\"blocks\" {size} role=\"img\" "
                + $"aria-label=\"{WebUtility.HtmlEncode(caption)}\">{whole.Svg}</svg>"
        );
    }

    private static BlockDrawing Draw(Block block) =>
        block switch
        {
            Component part => Box(part.Name),
            KOutOfN vote when vote.Need == vote.Blocks.Count => Row(Some(vote.Blocks.Select(Draw), vote.Blocks.Count)),
            KOutOfN vote => Column(
                Some(vote.Blocks.Select(Draw), vote.Blocks.Count),
                vote.Need > 1 ? $"{vote.Need} of {vote.Blocks.Count}" : ""
            ),
            Copies copies => Column(
                Some(Enumerable.Repeat(Draw(copies.Block), copies.Count), copies.Count),
                Describe(copies)
            ),
            Standby standby => Column(Some(standby.Blocks.Select(Draw), standby.Blocks.Count), "cold standby"),
            Network { Links.Count: <= MaxLinks } network => Mesh(network),
            Network network => Box($"network of {network.Links.Count:N0} links"),
            Markov markov => Box($"Markov chain from {markov.Start}"),
            _ => Box($"modules {((Modules)block).Start} to {((Modules)block).End}"),
        };

    private static string Describe(Copies copies) =>
        $"{copies.Need} of {copies.Count}"
        + copies.Standby switch
        {
            1 => "",
            0 => ", cold",
            _ => ", warm",
        }
        + (copies.Active > copies.Need && copies.Standby < 1 ? $", {copies.Active} active" : "")
        + (copies.Crews is { } crews ? $", {CountOf(crews, "crew")}" : "");

    private static List<BlockDrawing> Some(IEnumerable<BlockDrawing> parts, int count) =>
        count > MaxBlocksInGroup
            ? [.. parts.Take(MaxBlocksInGroup / 2), Box($"{count - MaxBlocksInGroup / 2:N0} more")]
            : [.. parts];

    private static string Text(double x, double y, string text, string kind = "") =>
        $"<text class=\"{kind}\" x=\"{x}\" y=\"{y + Baseline}\">{WebUtility.HtmlEncode(SafeText.Flat(text))}</text>";

    private static string Wire(params double[] points) => $"<path d=\"M{string.Join(' ', points)}\"/>";

    private static string Junction(string name, double x, double y, double toLabel) =>
        $"<circle cx=\"{x}\" cy=\"{y}\" r=\"4\"/>{Text(x, y + toLabel, Truncate(name, MaxLabelLength), "note")}";

    private static BlockDrawing Box(string name)
    {
        var label = Truncate(name, MaxLabelLength);
        var width = label.Length * LetterWidth + 2 * Gap;
        return new(
            width,
            BoxHeight,
            $"<rect width=\"{width}\" height=\"{BoxHeight}\" rx=\"4\"/>{Text(width / 2, BoxHeight / 2, label)}"
        );
    }

    private static BlockDrawing Row(List<BlockDrawing> parts)
    {
        var height = parts.Max(part => part.Height);
        var x = Gap;
        var svg = Wire(0, height / 2, Gap, height / 2);
        foreach (var part in parts)
        {
            svg +=
                part.At(x, (height - part.Height) / 2)
                + Wire(x + part.Width, height / 2, x + part.Width + Gap, height / 2);
            x += part.Width + Gap;
        }

        return new(x, height, svg);
    }

    private static BlockDrawing Column(List<BlockDrawing> parts, string note)
    {
        var margin = note.Length > 0 ? Gap : 0;
        var width = Math.Max(parts.Max(part => part.Width) + 2 * Gap, note.Length * LetterWidth);
        var height = parts.Sum(part => part.Height + Gap / 2) - Gap / 2 + 2 * margin;
        var y = margin;
        var svg = Text(width / 2, margin / 2 - 2, note, "note");
        foreach (var part in parts)
        {
            var left = (width - part.Width) / 2;
            var middle = y + part.Height / 2;
            svg +=
                Wire(0, height / 2, 0, middle, left, middle)
                + part.At(left, y)
                + Wire(left + part.Width, middle, width, middle, width, height / 2);
            y += part.Height + Gap / 2;
        }

        return new(width, height, svg);
    }

    // Nodes stand in columns by their distance from the start, and each link's block sits halfway along it.
    private static BlockDrawing Mesh(Network network)
    {
        var layout = new NetworkLayout(network);
        var links = layout.Links;
        var depths = layout.Columns;
        var blocks = links.ConvertAll(link => Draw(link.Block));
        var across = blocks.Max(block => block.Width) * 2 + Gap;
        var down = blocks.Max(block => block.Height) * 2 + 2 * Gap;
        var columns = depths.ToLookup(node => node.Value, node => node.Key);
        var height = columns.Max(column => column.Count()) * down;
        var places = columns
            .SelectMany(column =>
                column.Select(
                    (node, i) => (node, X: column.Key * across, Y: height / 2 + (i - (column.Count() - 1) / 2.0) * down)
                )
            )
            .ToDictionary(place => place.node, place => (place.X, place.Y));
        var ends = links.ConvertAll(link => (From: places[link.From], To: places[link.To]));
        var wires = ends.Select(end => Wire(end.From.X, end.From.Y, end.To.X, end.To.Y));
        var boxes = ends.Zip(blocks, (end, block) =>
            block.At((end.From.X + end.To.X - block.Width) / 2, (end.From.Y + end.To.Y - block.Height) / 2)
        );
        var nodes = places.Select(node =>
            Junction(node.Key, node.Value.X, node.Value.Y, node.Value.Y > height / 2 ? Gap : -Gap)
        );
        return new(depths[network.To] * across, height, string.Concat([.. wires, .. boxes, .. nodes]));
    }

    private string At(double x, double y) => $"<g transform=\"translate({x} {y})\">{Svg}</g>";
}
