using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.TestVectors;

/// <summary>Runs a row on a whole machine, and finds what is wrong in it.</summary>
internal sealed class RowDiagnosis
{
    private readonly ParsedRow row;
    private readonly long number;
    private readonly ArmState state;
    private readonly IRecording recording;
    private readonly bool keepsRegisters;

    // By slot, the lanes of the last step that wrote it.
    private readonly Dictionary<int, LaneResult[]> lastWrites = [];

    private RowDiagnosis(ParsedRow row, long number, bool keepsRegisters)
    {
        this.keepsRegisters = keepsRegisters;
        this.row = row;
        this.number = number;
        recording = row.Run(out state).Recording;
        foreach (var (_, lanes) in recording.Replay())
        {
            foreach (var register in lanes.GroupBy(lane => lane.Lane.View.Slot))
            {
                lastWrites[register.Key] = [.. register];
            }
        }
    }

    public static List<Mismatch> Of(ParsedRow row, long number, bool keepsRegisters)
    {
        var diagnosis = new RowDiagnosis(row, number, keepsRegisters);
        var found = row.After.Names.ToArray().SelectMany(diagnosis.WrongLanes).ToList();
        if (row.QC is { } qc && qc != diagnosis.state.QC)
        {
            found.Add(diagnosis.WrongQC());
        }

        if (row.After.Exceptions is { } raised && raised != diagnosis.state.Exceptions)
        {
            found.Add(diagnosis.WrongExceptions(raised));
        }

        return found;
    }

    private static string? Hint(LaneResult[]? written, int lane, ulong actual)
    {
        if (written is null)
        {
            return null;
        }

        return lane < written.Length
            ? KnownMistakes.Hint(written[lane], actual)
            : "upper bits not cleared: a write zeroes the rest of the register";
    }

    private IEnumerable<Mismatch> WrongLanes(RegisterName name)
    {
        var written = lastWrites.GetValueOrDefault(name.Slot);
        int writtenBytes = written?[0].Lane.View.LaneBytes ?? 1;
        int laneBytes = name.Kind == RegisterKind.X ? 8 : writtenBytes;
        var expected = state.Read(name.WholeIn(laneBytes)).Content;
        var given = row.After.Content(name);
        if (expected.DiffersOnlyBetweenLanes(given))
        {
            expected = expected.As(name.WholeIn(1));
            written = null;
        }

        var actual = new RegisterContent(expected.View, given.Bits, expected.Type);
        foreach (int lane in expected.LanesUnlike(actual))
        {
            yield return new(number, row.Sequence.Text, Hint(written, lane, actual.Raw(lane)))
            {
                Register = name.Bare,
                Lane = lane,
                Registers = keepsRegisters ? (new(expected) { Origin = recording }, new(actual)) : null,
                Expected = expected.Value(lane),
                Actual = actual.Value(lane),
            };
        }
    }

    private Mismatch WrongExceptions(FloatExceptions actual)
    {
        var missed = state.Exceptions & ~actual;
        var spurious = actual & ~state.Exceptions;
        string hint = Prose.Join(
            "; ",
            [missed == 0 ? "" : $"missed: {missed}", spurious == 0 ? "" : $"raised without cause: {spurious}"]
        );
        return new(number, row.Sequence.Text, hint)
        {
            Register = RegisterCell.StatusName,
            Expected = state.Exceptions,
            Actual = actual,
        };
    }

    private Mismatch WrongQC()
    {
        bool hasAdvSimd = row.Sequence.Steps.Any(step => step.Form.IsAdvSimd);
        string whyNotSet = hasAdvSimd
            ? "QC set although no AdvSIMD lane saturated"
            : "QC set, but SVE and SME saturation leaves it alone";
        string hint = state.QC ? "QC missed: a lane saturated, which sets QC until it is cleared" : whyNotSet;
        long expected = state.QC ? 1 : 0;
        return new(number, row.Sequence.Text, hint)
        {
            Register = "QC",
            Expected = expected,
            Actual = 1 - expected,
        };
    }
}
