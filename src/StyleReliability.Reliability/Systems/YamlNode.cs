using System.Globalization;
using StyleReliability.Input;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Systems;

/// <summary>A value of a YAML file that knows its line, and so can say what is wrong with it.</summary>
internal sealed class YamlNode(string file, int line)
{
    public const int MaxDepth = 100;
    public const int MaxNodes = 500_000;

    private string? text;
    private List<YamlNode>? items;
    private OrderedDictionary<string, (YamlNode Key, YamlNode Value)>? entries;

    // With every alias written out.
    private int size = 1;
    private int height = 1;

    public int Line => line;

    public bool IsText => text is not null;

    public string Text =>
        text switch
        {
            null => throw Error("a name or a number belongs here, not a list or a map"),
            "" => throw Error("the value is missing; add it"),
            _ => text,
        };

    /// <summary>A list, for which a single value may stand.</summary>
    public List<YamlNode> OneOrMore => IsText ? [this] : Items;

    public List<YamlNode> Items => items ?? throw Error("a list belongs here; write it as [a, b]");

    public IEnumerable<(YamlNode Key, YamlNode Value)> Entries =>
        entries?.Values ?? throw Error("a map belongs here; write it as { key: value }");

    /// <summary>YamlDotNet's own tree sets no limit on depth or on what aliases expand to.</summary>
    public static YamlNode Parse(string yaml, string file)
    {
        try
        {
            var parser = new Parser(new StringReader(yaml));
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
                throw new InputException("the file is empty; check the path", file);
            var root = Read(parser, file, [], 0);
            parser.Consume<DocumentEnd>();
            return parser.Accept<StreamEnd>(out _)
                ? root
                : throw new InputException(
                    "a second document starts here; keep one model in a file",
                    file,
                    (int)parser.Current!.Start.Line
                );
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            throw new InputException(
                $"this is not valid YAML ({error.Message.TrimEnd('.')}); correct it",
                file,
                (int)((error as YamlException)?.Start.Line ?? 0)
            );
        }
    }

    public InputException Error(string problem) => new(problem, file, line);

    public T Check<T>(Func<T> calculation) => ModelErrors.InFile(file, line, calculation);

    /// <summary>Refuses any other key.</summary>
    public YamlNode WithKeys(params string[] known) =>
        Entries.Select(entry => entry.Key).FirstOrDefault(key => !known.Contains(key.Text)) is { } stray
            ? throw stray.Error(InputException.Unknown(stray.Text, "a key here", known))
            : this;

    public YamlNode? Find(string key) =>
        entries is not null && entries.TryGetValue(key, out var entry) ? entry.Value : null;

    public YamlNode Get(string key) => Find(key) ?? throw Error($"'{key}' is missing; add it");

    public double Number(double min = 0, double max = double.MaxValue)
    {
        var isNumber = double.TryParse(
            Text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (!isNumber || !double.IsFinite(number))
            throw Error($"{Quote(Text)} is not a number; write one such as 0.001 or 1e-3");
        if (number >= min && number <= max)
            return number;
        var range = max < double.MaxValue ? $"{min} to {max}" : $"{min} or more";
        throw Error($"{Text} is out of range; give {range}");
    }

    public bool Boolean() =>
        bool.TryParse(Text, out var value)
            ? value
            : throw Error($"{Quote(Text)} is neither true nor false; write one of them");

    public int Count(int max) =>
        Number(1, max) is var number && double.IsInteger(number)
            ? (int)number
            : throw Error($"{Text} is not a whole number; round it");

    private static YamlNode Read(Parser parser, string file, Dictionary<AnchorName, YamlNode> anchors, int depth)
    {
        var node = new YamlNode(file, (int)parser.Current!.Start.Line);
        if (depth > MaxDepth)
            throw node.Error($"the model is nested deeper than the limit of {MaxDepth}; flatten it");
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value)
                ?? throw node.Error($"the alias *{alias.Value} has no anchor that ends before it; add one");
        }

        var start = parser.Consume<NodeEvent>();
        if (start is Scalar scalar)
            node.text = scalar.Value;
        else
            node.ReadChildren(parser, start is MappingStart, () => Read(parser, file, anchors, depth + 1));
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = node;
        return node;
    }

    private void ReadChildren(Parser parser, bool isMap, Func<YamlNode> read)
    {
        var children = new List<YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _) && !parser.TryConsume<SequenceEnd>(out _))
        {
            children.Add(read());
            size = size + children[^1].size;
            height = Math.Max(height, children[^1].height + 1);
            if (size > MaxNodes || height > MaxDepth + 1)
            {
                throw Error(
                    $"with its aliases written out, the model passes {MaxNodes:N0} values or {MaxDepth} levels; "
                        + "use 'copies'"
                );
            }
        }

        if (!isMap)
        {
            items = children;
            return;
        }

        // A map's own keys come before those that "<<" merges into it.
        entries = [];
        foreach (var pair in children.Chunk(2).OrderBy(pair => pair[0].text == "<<"))
            AddEntry(pair[0], pair[1]);
    }

    private void AddEntry(YamlNode key, YamlNode value)
    {
        if (key.Text != "<<")
        {
            if (!entries!.TryAdd(key.Text, (key, value)))
                throw key.Error($"{Quote(key.Text)} is given twice; remove one");
            return;
        }

        foreach (var merged in (value.items ?? [value]).SelectMany(map => map.Entries))
            entries!.TryAdd(merged.Key.Text, merged);
    }
}
