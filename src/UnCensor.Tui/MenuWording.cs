using System.Text.RegularExpressions;
using UnCensor.App.Runs;
using UnCensor.App.Sections;
using UnCensor.Data;
using UnCensor.Data.Doubts;
using UnCensor.Reports.Documents;

namespace UnCensor.Tui;

/// <summary>Fits what was written for the command line to a reader who has keys to press and 24 lines to see.</summary>
internal static partial class MenuWording
{
    public static string Of(Doubt doubt) => $"{doubt.Text} Edit > Check Reading settles it.";

    /// <summary>A message about a file, without the file's path and the sentences that ask for a flag.</summary>
    public static string WithoutFlags(string message, Source source)
    {
        string text = message.Replace($"{source.Name}: ", "", StringComparison.Ordinal);
        string kept = string.Join(' ', SentenceEnd().Split(text).Where(sentence => !Flag().IsMatch(sentence)));
        return kept.Length == 0 ? text : char.ToUpperInvariant(kept[0]) + kept[1..];
    }

    /// <summary>The report as the main window prints it.</summary>
    public static Report Compose(Run run)
    {
        Report report = run.Compose(inMenus: true);
        Doubt[] grave = [.. run.Job.Doubts.Where(doubt => doubt.Refuses)];
        return report with { Blocks = [.. report.Blocks.Select(block => Reworded(block, grave))] };
    }

    /// <summary>Where nothing is in doubt, the line on the reading gives way to the answer and its panels.</summary>
    public static Report ForScreen(Report report, Job job, bool isRemembered)
    {
        List<Block> blocks = [.. report.Blocks];
        string? sentence = job.Data is null ? null : ReadingStatement.Sentence(job.Data);
        int place = blocks.FindIndex(block => block is Paragraph paragraph && paragraph.Text == sentence);
        if (place < 0)
        {
            return report;
        }

        Paragraph reading = new(isRemembered ? $"{sentence} This reading is remembered for these headings." : sentence!);
        blocks.RemoveAt(place);
        bool needsRoom = job.Doubts.Count == 0 && blocks.Exists(block => block is Panels or Figure);
        blocks.Insert(needsRoom ? blocks.Count : place, reading);
        return report with { Blocks = blocks };
    }

    private static Block Reworded(Block block, Doubt[] doubts)
    {
        return block switch
        {
            Paragraph paragraph when paragraph.Text.Contains("--all-rows", StringComparison.Ordinal) =>
                new Paragraph("Edit > How It Was Read lists every one, and so does the exported workbook."),
            _ when doubts.Length == 0 => block,
            Paragraph paragraph => new Paragraph(Reword(paragraph.Text)),
            Callout callout => callout with { Text = Reword(callout.Text) },
            Answer answer => answer with { Lines = [.. answer.Lines.Select(Reword)] },
            Facts facts => new Facts([.. facts.Items.Select(item => KeyValuePair.Create(item.Key, Reword(item.Value)))]),
            Listing listing => listing with { Rows = [.. listing.Rows.Select(row => Array.ConvertAll(row, Reword))] },
            _ => block,
        };

        string Reword(string text) => doubts.Aggregate(text, (reworded, doubt) =>
            reworded.Replace(doubt.ToString(), Of(doubt), StringComparison.Ordinal));
    }

    [GeneratedRegex(@"(?<=[.?]) (?=[A-Z""-])")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex("(^| )--[a-z]")]
    private static partial Regex Flag();
}
