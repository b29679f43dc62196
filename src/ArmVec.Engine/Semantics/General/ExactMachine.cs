using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>Reads the meaning of scalar, memory and branch instructions with numbers.</summary>
/// <param name="file">The registers, which it changes.</param>
/// <param name="memory">The memory.</param>
internal sealed class ExactMachine(RegisterFile file, IMemory<Number> memory) : IMachine<Number>
{
    public RegisterFile File => file;

    /// <summary>If it is set, it gets each access.</summary>
    public List<Access<Number>>? Accesses { get; set; }

    public int VectorLength => file.VectorLength;

    public int StreamingVectorLength { get; init; } = file.VectorLength;

    public int Modes { get; init; }

    public Number Here { get; set; }

    public Number Next { get; set; }

    public Number Status { get; set; }

    public Number Read(LaneAddress lane, bool signed) => new(file.Read(lane.View, lane.Lane, signed));

    public void Write(RegisterName register, ReadOnlySpan<Number> lanes)
    {
        var bits = new byte[register.Bytes(VectorLength)];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            LaneBits.Write(bits, register, lane, LaneBits.Low(lanes[lane].Value));
        }

        file.Write(new(register, bits, signed: true));
    }

    public Number Load(Access<Number> access)
    {
        Accesses?.Add(access);
        return memory.Load(access);
    }

    public void Store(Access<Number> access, Number value)
    {
        Accesses?.Add(access);
        memory.Store(access, value);
    }

    public void CheckStack(Number stackPointer)
    {
        if (stackPointer.Value % 16 != 0)
        {
            throw TransferAddress.Misaligned(LaneBits.Low(stackPointer.Value));
        }
    }
}
