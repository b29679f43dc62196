using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// The registers that a generated case may set, and the constants around them. A case is an array of bytes by slot,
/// null for every slot that is not free. After the slots come the cells of free memory.
/// </summary>
internal sealed class CaseSpace(RegisterName[] free, RegisterFile constants)
{
    /// <summary>The place of free memory in a case.</summary>
    public const int MemoryPlace = Slot.Count;

    public MemoryMap Memory { get; set; } = new();

    /// <summary>By slot, the format in which floating-point arithmetic reads a register, if any does.</summary>
    public FloatFormat?[] Formats { get; init; } = new FloatFormat?[Slot.Count];

    /// <summary>Each free register, in the lanes that it is used in.</summary>
    public RegisterName[] Free => free;

    public RegisterFile Constants => constants;

    public int VectorLength => constants.VectorLength;

    public byte[]?[] NewCase()
    {
        var values = new byte[]?[MemoryPlace + 1];
        values[MemoryPlace] = new byte[Memory.Bytes];
        foreach (var view in free)
        {
            values[view.Slot] = new byte[Slot.Bytes(view.Slot, VectorLength)];
        }

        return values;
    }

    public FloatFormat? FormatOf(RegisterName view) =>
        Formats[view.Slot]?.Bits == view.LaneBits ? Formats[view.Slot] : null;

    public bool IsFree(int slot) => Array.Exists(free, view => view.Slot == slot);

    public void FillUniformly(byte[]?[] values, ref SeededRandom random)
    {
        foreach (var view in free)
        {
            random.Fill(values[view.Slot]);
        }

        random.Fill(values[MemoryPlace]);
    }

    public void FillWithEdges(byte[]?[] values, ref SeededRandom random)
    {
        foreach (var view in free)
        {
            if (view.Kind == RegisterKind.P)
            {
                random.Fill(values[view.Slot]);
            }
            else if (FormatOf(view) is { } format)
            {
                for (int lane = 0; lane < values[view.Slot]!.Length / view.LaneBytes; lane++)
                {
                    LaneBits.Write(values[view.Slot], view.LaneBytes, lane, FloatEdges.Next(format, ref random));
                }
            }
            else
            {
                random.FillWithEdges(values[view.Slot], view.LaneBytes);
            }
        }

        foreach (var (view, lane) in Memory.Cells)
        {
            LaneBits.Write(values[MemoryPlace], view, lane, random.NextEdge(view.LaneBits));
        }
    }

    public static void Broadcast(byte[] bytes, RegisterName view, Int128 value)
    {
        for (int lane = 0; lane < bytes.Length / view.LaneBytes; lane++)
        {
            LaneBits.Write(bytes, view.LaneBytes, lane, (ulong)value);
        }
    }

    public void Run(VectorRunner runner, byte[]?[] values)
    {
        foreach (int slot in runner.InputSlots)
        {
            runner.Load(slot, values[slot] ?? constants.Stored(slot));
        }

        runner.Execute();
    }

    public RegisterFile ToFile(byte[]?[] values)
    {
        var file = constants.Clone();
        foreach (var view in free)
        {
            var whole = Slot.Name(view.Slot).WholeIn(view.LaneBytes);
            file.Write(new(whole, [.. values[view.Slot]!], FormatOf(view)?.Type ?? ElementType.Int8));
        }

        return file;
    }
}
