using UnCensor.Reports.Documents;

namespace UnCensor.Reports.Composers;

/// <summary>Numbers the remarks on a table's rows, so that one shared by many rows is printed once.</summary>
internal sealed class Footnotes
{
    private readonly OrderedDictionary<string, int> _numbers = [];

    public IEnumerable<Block> Blocks =>
        _numbers.Count == 0 ? [] : [new Facts([.. _numbers.Select(note => KeyValuePair.Create($"[{note.Value}]", note.Key))])];

    public string Cite(string? error, IEnumerable<string> warnings) =>
        string.Join(
            ',',
            warnings.Prepend(error is null ? null : $"No estimate. {error}").OfType<string>()
                .Select(text => _numbers.TryAdd(text, _numbers.Count + 1) ? _numbers.Count : _numbers[text]).Order());
}
