using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Models;

namespace StyleReliability.Reliability;

/// <summary>Names the file behind numbers that a model refuses.</summary>
internal static class ModelErrors
{
    public static T InFile<T>(string? file, int line, Func<T> calculation)
    {
        try
        {
            return calculation();
        }
        catch (ModelInputException error)
        {
            throw new InputException(error.Message, file, line);
        }
    }

    /// <summary>Reads a table to its end, closes it, and says what was passed over.</summary>
    public static T InTable<T>(Table table, Func<Table, T> read)
    {
        using (table)
        {
            var result = InFile(table.Name, 0, () => read(table));
            // A preview lists them itself.
            if (table.Options.Preview is not null)
                return result;
            foreach (var note in table.Account.BadRows.Select(row => row.Note).Concat(table.Notes))
                table.Options.Terminal.WriteNote(note);
            return result;
        }
    }
}
