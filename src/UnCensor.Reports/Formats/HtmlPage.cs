using System.Net;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;

namespace UnCensor.Reports.Formats;

/// <summary>Writes a report as one page that needs no other file and runs no script.</summary>
public sealed class HtmlPage(TextWriter writer)
{
    private int _figures;

    public void Write(Report report)
    {
        using StreamReader style = new(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        writer.WriteLine($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(report.Title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            """);
        WriteContents(report);
        writer.WriteLine($"<main>\n<h1>{Escape(report.Title)}</h1>\n<section>");
        foreach (Block block in report.Blocks)
        {
            Write(block);
        }

        writer.WriteLine("</section>\n</main>\n</body>\n</html>");
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(SafeText.Of(text));

    private void WriteContents(Report report)
    {
        // The few closing sections come before the series, which may be hundreds.
        Heading[] targets =
            [.. report.Blocks.OfType<Heading>().Where(heading => heading.Anchor is not null).OrderBy(IsSeries)];
        writer.WriteLine("<nav aria-label=\"Contents\">");
        foreach (Heading heading in targets)
        {
            writer.WriteLine(
                $"<a href=\"#{heading.Anchor}\"{(IsSeries(heading) ? "" : " class=\"part\"")}>{Escape(heading.Text)}</a>");
        }

        writer.WriteLine("</nav>");

        static bool IsSeries(Heading heading) => char.IsAsciiDigit(heading.Anchor![^1]);
    }

    private void Write(Block block)
    {
        if (block is Listing listing)
        {
            Write(listing);
            return;
        }

        writer.WriteLine(block switch
        {
            Heading { IsMinor: true } heading => $"<h3>{Escape(heading.Text)}</h3>",
            Heading heading =>
                $"</section>\n<section{(heading.Anchor is null ? "" : $" id=\"{heading.Anchor}\"")}>\n"
                    + $"<h2>{Escape(heading.Text)}</h2>",
            Answer answer =>
                $"<p class=\"answer\">{Escape(answer.Basis)}{string.Concat(answer.Lines.Select(line => $"<strong>{Escape(line)}</strong>"))}</p>",
            Paragraph paragraph => $"<p>{Escape(paragraph.Text)}</p>",
            Callout callout => $"<p class=\"callout\"><strong>{Escape(callout.Label)}:</strong> {Escape(callout.Text)}</p>",
            Verbatim verbatim => $"<pre>{Escape(verbatim.Text)}</pre>",
            Facts facts =>
                $"<dl>{string.Concat(facts.Items.Select(item => $"<dt>{Escape(item.Key)}</dt><dd>{Escape(item.Value)}</dd>"))}</dl>",
            Panels panels => $"<div class=\"panels\">{Panel(panels.Left)}{Panel(panels.Right)}</div>",
            Figure figure =>
                $"<figure><figcaption>{Escape(figure.Plot.Title)}</figcaption>{SvgPlot.Draw(figure.Plot, ++_figures)}</figure>",
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        });
    }

    private static string Panel(Panel panel) =>
        $"<table><caption>{Escape(panel.Title)}</caption>" + string.Concat(panel.Items.Select(item => item.Value.Length == 0
        ? $"<tr><th colspan=\"2\">{Escape(item.Key)}</th></tr>"
        : $"<tr><td>{Escape(item.Key)}</td><td class=\"n\">{Escape(item.Value)}</td></tr>")) + "</table>";

    private void Write(Listing listing)
    {
        string titles = string.Concat(
            listing.Columns.Select((_, column) => $"<th{Class(column)}>{Escape(listing.Title(column))}</th>"));
        writer.WriteLine($"<table class=\"listing\"><thead><tr>{titles}</tr></thead><tbody>");
        foreach ((int index, string[] row) in listing.Rows.Index())
        {
            string[] cells = Array.ConvertAll(row, Escape);
            cells[0] = listing.Links is { } links ? $"<a href=\"#{links[index]}\">{cells[0]}</a>" : cells[0];
            writer.WriteLine(
                $"<tr>{string.Concat(cells.Select((cell, column) => $"<td{Class(column)}>{cell}</td>"))}</tr>");
        }

        writer.WriteLine("</tbody></table>");

        string Class(int column) => listing.IsNumeric(column) ? " class=\"n\"" : "";
    }
}
