using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>What the columns of defect logs are called, best name first.</summary>
internal static class Columns
{
    public static readonly Names Date = new(
        "created createdat createddate createdon datecreated creationdate creationtime creationts "
            + "systemcreateddate createdtime opened openedat opendate "
            + "openeddate dateopened reported reportedon reporteddate datereported reportdate submitted "
            + "datesubmitted datefound founddate foundon detected "
            + "detectedon detectedondate date day found создано создан создана датасоздания открыт открыто "
            + "датаоткрытия обнаружен обнаружено датаобнаружения "
            + "зарегистрирован датарегистрации найден найдено дата день erstellt erstelltam datum création créé "
            + "creada creado fecha criado criadoem data"
    );

    public static readonly Names LaterDate = new(
        "updated changed modified closed resolved due fixed last viewed обновлено закрыто закрытия решено изменен срок"
    );

    public static readonly Names Period = new(
        "week weekstarting weekof weekstart weekending weekend sprint iteration month period неделя спринт месяц "
            + "период woche"
    );

    public static readonly Names Count = new(
        "failures fc defectsfound bugsfound newdefects newbugs defects bugs faults errors count failurecount "
            + "defectcount bugcount numberofdefects "
            + "numberofbugs numberoffailures found new количество колво дефекты дефектов найденодефектов ошибки "
            + "ошибок отказы отказов найдено anzahl"
    );

    public static readonly Names Cumulative = new(
        "cfc cumulative cumulativefailures cumulativedefects cumulativebugs cumulativecount totaldefects "
            + "totalfailures runningtotal накоплено"
    );

    public static readonly Names Gap = new(
        "interval if gap gaps interfailuretime interfailuretimes timebetweenfailures tbf интервал"
    );

    public static readonly Names FailureTime = new("ft failuretime failuretimes cumulativetime");

    public static readonly Names PeriodEnd = new("t");

    public static readonly Names Hours = new(
        "testhours hours effort testeffort efforthours hourstested testinghours часы часов часытестирования stunden"
    );

    public static readonly Names Id = new(
        "issuekey key bugid issueid iid number id workitemid systemid defectid vorgangsschlüssel no номер ключ "
            + "ключзадачи ид"
    );

    public static readonly Names Type = new(
        "issuetype workitemtype systemworkitemtype worktype type tracker kind тип типзадачи типпроблемы "
            + "vorgangstyp typ tipo tipodeitem tipodeproblema tipodeincidencia tipoticket typedeticket typededemande"
    );

    public static readonly Names Labels = new("labels label tags метки");

    public static readonly Names Outcome = new(
        "resolution reason resolvedreason systemreason statereason status state systemstate решение резолюция "
            + "статус lösung résolution resolución resolução"
    );

    public static readonly Names Severity = new("severity bugseverity");

    public static readonly Names PullRequest = new("pullrequest");

    public static readonly Names All = Names.Union(
        Date,
        Period,
        Count,
        Cumulative,
        Gap,
        FailureTime,
        PeriodEnd,
        Hours,
        Id,
        Type,
        Labels,
        Outcome,
        Severity
    );
}
