using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Terms for a question's inputs: an unknown for each free lane, and numbers for the constants.</summary>
/// <param name="inputs">The inputs.</param>
/// <param name="uniformSlot">A register whose lanes are all one unknown, or null.</param>
internal sealed class SymbolicInputs(InputSet inputs, int? uniformSlot = null)
{
    private readonly TermByte[]?[] given = new TermByte[]?[Slot.Count];

    public TermGraph Graph { get; } = new();

    public InputSet Set => inputs;

    public TermByte[] BytesOf(int slot) => given[slot] ??= inputs.Space.IsFree(slot) ? Unknowns(slot) : Constants(slot);

    /// <summary>
    /// The case in which some inputs have these values, and all others are as near zero as they may be.
    /// </summary>
    public byte[]?[] ToCase(IEnumerable<KeyValuePair<Term, BigInteger>> values)
    {
        var registers = inputs.Confine(inputs.Space.NewCase());
        foreach (var (input, value) in values)
        {
            var (view, lane) = input.Lane;
            LaneBits.Write(registers[view.Slot], view, lane, LaneBits.Low(value));
        }

        return registers;
    }

    private TermByte[] Unknowns(int slot)
    {
        var read = Array.Find(inputs.Space.Free, view => view.Slot == slot);
        var view = read.WholeIn(read.Kind == RegisterKind.P ? 1 : read.LaneBytes);
        var values = inputs.ValuesOf(read);
        int count = Slot.Name(slot).WholeIn(view.LaneBytes).LaneCount(inputs.Space.VectorLength);
        var lanes = new Term[count];
        for (int lane = 0; lane < count; lane++)
        {
            lanes[lane] = slot == uniformSlot && lane > 0 ? lanes[0] : Graph.Input(new(view, lane), values);
        }

        return [.. lanes.SelectMany(lane => TermByte.Of(lane, view.LaneBytes))];
    }

    private TermByte[] Constants(int slot)
    {
        byte[] bytes = [.. inputs.Space.Constants.Read(slot)];
        var numbers = Slot.IsPredicate(slot)
            ? Enumerable.Range(0, 8 * bytes.Length).Select(bit => Convert.ToInt32(LaneBits.Bit(bytes, bit)))
            : bytes.Select(Convert.ToInt32);
        return [.. numbers.Select(number => new TermByte(number, 0))];
    }
}
