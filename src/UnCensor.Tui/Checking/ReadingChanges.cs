using UnCensor.App.Commands;
using UnCensor.App.Requests;
using UnCensor.App.Saving;
using UnCensor.Data;
using UnCensor.Data.Doubts;

namespace UnCensor.Tui.Checking;

/// <summary>What a role, a remedy, an acceptance or a remembered reading does to the reading options.</summary>
internal static class ReadingChanges
{
    /// <summary>The options that say the same as a role, and so could contradict one.</summary>
    private static readonly Dictionary<Role, OptionEntry> OptionOfRole = new()
    {
        [Role.Result] = OptionTable.Columns,
        [Role.Flag] = OptionTable.FlagColumn,
        [Role.Limit] = OptionTable.LimitColumn,
        [Role.Analyte] = OptionTable.AnalyteColumn,
        [Role.Unit] = OptionTable.UnitColumn,
        [Role.Basis] = OptionTable.BasisColumns,
        [Role.Date] = OptionTable.DateColumn,
    };

    /// <summary>The role replaces whatever was said before of that column.</summary>
    public static ReadOptions WithRole(this ReadOptions options, string column, Role role)
    {
        Request request = RequestOf(options);
        foreach ((Role governed, OptionEntry option) in OptionOfRole)
        {
            string[] names = [.. option.Read(request).Where(name => !AreSame(name, column))];
            if (governed == role)
            {
                bool addsToList = option.Shape == OptionShape.Many && names is not ([] or [ReadOptions.None]);
                names = addsToList ? [.. names, column] : [];
            }

            request = option.Write(request, names);
        }

        IEnumerable<GivenRole> others = options.Roles.Where(given => !AreSame(given.Column, column));
        return request.Reading with { Roles = [.. others, new GivenRole(column, role)] };
    }

    public static ReadOptions With(this ReadOptions options, Remedy remedy) => RequestOf(options).With(remedy).Reading;

    public static ReadOptions Accepting(this ReadOptions options, IEnumerable<Doubt> doubts) =>
        options with { Accepted = [.. options.Accepted.Union(doubts.Select(doubt => doubt.Key))] };

    /// <summary>What the options say outranks what is remembered, whether that is an option or a role.</summary>
    public static ReadOptions Over(this ReadOptions given, SavedReading remembered)
    {
        Request request = RequestOf(given);
        Request stored = remembered.ApplyTo(RequestOf(new ReadOptions()));
        ReadOptions merged = remembered.ApplyTo(request).Reading;
        IEnumerable<GivenRole> outranked = stored.Reading.Roles.Where(role => Contradicts(request, role));
        merged = merged with { Roles = [.. merged.Roles.Except(outranked)] };
        foreach (GivenRole role in given.Roles)
        {
            bool isNamed = OptionOfRole.Values.Any(option => option.Read(stored).Any(name => AreSame(name, role.Column)));
            merged = isNamed
                ? merged.WithRole(role.Column, role.Role)
                : merged with { Roles = [.. merged.Roles.Except([role]), role] };
        }

        return merged;
    }

    public static ReadOptions Without(this ReadOptions options, SavedReading remembered)
    {
        Request stored = remembered.ApplyTo(RequestOf(new ReadOptions()));
        Request request = RequestOf(options);
        foreach (OptionEntry option in OptionTable.OfReading.Where(option => option.IsGiven(stored)))
        {
            request = option.Write(request, [.. option.Read(request).Except(option.Read(stored))]);
        }

        return request.Reading;
    }

    /// <summary>Naming the results only picks among them, so it leaves the other results their role.</summary>
    private static bool Contradicts(Request request, GivenRole role) => OptionOfRole.Any(pair => pair.Key == role.Role
        ? pair.Key != Role.Result && pair.Value.IsGiven(request)
        : pair.Value.Read(request).Any(name => AreSame(name, role.Column)));

    private static bool AreSame(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static Request RequestOf(ReadOptions options) => new(InspectCommand.Verb) { Reading = options };
}
