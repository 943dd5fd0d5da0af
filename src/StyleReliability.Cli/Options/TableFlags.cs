using System.CommandLine;
using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Tables;

namespace StyleReliability.Cli.Options;

/// <summary>The options of every command that reads a table.</summary>
internal sealed class TableFlags
{
    private readonly Option<string> sheet = Declare.Text("--sheet NAME", "The sheet of a workbook");
    private readonly Option<char?> decimalMark = Declare.One<char?>(
        "--decimal-mark MARK",
        "point or comma, where a number such as 1,234 leaves it open",
        value => TableOptions.ParseDecimalMark(value)
    );
    private readonly Option<Encoding> encoding = Declare.One(
        "--encoding NAME",
        "The encoding of a text file, such as cp932, where it is not found by itself",
        TableEncoding.Parse
    );
    private readonly Option<bool> skipBadRows = Declare.Switch(
        "--skip-bad-rows",
        "Go on past rows that cannot be read, and list them"
    );

    public Option[] All => [sheet, decimalMark, encoding, skipBadRows];

    public TableOptions Read(ParseResult parsed, Terminal terminal) =>
        new(terminal)
        {
            Sheet = parsed.GetValue(sheet),
            DecimalMark = parsed.GetValue(decimalMark),
            Encoding = parsed.GetValue(encoding),
            SkipBadRows = parsed.GetValue(skipBadRows),
        };
}
