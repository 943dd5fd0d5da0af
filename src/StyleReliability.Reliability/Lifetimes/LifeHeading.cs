using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>What the words of a heading say about a column of life data.</summary>
internal sealed partial class LifeHeading(string text)
{
    /// <summary>The names that win over any other, best first.</summary>
    private static readonly NameSet PlainTimes = NameSet.Parse(
        "time timeToFailure ttf life lifetime hours days cycles duration наработка время"
    );
    private static readonly NameSet Times = NameSet.Parse(
        """
        time times t ttf tte life lifetime lifetimes lifespan duration survival futime stime survtime survivaltime failuretime failtime eventtime runtime uptime
        hours hrs days weeks months years minutes mins seconds secs cycles kilocycles revolutions operations
        km kilometers kilometres miles mileage distance tenure followup
        zeit lebensdauer laufzeit stunden betriebsstunden tage zyklen lastwechsel temps durée heures jours
        tiempo tempo vida horas días наработка время часы циклы пробег 时间 寿命 時間
        """
    );
    private static readonly NameSet TimeHints = NameSet.Parse("age hour hr h day week month year cycle exit alter");
    private static readonly NameSet Failures = NameSet.Parse(
        """
        failed failure fail event observed dead died death uncensored broken
        ausfall ausgefallen panne défaillance fallo falla falha falhou отказ 失效 故障
        """
    );
    private static readonly NameSet FailureCounts = NameSet.Parse("failures fails events deaths ausfälle отказы");
    private static readonly NameSet Running = NameSet.Parse(
        """
        censored suspended suspension suspensions running alive survived survivors surviving working unfailed runout
        zensiert censuré censurado цензурировано
        """
    );

    // Under these, 1 means failed to some programs and censored to others.
    private static readonly NameSet States = NameSet.Parse(
        "status state censoring censor cens cnsr censura delta outcome result indicator flag fustat stat статус"
    );
    private static readonly NameSet Censors = NameSet.Parse("censor cens censoring");
    private static readonly NameSet Modes = NameSet.Parse("mode modes cause");
    private static readonly NameSet Counts = NameSet.Parse(
        "count counts quantity qty units freq frequency anzahl menge cantidad quantidade nombre количество 数量"
    );
    private static readonly NameSet Numbers = NameSet.Parse("n no nr num number");
    private static readonly NameSet AtRisk = NameSet.Parse("risk");
    private static readonly NameSet Inspected = NameSet.Parse("inspected");
    private static readonly NameSet Lowers = NameSet.Parse("lower left l lo low lb min from last previous");
    private static readonly NameSet Starts = NameSet.Parse("start tstart begin 0 1");
    private static readonly NameSet Ends = NameSet.Parse("upper right u r hi high ub max to end stop tstop exit 2");
    private static readonly NameSet Entries = NameSet.Parse("entry enter entered truncation");
    private static readonly NameSet Ids = NameSet.Parse(
        "id serial sn unit item subject patient specimen sample asset obs observation row rownames index case"
    );
    private static readonly NameSet Covariates = NameSet.Parse(
        """
        sex gender age group grp treatment treat trt rx arm dose stage grade race batch lot plant site location region
        supplier vendor manufacturer model material design version product component temp temperature degrees celsius
        kelvin voltage volts kv stress load pressure humidity speed current cost price
        """
    );

    // Words that add nothing to the heading's kind.
    private static readonly NameSet Fillers = NameSet.Parse(
        """
        is has was of to at in the until total still right unit units occurred operating operation run service test
        thousands thousand millions bound interval inspection de до
        """
    );

    private readonly string[] words = WordsOf(text.Split('(', '[', '（')[0]);

    /// <summary>The names by which a header is told from a title.</summary>
    public static NameSet Known => NameSet.Union(PlainTimes, Times, Failures, Running, States, Counts);

    /// <summary>The place among the plainest names for a time, or -1.</summary>
    public int PlainTimeRank => PlainTimes.Rank(text);

    /// <summary>Such as "Thousands of cycles" or "failure_time".</summary>
    public bool IsTime => Says(Times, Failures, TimeHints, Ends, States);

    /// <summary>Such as "age" or "downtime hours", which may be the life or only a fact about the unit.</summary>
    public bool HintsAtTime =>
        Array.Exists(WordsOf(text), word =>
            Times.Has(word) || TimeHints.Has(word) || word.EndsWith("time", StringComparison.Ordinal)
        );

    /// <summary>Whether a yes under it means that the unit failed.</summary>
    public bool MeansFailed => (Says(Failures, States) || Says(FailureCounts)) && !HasLegend && !Mentions(Censors);

    /// <summary>Whether a yes under it means that the unit still runs.</summary>
    public bool MeansRunning => Says(Running) && !HasLegend;

    public bool MentionsRunning => Mentions(Running) || Mentions(Censors);

    public bool MentionsFailure => Mentions(Failures) || Mentions(FailureCounts);

    public bool MentionsState => Mentions(States) || MentionsRunning || MentionsFailure;

    public bool IsFailureMode => Mentions(Modes);

    public bool IsCount => Says(Counts, Numbers, States);

    /// <summary>Such as "N" or "Number", which heads ids as often as counts.</summary>
    public bool IsNumber => Says(Numbers, States);

    /// <summary>Such as "failures" or "Number failed".</summary>
    public bool CountsFailures =>
        Says(FailureCounts, Counts, Numbers) || (Says(Failures, Counts, Numbers) && MentionsCount);

    public bool CountsRunning => Says(Running, Counts, Numbers) || (Says(Censors, Counts, Numbers) && MentionsCount);

    public bool IsAtRisk => Says(AtRisk, Counts, Numbers);

    public bool IsInspected => Says(Inspected, Counts, Numbers);

    public bool IsLower => Says(Lowers, Times, TimeHints, Inspected, Failures, Running);

    /// <summary>Such as "start" or "time1", which begins either an interval or the watching of a unit.</summary>
    public bool IsStart => Says(Starts, Times, TimeHints);

    public bool IsEnd => Says(Ends, Times, TimeHints, States) && !(MentionsFailure && IsTime);

    public bool IsEntry => Says(Entries, Times, TimeHints);

    public bool IsId => Says(Ids, Numbers) || words is [.., "id"];

    /// <summary>Whether it names a trait of the unit, or a condition of its test.</summary>
    public bool IsCovariate => Mentions(Covariates) && !MentionsState;

    private bool MentionsCount => Mentions(Counts) || Mentions(Numbers);

    // As in "Censored (0 = yes)".
    private bool HasLegend => text.Contains('=') && text.Any(char.IsDigit);

    private static string[] WordsOf(string text) => NameSet.Words(WordBreak().Replace(text, " "));

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)")]
    private static partial Regex WordBreak();

    private bool Mentions(NameSet topic) => Array.Exists(words, topic.Has);

    /// <summary>Whether it mentions the topic, and has no words but those of the topic, the others and fillers.</summary>
    private bool Says(NameSet topic, params NameSet[] others) =>
        topic.Has(text)
        || (
            Mentions(topic)
            && Array.TrueForAll(words, word =>
                topic.Has(word) || Fillers.Has(word) || Array.Exists(others, other => other.Has(word))
            )
        );
}
