using ArmVec.Analysis;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.PowerShell;

/// <summary>A trace row: the lane, its result and outcome, then its sources and the working.</summary>
internal static class TraceView
{
    private const int Widest = 99;

    /// <summary>A narrower terminal would break the lines inside words.</summary>
    private static int Width =>
        Console.IsOutputRedirected ? Widest : Math.Clamp(Console.WindowWidth - 1, TextLayout.Width, Widest);

    public static IEnumerable<string> Lines(TraceRow row, Palette palette)
    {
        var lane = row.Source;
        string widest = Invariant($"{LaneBits.Minimum(lane?.Function.ResultBits ?? 1, signed: true)}");
        string result = Invariant($"{row.Result}").PadLeft(widest.Length);
        bool isScalar = lane is null && row.Target.View.Lanes == 1;
        string name = isScalar ? row.Register : $"{row.Register}[{row.Lane}]";
        var lines = TextLayout.Wrap($"{name, -8} {result}  {row.Outcome, -13} ", WithSources(row, Working(row)), Width);
        return lane switch
        {
            { Output.IsSaturated: true } => lines.Select(palette.Alert),
            { IsComputed: false } => lines.Select(palette.Faint),
            _ => lines,
        };
    }

    /// <summary>What follows the instruction in a heading.</summary>
    public static string PlaceOf(object? row) =>
        row is LineTraceRow line ? Invariant($" ({line.Location}, run {line.Execution})") : "";

    public static string WithSources(TraceRow row, string working) =>
        row is SourcedTraceRow sourced ? $"{working} {SourceText.Of(sourced)}" : working;

    private static string Working(TraceRow row)
    {
        if (row.Source is not { IsComputed: true } lane || row.Input.Length == 0)
        {
            return row.Explanation;
        }

        bool namesItsSources = lane.Function.Arithmetic.Operation.Kind() is OperationKind.Move or OperationKind.Lookup;
        return namesItsSources ? row.Explanation : $"{SourceLanes.Names(lane)}: {row.Explanation}";
    }
}
