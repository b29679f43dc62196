using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Tests;

/// <summary>
/// Reads instructions' meanings with terms. A whole register is one unsigned term, and none is known.
/// </summary>
internal sealed class TermMachine(Func<int, BigInteger> initialValue) : ILaneReader<Term>, IInputReader<Term>
{
    private readonly Dictionary<int, Term> registers = [];

    public Term QC { get; private set; } = 0;

    public Term this[int slot] =>
        registers.TryGetValue(slot, out var written) ? written : Term.Unknown(() => initialValue(slot));

    public Term[] Compute(Wiring wiring)
    {
        var elements = new Term[wiring.Elements];
        var gatherer = new ElementInputs<Term>(wiring, neutralSign: true, this);
        for (int element = 0; element < elements.Length; element++)
        {
            var function = wiring.Function(element, neutralSign: true);
            var inputs = gatherer.Gather(element);
            var meaning = new LaneMeaning<Term>(function);
            var stages = meaning.Evaluate(inputs);
            elements[element] = stages.Result;
            if (wiring.Form.IsAdvSimd)
            {
                QC |= meaning.Saturates(stages);
            }
        }

        return elements;
    }

    public Term Copy(Wiring wiring, CopiedLane lane) => lane.From is { } source ? Lane(0, source, signed: false) : 0;

    public Term[] Select(Wiring wiring, Term[] elements, Func<int, Term> inactive) =>
        [
            .. elements.Select(
                (computed, element) =>
                    Term.Select(Peek(wiring.GoverningLane(element), false), computed, inactive(element))
            ),
        ];

    public void WriteFlags(Wiring wiring, Term[] lanes)
    {
        Term Active(int lane) => wiring.Governing is null ? 1 : Peek(wiring.GoverningLane(lane), false);

        Term[] active = [.. Enumerable.Range(0, lanes.Length).Select(Active)];
        registers[Slot.Nzcv] = PredicateFlags.Of<Term>(wiring.Form.Shape.Flags, lanes, active);
    }

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<Term> lanes)
    {
        Term whole = 0;
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            var bits = Integers<Term>.Wrap(lanes[lane], register.LaneBits, signed: false);
            whole |= bits * WeightOf(new(register, lane));
        }

        if (register.Slot != Slot.Zero)
        {
            registers[register.Slot] = whole;
        }
    }

    public Term Lane(int input, LaneAddress lane, bool signed)
    {
        var whole = this[lane.View.Slot];
        var shifted = Term.Unknown(() => whole.Evaluate() >> PositionOf(lane));
        return Integers<Term>.Wrap(shifted, lane.View.LaneBits, signed && lane.View.LaneBits > 1);
    }

    public Term Value(int input, Term value) => value;

    public Term Peek(LaneAddress lane, bool signed) => Lane(0, lane, signed);

    private static int PositionOf(LaneAddress lane) => lane.View.Kind == RegisterKind.P ? lane.Offset : 8 * lane.Offset;

    private static Term WeightOf(LaneAddress lane) => Term.Of(BigInteger.One << PositionOf(lane));
}
