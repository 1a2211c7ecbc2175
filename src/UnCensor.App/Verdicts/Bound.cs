using UnCensor.App.Commands;
using UnCensor.Data;
using UnCensor.Data.Standards;

namespace UnCensor.App.Verdicts;

/// <summary>One end of a standard. It lets a minimum and a maximum share their logic.</summary>
internal readonly record struct Bound(double Value, bool IsMaximum)
{
    /// <summary>The mean of equal values can differ from them in the last bit.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The confidence limit that faces it.</summary>
    public Side Side => IsMaximum ? Side.Upper : Side.Lower;

    /// <summary>Where a value lies that breaks it.</summary>
    public string Outside => IsMaximum ? "above" : "below";

    public static IEnumerable<Bound> Of(Criterion criterion)
    {
        if (criterion.Maximum is { } maximum)
        {
            yield return new(maximum, IsMaximum: true);
        }

        if (criterion.Minimum is { } minimum)
        {
            yield return new(minimum, IsMaximum: false);
        }
    }

    /// <summary>Positive outside the standard.</summary>
    public double Excess(double value) => IsMaximum ? value - Value : Value - value;

    public bool IsBrokenBy(double value) => Excess(value) > Rounding * Math.Abs(Value);

    /// <summary>"&gt;5" breaks a maximum of 5, and "&lt;5" a minimum of 5, though 5 itself breaks neither.</summary>
    public bool IsSurelyBrokenBy(Entry result) =>
        IsBrokenBy(Best(result)) || (Best(result) == Value && double.IsInfinity(Worst(result)));

    public bool MayBeBrokenBy(Entry result) => IsBrokenBy(Worst(result));

    /// <summary>The end of a result that is kindest to the standard.</summary>
    public double Best(Entry result) => IsMaximum ? result.Lower : result.Upper;

    public double Worst(Entry result) => IsMaximum ? result.Upper : result.Lower;

    public override string ToString() => $"the {(IsMaximum ? "standard" : "minimum")} of {Figures.Plain(Value)}";
}
