namespace UnCensor.Data.Weighing;

/// <summary>What each piece of evidence counts for. A reading's score is the sum of those that hold.</summary>
internal static class Weights
{
    /// <summary>A score that settles a question.</summary>
    public const int Sure = 5;

    /// <summary>A score that is worth a doubt, and the lead that a reading needs over its rival to raise none.</summary>
    public const int Telling = 2;

    /// <summary>That a flag marks the nondetects of a column of numbers.</summary>
    public static class Flag
    {
        public const int ValuesPileUp = 3;
        public const int ValuesLieLow = 2;
        public const int ValuesLieHigh = -2;
        public const int ValuesAreLeftOut = 3;
        public const int ValuesEqualALimit = 4;
        public const int ALimitStandsIn = 2;
        public const int OnTheSideOfAllFlags = 4;
        public const int OnTheUsualSide = 1;
        public const int NotBeside = -2;
    }

    /// <summary>That a flag which says "nondetect" on every row means it.</summary>
    public static class ConstantFlag
    {
        public const int NeverVaries = -3;
        public const int NamedAsFlag = 2;
        public const int HoldsAQualifier = 2;
        public const int AllValuesPileUp = 5;
        public const int AnotherFlagVaries = -6;
    }

    /// <summary>That a column names the analytes.</summary>
    public static class Analyte
    {
        public const int NamedSo = 8;
        public const int NamedForTests = 5;
        public const int NameSaysMore = -1;
        public const int NamedForCodes = -1;
        public const int NamedAsFlag = -3;
        public const int NamedForSomethingElse = -5;
        public const int HoldsSubstances = 5;
        public const int HoldsNumbers = -2;
        public const int HoldsSampleLabels = -3;
        public const int RepeatsWithinSample = 2;
        public const int SameWithinSample = -2;
        public const int GoesWithUnit = 3;
        public const int GoesWithLimit = 2;
        public const int GoesWithMagnitude = 2;
        public const int RowsShareLimits = 3;
        public const int ResultsAreNamedInGeneral = 2;
        public const int ResultsNameTheirAnalytes = -5;
    }

    /// <summary>That a column of unmarked numbers describes the samples, and is no analyte.</summary>
    public static class Bookkeeping
    {
        /// <summary>From here a column is left out, with a doubt until the score is sure.</summary>
        public const int Likely = 3;

        public const int RunsInSequence = 5;
        public const int HoldsYears = 5;
        public const int HoldsSerialNumbers = 5;
        public const int HoldsDegrees = 4;
        public const int HoldsFewWholeNumbers = 3;
        public const int ConstantPerSite = 3;
        public const int NamedSo = 5;
        public const int AloneWithoutUnit = 2;
        public const int AloneWithoutMarks = 1;
        public const int NamedAsMeasured = -8;
    }

    /// <summary>That a column holds the results of a table with a row for each.</summary>
    public static class Result
    {
        public const int HoldsMarks = 5;
        public const int FitsAFlag = 4;
        public const int NamedSo = 3;
    }

    public static int If(bool holds, int weight) => holds ? weight : 0;
}
