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
        int digits = Invariant($"{LaneBits.Minimum(lane?.Function.ResultBits ?? 1, signed: true)}").Length;
        string name = lane is null ? row.Register : $"{row.Register}[{row.Lane}]";
        string label = Invariant($"{name, -8} {Invariant($"{row.Result}").PadLeft(digits)}  {row.Outcome, -13} ");
        bool namesItsSources =
            lane is not { IsComputed: true }
            || lane.Function.Arithmetic.Operation is Operation.Move or Operation.Lookup
            || row.Input.Length == 0;
        var lines = TextLayout.Wrap(
            label,
            namesItsSources ? row.Explanation : $"{SourceLanes.Names(lane!)}: {row.Explanation}",
            Width
        );
        return lines.Select(line =>
            lane?.Output.IsSaturated == true ? palette.Alert(line)
            : lane?.IsComputed == false ? palette.Faint(line)
            : line
        );
    }
}
