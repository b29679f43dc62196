using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Turns a case into the values that run it again.</summary>
internal static class ExampleTable
{
    private const int Alignment = 16;

    /// <summary>The lanes of each input by its name, and an array for each pointer.</summary>
    /// <param name="inputs">The question's inputs.</param>
    /// <param name="values">The case.</param>
    /// <param name="memory">Its memory, once every side has run on it.</param>
    public static RegisterTable Of(InputSet inputs, byte[]?[] values, CaseMemory memory)
    {
        var file = inputs.Space.ToFile(values);
        var table = new RegisterTable(inputs.Join.Inputs.Select(input => input.Name));
        foreach (var read in inputs.Reads)
        {
            var input = inputs.Join.AtHome(read.Slot)!;
            var area = inputs.Space.Memory.Behind(read.Slot);
            if (read.Slot == Slot.StackPointer && area is not null && !NeedsStack(area, memory))
            {
                continue;
            }

            var view = ViewToShow(read, file.Read(read.Slot));
            object? value = area is null
                ? inputs.Pointers.GetValueOrDefault(read.Slot) ?? Lanes(inputs, view, file)
                : ArrayOf(area, memory);
            if (value is not null)
            {
                table[input.KeyOf(view, !inputs.IsVector)] = value;
            }
        }

        if (inputs.Space.Constants[Slot.Fpcr] is not null)
        {
            table[RegisterName.Fpcr.Bare] = inputs.Space.Constants.Control.ToString();
        }

        return table;
    }

    /// <summary>A run's own stack does for code that only keeps values below SP.</summary>
    private static bool NeedsStack(MemoryArea stack, CaseMemory memory) =>
        memory.IsRead(stack) || Array.Exists(memory.Touched(stack), offset => offset >= 0);

    /// <summary>Such a lane is given as its bits, since its payload may matter.</summary>
    private static bool IsNaN(Register register, int lane) =>
        register.Content.Format?.IsNaN(register.Content.Raw(lane)) == true;

    private static object Lanes(InputSet inputs, RegisterName view, RegisterFile file)
    {
        var register = new Register(new(view, file.Read(view).Bits, inputs.TypeOf(view)));
        object[] lanes =
        [
            .. register
                .Lanes.Cast<object>()
                .Select(
                    (number, lane) =>
                        IsNaN(register, lane) ? LaneBits.Hex(register.Unsigned[lane], view.LaneBits) : number
                ),
        ];
        bool isOneConstant =
            !inputs.Space.IsFree(view.Slot) && !view.IsScalable && register.Unsigned.Distinct().Count() == 1;
        return isOneConstant ? lanes[0] : lanes;
    }

    /// <summary>
    /// An array, or a pointer into one if memory before the pointer is touched. Null if it is too long.
    /// </summary>
    private static object? ArrayOf(MemoryArea area, CaseMemory memory)
    {
        long[] touched = [0, .. memory.Touched(area)];
        if (touched.Min() < -Limits.ExampleBytes || touched.Max() >= Limits.ExampleBytes)
        {
            return null;
        }

        var element = area.Element ?? ElementType.UInt8;
        int size = element.Bytes();
        long start = touched.Min() & -Alignment;

        // An array of one element would be taken for a number.
        long length = Math.Max(2, ((touched.Max() - start) / size) + 1);
        var array = Array.CreateInstance(element.ClrType(), length);
        var bytes = HostValues.BytesOf(array);
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = memory.Initial(area, start + i);
        }

        return start == 0 ? array : new ArmPointer(array, -start / size);
    }

    private static RegisterName ViewToShow(RegisterName read, ReadOnlySpan<byte> bits)
    {
        // A predicate is given bit by bit if bits that its lane size ignores turn out to matter.
        for (int bit = 0; read.Kind == RegisterKind.P && bit < bits.Length * 8; bit++)
        {
            if (bit % read.LaneBytes != 0 && LaneBits.Bit(bits, bit))
            {
                return read with { LaneBytes = 1 };
            }
        }

        bool hasNoArrangement = read.Lanes > 1 && read.Lanes * read.LaneBytes < 8;
        return hasNoArrangement ? read with { Lanes = 0 } : read;
    }
}
