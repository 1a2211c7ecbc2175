using UnCensor.App.Wording;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Requests;

/// <summary>What F1 shows.</summary>
public sealed record HelpTopic(string Title, IReadOnlyList<Block> Blocks)
{
    public HelpTopic(string title, params string[] paragraphs)
        : this(title, [.. paragraphs.Select(text => new Paragraph(Prose.Flow(text)))])
    {
    }

    /// <summary>This topic, with another below it.</summary>
    public HelpTopic Before(HelpTopic other) =>
        other == this ? this : this with { Blocks = [.. Blocks, new Heading(other.Title, IsMinor: true), .. other.Blocks] };
}
