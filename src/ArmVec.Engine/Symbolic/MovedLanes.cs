using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// Reads and writes lanes for one step. A lane that the step only moves keeps its bytes, so that the smaller numbers
/// within it are still the terms that they were.
/// </summary>
internal sealed class MovedLanes(TermRegisters registers)
{
    private readonly Dictionary<Term, TermByte[]> read = [];

    /// <summary>The whole numbers that were read with another sign than they have, and so as other numbers.</summary>
    public IEnumerable<Term> Reinterpreted =>
        read.Where(entry => entry.Value[^1].Index == entry.Value.Length - 1 && entry.Value[^1].Term != entry.Key)
            .Select(entry => entry.Value[^1].Term);

    public IEnumerable<Term> Operands => read.Keys;

    /// <summary>The bytes of all that it has read.</summary>
    public IEnumerable<TermByte> Bytes => read.Values.SelectMany(bytes => bytes);

    public Term Read(LaneAddress lane, bool signed) =>
        lane.View.Kind == RegisterKind.P ? registers.Read(lane, signed) : Join(registers.BytesOf(lane), signed);

    public Term Join(TermByte[] bytes, bool signed)
    {
        var term = TermRegisters.Join(bytes, signed);
        read[term] = bytes;
        return term;
    }

    public TermByte[] BytesOf(Term term, int size) =>
        read.TryGetValue(term, out var moved) && moved.Length == size ? moved : TermByte.Of(term, size);

    /// <summary>Replaces a whole register. What lies above the lanes becomes zero.</summary>
    public void Write(RegisterName register, ReadOnlySpan<Symbol> lanes)
    {
        int size = register.LaneBytes;
        var bytes = new TermByte[lanes.Length * size];
        Array.Fill(bytes, TermByte.Zero);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            var term = lanes[lane].Term;
            var own = register.Kind == RegisterKind.P ? TermByte.Of(term, 1) : BytesOf(term, size);
            own.CopyTo(bytes, lane * size);
        }

        registers.Write(register.Slot, bytes);
    }
}
