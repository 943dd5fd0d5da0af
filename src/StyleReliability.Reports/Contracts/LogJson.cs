using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reports.Contracts;

/// <summary>What was read of a defect log.</summary>
internal sealed record LogJson(
    Layout Layout,
    int Failures,
    double Time,
    string? Unit,
    string Source,
    DateOnly? From,
    DateOnly? Until,
    bool Stale,
    bool Incomplete,
    RowCountJson Rows,
    IEnumerable<LeftOutJson> LeftOut,
    IEnumerable<BadRowJson> BadRows,
    IEnumerable<UnknownValueJson> NotUnderstood,
    IEnumerable<string> Notes
)
{
    public static LogJson Create(DefectLog log)
    {
        var diagnostics = log.Diagnostics;
        return new(
            log.Failures.Layout,
            log.Failures.Failures,
            log.Failures.Time,
            log.Unit,
            diagnostics.Source,
            log.Calendar?.First,
            log.Calendar?.Last,
            log.Stale is not null,
            diagnostics.Incompleteness is not null,
            RowCountJson.From(diagnostics.Rows),
            diagnostics.Rows.LeftOut.Select(LeftOutJson.From),
            diagnostics.BadRows.Select(BadRowJson.From),
            diagnostics.NotUnderstood.Select(value => new UnknownValueJson(
                value.Column,
                value.Text,
                value.Count,
                value.Treatment
            )),
            diagnostics.Notes
        );
    }
}

internal sealed record UnknownValueJson(string Column, string Value, int Count, string Treatment);
