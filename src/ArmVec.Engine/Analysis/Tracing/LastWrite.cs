using ArmVec.Emulation;

namespace ArmVec.Analysis;

/// <summary>Finds the step that left one lane of a result as it is.</summary>
internal static class LastWrite
{
    /// <summary>A longer run would take too long to go over again for one sentence.</summary>
    private const int MostStepsTraced = 100_000;

    /// <summary>Null if the register is no result, or its run is too long.</summary>
    /// <param name="result">The register.</param>
    /// <param name="offset">The lane's first byte; for a predicate, its bit.</param>
    public static string? Explain(Register result, int offset)
    {
        if (result.Origin is null or FinishedCall { Steps: > MostStepsTraced })
        {
            return null;
        }

        // Each write replaces the whole register and starts at its lane 0, so an earlier step's rows never win.
        var row = TraceRow
            .Of(result.Origin)
            .TakeWhile(row => row.Step <= result.LastStep)
            .LastOrDefault(row => row.Target.View.Slot == result.View.Slot && row.Target.Offset <= offset);
        if (row is null)
        {
            return null;
        }

        int end = row.Target.Offset + row.Target.View.LaneBytes;
        bool isCleared = offset >= end && result.View.Kind != RegisterKind.P;
        string working = isCleared ? $"clears {row.Register} above its low {8 * end} bits." : $"{row}";
        return $"Step {row.Step}, {row.Instruction}: {working}";
    }
}
