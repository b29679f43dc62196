using ArmVec.Assembly;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>Steps that run in one mode, and the registers that they start from.</summary>
internal readonly record struct Stretch(Step[] Steps, RegisterFile Initial);

/// <summary>The inputs of one run of straight code.</summary>
internal sealed class Recording(Sequence sequence, IReadOnlyList<Stretch> stretches) : IRecording
{
    /// <summary>For a run in one mode.</summary>
    public Recording(Sequence sequence, RegisterFile initial)
        : this(sequence, [new(sequence.Steps, initial)]) { }

    public Sequence Sequence => sequence;

    public IReadOnlyList<Stretch> Stretches => stretches;

    /// <summary>What loads and stores go to, if the code has any. It serves for one replay.</summary>
    public IMemory<Number>? Memory { get; init; }

    /// <summary>Whether a step saturates or wraps.</summary>
    public bool Overflows(Step step)
    {
        var (_, lanes, general, _) = Follow().First(done => done.Step == step);
        return general?.Wraps
            ?? Array.Exists(lanes, lane => lane.Output.IsSaturated || lane.Output.Outcome == Outcome.Wrapped);
    }

    public IEnumerable<(Step Step, LaneResult[] Lanes)> Replay() =>
        Follow().Where(done => done.General is null).Select(done => (done.Step, done.Lanes));

    public IEnumerable<(long Step, RegisterContent Written)> Writes()
    {
        foreach (var (step, lanes, _, file) in Follow())
        {
            foreach (
                var register in lanes
                    .GroupBy(lane => lane.Lane.View.Slot)
                    .Where(register => file[register.Key] is not null)
            )
            {
                var content = file[register.Key]!;
                int[] clamped = [.. register.Where(lane => lane.Output.IsSaturated).Select(lane => lane.Lane.Lane)];
                yield return (
                    step.Number,
                    new(content.View, content.Bits, content.Type) { SaturatedLanes = new(clamped) }
                );
            }
        }
    }

    private IEnumerable<(Step Step, LaneResult[] Lanes, GeneralResult? General, RegisterFile After)> Follow()
    {
        foreach (var (steps, initial) in stretches)
        {
            var file = initial.Clone();
            foreach (var step in steps)
            {
                Array.ForEach(step.Reloads, load =>
                    file.Write(Reloaded(load, initial, slot => file.Read(slot).ToArray()))
                );

                if (step.HasLanes)
                {
                    yield return (step, ExactEvaluator.Execute(step.WiringAt(file.VectorLength), file), null, file);
                }
                else if (step.General is not null)
                {
                    yield return (step, [], GeneralResult.Of(step, new(file, Memory!)), file);
                }
            }
        }
    }

    /// <summary>What a skipped load leaves in its register, given the registers at the start and now.</summary>
    public static RegisterContent Reloaded(LoadedRegister load, RegisterFile initial, Func<int, byte[]> current)
    {
        byte[] given = initial.Read(load.Slot).ToArray();
        byte[] earlier = current(load.Slot);
        byte[] bytes = load.Bytes(given.Length, offset => given[offset], offset => earlier[offset], (byte)0);
        for (int offset = 0; offset < bytes.Length && load.Predicate is { } predicate; offset++)
        {
            bytes[offset] = LaneBits.Bit(current(predicate), load.GoverningBit(offset)) ? bytes[offset] : (byte)0;
        }

        var view = Slot.Name(load.Slot).WholeIn(initial[load.Slot]?.View.LaneBytes ?? 1);
        return new(view, bytes, initial.TypeOf(load.Slot));
    }
}
