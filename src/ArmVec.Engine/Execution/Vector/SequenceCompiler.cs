using ArmVec.Assembly;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Reads the steps' meaning with lanes that are lists of bytes, which compiles them into a plan. Moving, keeping or
/// zeroing a lane only rearranges a list.
/// </summary>
internal sealed class SequenceCompiler : ILaneReader<ByteSource[]>
{
    // The smallest buffer that holds the flags' one byte.
    private const int FlagsStride = 8;

    private readonly PlanBuilder builder;
    private readonly RegisterBytes registers;
    private readonly Step step;
    private readonly List<Tally> tallies;

    private SequenceCompiler(PlanBuilder builder, RegisterBytes registers, Step step, List<Tally> tallies)
    {
        this.builder = builder;
        this.registers = registers;
        this.step = step;
        this.tallies = tallies;
    }

    /// <summary>
    /// Adds the steps' loops to the plan and their results to the registers, and returns their tallies.
    /// </summary>
    public static Tally[] Compile(PlanBuilder builder, RegisterBytes registers, Step[] steps, int vectorLength)
    {
        var tallies = new List<Tally>();
        foreach (var step in steps)
        {
            Array.ForEach(step.Reloads, load => Reload(builder, registers, load, vectorLength));
            if (!step.Form.IsModeSwitch)
            {
                InstructionMeaning.Apply(
                    step.WiringAt(vectorLength),
                    new SequenceCompiler(builder, registers, step, tallies)
                );
            }
        }

        return [.. tallies];
    }

    public ByteSource[][] Compute(Wiring wiring)
    {
        int size = wiring.Destination.LaneBytes;
        var elements = new ByteSource[wiring.Elements][];
        foreach (int[] group in ElementGroups.Of(wiring))
        {
            var (values, tally) = new ElementCompiler(builder, registers, wiring, group).Compile(step);
            tallies.AddRange(wiring.IsTwin ? [] : [tally]);
            for (int i = 0; i < group.Length; i++)
            {
                elements[group[i]] = values.AsSpan(i * size, size).ToArray();
            }
        }

        return elements;
    }

    public ByteSource[] Copy(Wiring wiring, CopiedLane lane) =>
        lane.From is { } from ? registers.Read(from) : new ByteSource[wiring.Destination.LaneBytes];

    public ByteSource[][] Select(Wiring wiring, ByteSource[][] elements, Func<int, ByteSource[]> inactive)
    {
        int size = wiring.Destination.LaneBytes;
        var mask = registers.ActiveMask(wiring, size);
        bool allAreActive = PlanBuilder.Uniform(mask, 1) == 0xff;
        if (allAreActive)
        {
            return elements;
        }

        var otherwise = new ByteSource[elements.Length][];
        for (int element = 0; element < otherwise.Length; element++)
        {
            otherwise[element] = inactive(element);
        }

        var kernel = KernelChoice.Of(typeof(Merge<>), ElementTypes.Of(size, signed: true)) with { ReportsFlags = true };
        var merge = builder.AddKernel(kernel, [mask, Join(elements), Join(otherwise)], elements.Length);
        foreach (var tally in Enumerable.Reverse(tallies).TakeWhile(tally => tally.Step == step))
        {
            ByteSource[] own =
            [
                .. tally.Elements.SelectMany(element => mask[(element * size)..((element + 1) * size)]),
            ];
            var flagging =
                own.Length == mask.Length ? merge : builder.AddKernel(kernel, [own, own, own], tally.Elements.Length);
            tally.Active = flagging.HighFlags;
        }

        return [.. merge.Output.Contents().Chunk(size)];
    }

    public void WriteFlags(Wiring wiring, ByteSource[][] lanes)
    {
        var bits = Array.ConvertAll(lanes, lane => lane[0]);
        var flags = builder.Add(
            new PredicateTestNode(wiring.Form.Shape.Flags, bits.Length),
            [bits, registers.ActiveMask(wiring, 1)],
            FlagsStride
        );
        registers.Write(Slot.Nzcv, flags[..1]);
    }

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<ByteSource[]> lanes)
    {
        var bytes = Join(lanes);
        if (register.Kind == RegisterKind.P)
        {
            // The bits between a predicate's lanes are cleared.
            var bits = builder.Resize(bytes, register.LaneBytes, 1);
            bytes = builder.Resize(bits, 1, register.LaneBytes);
        }

        registers.Write(register.Slot, bytes);
    }

    private static void Reload(PlanBuilder builder, RegisterBytes registers, LoadedRegister load, int vectorLength)
    {
        int length = load.SizeAt(vectorLength);
        var given = registers.Given(load.Slot, length);
        var earlier = load.KeepsOthers ? registers.Read(load.Slot, length) : [];
        var bytes = load.Bytes(length, offset => given[offset], offset => earlier[offset], ByteSource.Literal(0));
        if (load.Predicate is { } predicate)
        {
            var bits = registers.Read(predicate, length);
            ByteSource[] mask = [.. Enumerable.Range(0, length).Select(offset => bits[load.GoverningBit(offset)])];
            bytes = builder.Apply(KernelChoice.Of(typeof(And<>), ElementType.UInt8), bytes, mask);
        }

        registers.Write(load.Slot, bytes);
    }

    private static ByteSource[] Join(ReadOnlySpan<ByteSource[]> lanes)
    {
        int size = lanes[0].Length;
        var bytes = new ByteSource[lanes.Length * size];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane].CopyTo(bytes, lane * size);
        }

        return bytes;
    }
}
