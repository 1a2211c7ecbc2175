using UnCensor.Data;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>Reads the loaded file again under other options. If that fails, it stays as it was.</summary>
internal sealed class ReadingActions(Shell shell, Session session, MethodActions methods)
{
    private const int MostValuesListed = 5000;

    private DataSet Data => session.File!.Data;

    public void Edit(ReadingForm form)
    {
        form.Show(shell.Ui, Data.Options, Reread);
        methods.AnswerForFile();
    }

    public void ApplyLimit(Action edit)
    {
        try
        {
            edit();
        }
        finally
        {
            if (session.File is not null && Data.Options.MaxObservations != session.MaxObservations)
            {
                Reread(Data.Options with { MaxObservations = session.MaxObservations });
            }
        }
    }

    public void Filter()
    {
        ReadOptions options = Data.Options;
        (string Label, Func<ReadOptions> Change)[] steps =
        [
            ("Keep only the rows with ...", () => options with { Where = [.. options.Where, PickFilter(excludes: false)] }),
            ("Leave out the rows with ...", () => options with { Where = [.. options.Where, PickFilter(excludes: true)] }),
            ("Group by ...", () => options with { By = [.. options.By, PickColumn(shell.Ui, Data, "Group by", HelpTopics.Filter)] }),
            .. options.Where.Select(filter =>
                ($"Remove the filter {filter}", (Func<ReadOptions>)(() => options with { Where = [.. options.Where.Except([filter])] }))),
            .. options.By.Select(column =>
                ($"Remove the grouping by {column}", (Func<ReadOptions>)(() => options with { By = [.. options.By.Except([column])] }))),
        ];
        Reread(steps[new Picker(shell.Ui, "Filter and Group", HelpTopics.Filter).Among([.. steps.Select(step => step.Label)])].Change());
        methods.AnswerForFile();
    }

    /// <summary>Lists the columns that are not results, each with its first texts.</summary>
    public static string PickColumn(Ui ui, DataSet data, string title, HelpTopic help)
    {
        IReadOnlyList<string> columns = data.GroupingColumns;
        if (columns.Count == 0)
        {
            throw new InputException("This needs a column that names sites, wells or surveys, and the file has none.");
        }

        int width = Math.Min(36, columns.Max(column => column.Length)) + 2;
        return columns[new Picker(ui, title,
            help)
        { Caption = $"{"Column".PadRight(width)}  Begins with" }.Among([.. columns.Select(column =>
                $"{column.PadRight(width)}  {data.Table.Preview(column)}")])];
    }

    private RowFilter PickFilter(bool excludes)
    {
        string column = PickColumn(shell.Ui, Data, "Filter by", HelpTopics.Filter);
        string[] values = shell.Ui.Work("Filter", (_, _) => Data.Table.ValuesOf(column).Take(MostValuesListed).ToArray());
        int place = new Picker(shell.Ui, $"{(excludes ? "Leave out" : "Keep")} {column}", HelpTopics.Filter)
            .Among([.. values.Select(value => value.Length > 0 ? value : "(blank)")]);
        return new RowFilter(column, values[place], excludes);
    }

    private void Reread(ReadOptions options)
    {
        session.File = session.File!.After(shell.Ui.Work("Reading", (_, cancellation) => Data.With(options, cancellation)));
        session.LatestRun = null;
        shell.GoHome();
    }
}
