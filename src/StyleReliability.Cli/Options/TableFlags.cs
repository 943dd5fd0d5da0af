using System.CommandLine;
using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Tables;

namespace StyleReliability.Cli.Options;

/// <summary>The options of every command that reads a table.</summary>
internal sealed class TableFlags
{
    private readonly Setting<string> sheet = Setting.Text("--sheet NAME", "sheet", "The sheet of a workbook");
    private readonly Setting<char?> decimalMark = Setting.One<char?>(
        "--decimal-mark MARK",
        "decimalMark",
        "point or comma, where a number such as 1,234 leaves it open",
        value => TableOptions.ParseDecimalMark(value)
    );
    private readonly Setting<Encoding> encoding = Setting.One(
        "--encoding NAME",
        "encoding",
        "The encoding of a text file, such as cp932, where it is not found by itself",
        TableEncoding.Parse
    );
    private readonly Option<bool> skipBadRows = Declare.Switch(
        "--skip-bad-rows",
        "Go on past rows that cannot be read, and list them"
    );
    private readonly Option<bool> preview = Declare.Switch(
        "--preview",
        "Show each column's role, the first rows as understood and what is left out, and give no answer"
    );

    public Option[] All => [preview, sheet.Option, decimalMark.Option, encoding.Option, skipBadRows];

    /// <summary>For a command that reads the settings file, whose keys are about defect logs.</summary>
    public Option[] OffSwitches => [sheet.Off, decimalMark.Off, encoding.Off];

    public static Option<RowCondition[]> Where(string help) =>
        Declare.Repeated("--where CONDITION", help, value => RowCondition.Parse(value.Text));

    public TableOptions Read(ParseResult parsed, Terminal terminal) =>
        Read(new Arguments(parsed, File: null), terminal);

    public TableOptions Read(Arguments arguments, Terminal terminal) =>
        new(terminal)
        {
            Sheet = arguments.Get(sheet),
            DecimalMark = arguments.Get(decimalMark),
            Encoding = arguments.Get(encoding),
            SkipBadRows = arguments.Parsed.GetValue(skipBadRows),
            Preview = arguments.Parsed.GetValue(preview) ? new() : null,
        };
}
