using System.Diagnostics;
using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// The registers that a scalar instruction's meaning reads, in order, and its value from any numbers in their place.
/// </summary>
internal sealed class ScalarReads : IMachine<ShortNumber>
{
    private readonly GeneralWord word;
    private List<(LaneAddress Lane, bool Signed)>? reads;
    private ShortNumber[] values = [];
    private int next;

    public ScalarReads(GeneralWord word, Cpu cpu)
    {
        this.word = word;
        VectorLength = cpu.VectorLength;
        StreamingVectorLength = cpu.Settings.StreamingVectorLength;

        // A read that has the same sign whatever the meaning is told is one for which the sign matters.
        Operands =
        [
            .. List(neutralSign: true)
                .Zip(List(neutralSign: false), (a, b) => (a.Lane, a.Signed == b.Signed ? a.Signed : (bool?)null)),
        ];
    }

    /// <summary>A sign is given where the result depends on it.</summary>
    public (LaneAddress Lane, bool? Signed)[] Operands { get; }

    public int VectorLength { get; }

    public int StreamingVectorLength { get; }

    public int Modes => 0;

    public ShortNumber Here => 0;

    public ShortNumber Next { get; set; }

    public ShortNumber Status { get; set; }

    /// <summary>The result before it is fitted to its register.</summary>
    public Int128 Whole(ShortNumber[] operands)
    {
        values = operands;
        next = 0;
        return new GeneralMeaning<ShortNumber>(word, this).Apply()!.Whole.Value;
    }

    public ShortNumber Read(LaneAddress lane, bool signed)
    {
        reads?.Add((lane, signed));
        return reads is null ? values[next++] : 0;
    }

    public void Write(RegisterName register, ReadOnlySpan<ShortNumber> lanes) { }

    public ShortNumber Load(Access<ShortNumber> access) => throw new UnreachableException("Only arithmetic is read.");

    public void Store(Access<ShortNumber> access, ShortNumber value) =>
        throw new UnreachableException("Only arithmetic is read.");

    public void CheckStack(ShortNumber stackPointer) { }

    private List<(LaneAddress Lane, bool Signed)> List(bool neutralSign)
    {
        var found = new List<(LaneAddress, bool)>();
        reads = found;
        new GeneralMeaning<ShortNumber>(word, this, neutralSign).Apply();
        reads = null;
        return found;
    }
}
