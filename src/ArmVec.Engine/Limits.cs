namespace ArmVec;

/// <summary>The limits that docs/limits-and-errors.md states.</summary>
internal static class Limits
{
    public const int SourceFileBytes = 64 << 20;
    public const int LineLength = 65_536;
    public const int Nesting = 64;
    public const int CallDepth = 100;
    public const int ExpandedLines = 2_000_000;
    public const int ExpandedLinesPerLine = 64;
    public const int CharactersPerExpandedLine = 40;
    public const int CharactersFromCMacros = 1 << 20;
    public const int Includes = 10_000;
    public const int Steps = 20_000;
    public const int Statements = 200_000;
    public const long FunctionSteps = 50_000_000;
    public const long PastedSteps = 10_000_000;
    public const long SourcedSteps = 5_000_000;
    public const int ObjectFileBytes = 256 << 20;
    public const int ImageBytes = 120 << 20;
    public const int ArrayBytes = 1 << 30;
    public const int StackBytes = 1 << 20;
    public const int ExhaustiveTableBits = 24;
    public const int ExhaustiveComparisonBits = 32;
    public const int Terms = 2_000_000;
    public const int TermParts = 20_000_000;
    public const int WaitingPaths = 2048;
    public const int NestedBranches = 1024;
    public const int TableEntries = 4096;
    public const int InputElements = 1 << 22;
    public const int IndexedTableBytes = 4096;
    public const int ExampleBytes = 1 << 20;
    public const int TableRowLength = 1 << 20;
    public const int ListedMismatches = 100_000;
    public const int AssemblyProgramBytes = 120 << 20;
    public const int ReportRows = 20_000;

    public static ArmVecException Exceeded(string message) => new(ErrorId.LimitExceeded, message);
}
