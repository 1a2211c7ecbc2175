using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Divides an AGS4 file into its groups. The first cell of each line says what the line is.</summary>
internal static class AgsFile
{
    private const string SampleDate = "SAMP_DTIM";

    private static readonly string[] SampleKey = ["LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID"];

    /// <summary>A laboratory may leave the first of these empty, and fill the second.</summary>
    private static readonly (string Wanted, string Substitute)[] Substitutes =
        [("_RTXT", "_RVAL"), ("_RTXT", "_RESL"), ("_NAME", "_CODE")];

    public static bool IsOne(Grid grid) => grid.RowCount > 2
        && grid[0, 0].SequenceEqual("GROUP"u8) && grid[1, 0].SequenceEqual("HEADING"u8);

    /// <summary>The groups of chemical results, if there are any, and otherwise all.</summary>
    public static List<Sheet> Read(Grid grid, bool keepsAll)
    {
        List<Group> groups = Groups(grid);
        Dictionary<string, string> dates = [];
        foreach (Group samples in groups.Where(group => group.Name == "SAMP"))
        {
            samples.Rows.ForEach(row => dates[samples.KeyOf(row)] = samples.TextAt(row, SampleDate));
        }

        List<Group> chemical = groups.FindAll(group => group is { Name: "ERES" or "ELRG" or "GCHM", Rows.Count: > 0 });
        return (keepsAll || chemical.Count == 0 ? groups : chemical).ConvertAll(group => group.ToSheet(dates));
    }

    private static List<Group> Groups(Grid grid)
    {
        List<Group> groups = [];
        for (int row = 0; row < grid.RowCount; row++)
        {
            switch (grid.TextAt(row, 0))
            {
                case "GROUP" when row + 1 < grid.RowCount && grid.TextAt(row + 1, 0) == "HEADING":
                    groups.Add(new Group(grid, grid.TextAt(row, 1), ++row));
                    break;
                case "UNIT":
                    groups[^1].UnitRow = grid.Texts(row).Any(Units.IsConcentration) ? row : null;
                    break;
                case "TYPE":
                    break;
                case "DATA":
                    groups[^1].AddData(row);
                    break;
                default:
                    throw new InputException(
                        $"Line {grid.Line(row)} is out of place in an AGS4 file. Each group has a GROUP line, "
                            + "a HEADING line, and then UNIT, TYPE and DATA lines.");
            }
        }

        return groups;
    }

    private sealed class Group(Grid grid, string name, int headingRow)
    {
        private readonly string[] _headings = grid.Texts(headingRow);

        public string Name => name;

        public int? UnitRow { get; set; }

        public List<int> Rows { get; } = [];

        public void AddData(int row)
        {
            if (grid.Length(row) < _headings.Length || grid.Texts(row).Skip(_headings.Length).Any(text => text.Length > 0))
            {
                throw new InputException(
                    $"Line {grid.Line(row)} has {grid.Length(row)} cells, and the heading of its group, {name}, "
                        + $"has {_headings.Length}. The file may be damaged or cut short.");
            }

            Rows.Add(row);
        }

        public string TextAt(int row, string heading) =>
            Array.IndexOf(_headings, heading) is >= 0 and int column ? grid.TextAt(row, column) : "";

        public string KeyOf(int row) => string.Join('\n', SampleKey.Select(heading => TextAt(row, heading)));

        /// <param name="dates">The days of sampling, which only the group SAMP holds.</param>
        public Sheet ToSheet(Dictionary<string, string> dates)
        {
            bool addsDates = !_headings.Contains(SampleDate) && Rows.Exists(row => DateOf(row).Length > 0);
            Grid table = new();
            Write(headingRow, SampleDate);
            if (UnitRow is { } units && !_headings.Contains($"{name}_CODE"))
            {
                Write(units, "");
            }

            Rows.ForEach(row => Write(row, DateOf(row)));
            return new Sheet(name, table) { HeaderLine = grid.Line(headingRow) };

            string DateOf(int row) => dates.GetValueOrDefault(KeyOf(row), "");

            void Write(int row, string date)
            {
                for (int column = 1; column < _headings.Length; column++)
                {
                    table.Add(FilledText(row, column), storedAsNumber: false, grid.Line(row));
                }

                if (addsDates)
                {
                    table.Add(date, storedAsNumber: false, grid.Line(row));
                }

                table.EndRow(grid.Line(row));
            }
        }

        private string FilledText(int row, int column) => !grid[row, column].IsEmpty
            ? grid.TextAt(row, column)
            : Substitutes.Where(pair => _headings[column] == name + pair.Wanted)
                .Select(pair => TextAt(row, name + pair.Substitute)).FirstOrDefault(text => text.Length > 0, "");
    }
}
