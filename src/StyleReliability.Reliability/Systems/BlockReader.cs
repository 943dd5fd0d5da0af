using StyleReliability.Input;
using StyleReliability.Models.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Systems;

/// <summary>Reads the <c>system</c> of a model.</summary>
internal sealed class BlockReader(Dictionary<string, Component> components)
{
    private const double ShareTolerance = 1e-6;

    // The spare in which each part stands, if any, and the one that is being read.
    private readonly Dictionary<string, object?> spareOf = [];
    private object? spare;

    public Block Read(YamlNode node)
    {
        if (node.IsText)
            return Placed(node);
        if (
            node.WithKeys("series", "parallel", "vote", "network", "copies", "standby", "markov", "modules")
                .Entries.ToList()
            is not [var (kind, body)]
        )
        {
            throw node.Error("a block has exactly one key, such as 'series'; put several in a list under one");
        }

        return kind.Text switch
        {
            "series" => new KOutOfN(body.Items.Count, Blocks(body)),
            "parallel" => new KOutOfN(1, Blocks(body)),
            "vote" => new KOutOfN(
                body.WithKeys("need", "of").Get("need").Count(Filled(body.Get("of")).Count),
                Blocks(body.Get("of"))
            ),
            "network" => Network(body.WithKeys("from", "to", "links")),
            "copies" => Copies(body.WithKeys("of", "count", "need", "active", "standby", "crews")),
            "standby" => Standby(body),
            "markov" => Markov(body.WithKeys("start", "up", "transitions")),
            _ => Modules(body.WithKeys("start", "end", "calls")),
        };
    }

    private static List<YamlNode> Filled(YamlNode list) =>
        list.Items.Count > 0 ? list.Items : throw list.Error("the list is empty; add to it, or remove it");

    private static List<List<YamlNode>> Triples(YamlNode list, string shape) =>
        Filled(list)
            .ConvertAll(item =>
                item.Items is [_, _, _] triple ? triple : throw item.Error($"three values belong here; write {shape}")
            );

    private static string Among(YamlNode name, string what, List<List<YamlNode>> triples)
    {
        var known = triples.SelectMany(triple => triple.Take(2)).Select(end => end.Text);
        return known.Contains(name.Text)
            ? name.Text
            : throw name.Error(InputException.Unknown(name.Text, what, known.Distinct()));
    }

    private static Markov Markov(YamlNode node)
    {
        var steps = Triples(node.Get("transitions"), "[from, to, rate]");
        var up = node.Get("up").IsText ? [node.Get("up")] : Filled(node.Get("up"));
        var states = steps.SelectMany(step => step.Take(2)).Select(state => state.Text).ToHashSet();
        if (states.Count > MarkovChain.MaxStates)
            throw node.Error(
                $"the chain has {states.Count:N0} states, over the limit of {MarkovChain.MaxStates:N0}; merge some"
            );
        var names = up.ConvertAll(state => states.Contains(state.Text) ? state.Text : Among(state, "a state", steps));
        return new(
            Among(node.Get("start"), "a state", steps),
            names,
            steps.ConvertAll(step => new Step(step[0].Text, step[1].Text, step[2].Number()))
        );
    }

    private List<Block> Blocks(YamlNode list) => Filled(list).ConvertAll(Read);

    private Component Named(YamlNode name) =>
        components.GetValueOrDefault(name.Text)
        ?? throw name.Error(InputException.Unknown(name.Text, "a component", components.Keys));

    // A part cannot wait cold in one place while it runs in another.
    private Component Placed(YamlNode name)
    {
        var part = Named(name);
        if (!spareOf.TryAdd(part.Name, spare) && !ReferenceEquals(spareOf[part.Name], spare))
            throw name.Error(
                $"{Quote(part.Name)} is in a spare of 'standby' and elsewhere too, and spares can share no part; give each its own component, or use 'copies' for like spares"
            );
        return part;
    }

    private Standby Standby(YamlNode list)
    {
        var outer = spare;
        var blocks = Filled(list)
            .ConvertAll(item =>
            {
                spare = new();
                return Read(item);
            });
        spare = outer;
        return new(blocks);
    }

    private Network Network(YamlNode node)
    {
        var links = Triples(node.Get("links"), "[node, node, block]");
        var from = Among(node.Get("from"), "a node", links);
        var to = Among(node.Get("to"), "a node", links);
        var network = new Network(
            from,
            to,
            links.ConvertAll(link => new Link(link[0].Text, link[1].Text, Read(link[2])))
        );
        node.Check(() => NetworkSweep.Order(network));
        return network;
    }

    private Copies Copies(YamlNode node) => CopiesReader.Read(node, new BlockReader(components).Read(node.Get("of")));

    private Modules Modules(YamlNode node)
    {
        var start = Named(node.Get("start"));
        var end = Named(node.Get("end"));
        var calls = Triples(node.Get("calls"), "[from, to, probability]");
        var steps = calls.ConvertAll(call => new Step(Named(call[0]).Name, Named(call[1]).Name, call[2].Number(0, 1)));
        var parts = steps
            .SelectMany(step => new[] { step.From, step.To })
            .Prepend(start.Name)
            .Append(end.Name)
            .Distinct()
            .ToList();
        var leaving = steps.ToLookup(step => step.From, step => step.Weight);
        foreach (var (name, sum) in parts.Select(name => (name, leaving[name].Sum())))
        {
            var place = calls.Find(call => call[0].Text == name)?[0] ?? node;
            if (name == end.Name && sum > 0)
                throw place.Error($"{Quote(name)} ends the run, so it can make no calls; remove them");
            if (name != end.Name && Math.Abs(sum - 1) > ShareTolerance)
            {
                throw place.Error($"the calls from {Quote(name)} add up to {sum:0.######}; make them add up to 1");
            }
        }

        var sure = new Modules(start.Name, end.Name, steps, parts.ConvertAll(name => new Component(name, null)));
        var arrives = node.Check(() => new ModulesUnit("", sure).Reliability(0)!.Value.Chance.Works);
        if (arrives < 1 - ShareTolerance)
            throw node.Error($"some runs never reach {Quote(end.Name)}; check the calls");
        return sure with { Components = parts.ConvertAll(name => components[name]) };
    }
}
