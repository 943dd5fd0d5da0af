using StyleReliability.Models.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Systems;

/// <summary>Reads how many <c>copies</c> there are of a block, and how they wait and are repaired.</summary>
internal static class CopiesReader
{
    public static Copies Read(YamlNode node, Block of)
    {
        var count = node.Get("count").Count(Structure.MaxUnits);
        var copies = new Copies(
            of,
            count,
            node.Find("need")?.Count(count) ?? 1,
            ShareOf(node.Find("standby")),
            node.Find("crews")?.Count(int.MaxValue)
        );
        if (of is not Component && (copies.Standby is > 0 and < 1 || copies.Crews is not null))
            throw node.Error("warm spares and 'crews' need a single component under 'of'");
        if (copies.Crews is not null && of is not Component { Repair: not null })
            throw node.Get("crews").Error("'crews' needs a component with a 'repair' rate; add one");
        return node.Find("active") is { } active ? WithActive(copies, active) : copies;
    }

    private static double ShareOf(YamlNode? standby) =>
        standby?.Text switch
        {
            null or "hot" => 1,
            "cold" => 0,
            [>= 'A', ..] => throw standby.Error(
                $"'standby' is {Quote(standby.Text)}; use hot, cold, or a warm spare's share of the rate, such as 0.3"
            ),
            _ => standby.Number(0, 1),
        };

    private static Copies WithActive(Copies copies, YamlNode node)
    {
        var active = node.Count(int.MaxValue);
        if (active > copies.Count || active < copies.Need)
            throw node.Error(
                $"'active' is {active}; give at least 'need', which is {copies.Need}, and at most 'count', which is {copies.Count}"
            );
        if (active == copies.Count)
            return copies with { Standby = 1, Active = active };
        return copies.Standby < 1
            ? copies with
            {
                Active = active,
            }
            : throw node.Error(
                "'active' changes nothing while the copies that wait are hot too; add 'standby: cold', or remove it"
            );
    }
}
