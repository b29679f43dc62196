using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Cases for the steps that take predicates and counters as values: where the true lanes start and end, against each
/// other and against the ends of the vector.
/// </summary>
internal sealed class PredicateCases(CaseList list, Sequence sequence)
{
    private const int MostSteps = 16;
    private const int InvertingBit = 0x8000;
    private const int IgnoredBits = 0x7800;

    // Whether a lane is true, from its number and the count of lanes.
    private static readonly Func<int, int, bool>[] Patterns =
    [
        (_, _) => false,
        (_, _) => true,
        (lane, _) => lane == 0,
        (lane, lanes) => lane == lanes - 1,
        (lane, lanes) => lane == lanes / 2,
        (lane, lanes) => lane < lanes - 1,
        (lane, lanes) => lane == 1 || lane == lanes - 2,
        (lane, _) => lane % 2 == 1,
    ];

    private int VectorLength => list.Space.VectorLength;

    public void Add()
    {
        var steps = sequence.Steps.Where(step => !step.Form.IsModeSwitch).Select(step => step.WiringAt(VectorLength));
        foreach (var wiring in steps.Where(TakesWholeRegisters).Take(MostSteps))
        {
            var free = FreeOperands(wiring);
            AddPatterns([.. free.Where(IsMask).Select(operand => operand.View)]);
            AddCounters([.. free.Where(operand => operand.IsCounter).Select(operand => operand.View)]);
            if (wiring.Inputs[0].Derived is { } derived)
            {
                AddDistances(
                    derived,
                    [.. free.Select(operand => operand.View).Where(view => view.Kind == RegisterKind.X)]
                );
            }
        }
    }

    private static bool TakesWholeRegisters(Wiring wiring) =>
        Array.Exists(wiring.Inputs, input => input.Derived is not null || input.Lanes?.LaneBits == 1);

    private static bool IsMask(FreeOperand operand) => operand.View.Kind == RegisterKind.P && !operand.IsCounter;

    private static void Write(byte[]?[] values, RegisterName view, Int128 number) =>
        LaneBits.Write(values[view.Slot], view.Kind == RegisterKind.P ? 2 : view.LaneBytes, 0, (ulong)number);

    private List<FreeOperand> FreeOperands(Wiring wiring)
    {
        var counters = wiring.Form.Registers.Where(operand => operand.IsCounter);
        int[] counterSlots = [.. counters.Select(operand => operand.Registers(wiring.Instruction.Encoding)[0].Slot)];
        var views = Dataflow.Reads(wiring.Instruction).Select(use => use.View).DistinctBy(view => view.Slot);
        return
        [
            .. views
                .Where(view => list.Space.IsFree(view.Slot))
                .Select(view => new FreeOperand(view, counterSlots.Contains(view.Slot))),
        ];
    }

    /// <summary>Every pattern in each of the last two predicates; any before them take the patterns in turn.</summary>
    private void AddPatterns(RegisterName[] predicates)
    {
        int count = (int)Math.Pow(Patterns.Length, Math.Min(2, predicates.Length));
        int rounds = predicates.Length > 2 ? 2 : Math.Min(1, predicates.Length);
        for (int number = 0; number < count * rounds; number++)
        {
            var values = list.Add();
            var (slow, fast) = Math.DivRem(number % count, Patterns.Length);
            int others = number < count ? 1 : (slow + fast) % Patterns.Length;
            foreach (var (place, view) in predicates.Reverse().Index())
            {
                int[] choices = [fast, slow, others];
                WriteLanes(values[view.Slot]!, view, Patterns[choices[Math.Min(place, 2)]]);
            }
        }
    }

    /// <summary>The bits between the lanes stay set, for an implementation to misread.</summary>
    private void WriteLanes(byte[] bits, RegisterName view, Func<int, int, bool> isTrue)
    {
        int lanes = view.LaneCount(VectorLength);
        for (int lane = 0; lane < lanes; lane++)
        {
            LaneBits.Write(bits, view, lane, isTrue(lane, lanes) ? 1UL : 0);
        }
    }

    private void AddCounters(RegisterName[] counters)
    {
        foreach (var view in counters)
        {
            foreach (int counter in EdgeCounters())
            {
                Write(list.Add(), view, counter);
            }
        }
    }

    /// <summary>
    /// Counts at the end of each vector, in each lane size and either way round, and some with no size.
    /// </summary>
    private int[] EdgeCounters()
    {
        int[] counters = [0, InvertingBit, 0x10, IgnoredBits | 3];
        foreach (int laneBytes in new[] { 1, 2, 4, 8 })
        {
            int lanes = VectorLength / 8 / laneBytes;
            int[] counts = [0, 1, lanes - 1, lanes, lanes + 1, 2 * lanes, (3 * lanes) + 1, (4 * lanes) - 1];
            var plain = counts.Distinct().Select(count => ((2 * count) + 1) * laneBytes);
            counters = [.. counters, .. plain, .. plain.Select(counter => counter | InvertingBit)];
        }

        return counters;
    }

    /// <summary>
    /// General registers that are close together: by lanes, as counts are, and by bytes, as addresses are. A lone one
    /// is an index.
    /// </summary>
    private void AddDistances(DerivedInput derived, RegisterName[] registers)
    {
        if (registers.Length == 0)
        {
            return;
        }

        int lanes = derived.Lanes * derived.Vectors;
        int size = derived.LaneBytes;
        int[] sizes = [0, 1, 2, size - 1, size, lanes - 1, lanes, lanes + 1, (lanes * size) - 1, lanes * size];
        long[] anchors = registers.Length == 1 ? [0] : [1000, 0, -1, long.MaxValue, long.MinValue];
        foreach (long anchor in anchors)
        {
            foreach (int distance in sizes.SelectMany(apart => new[] { apart, -apart }).Distinct())
            {
                var values = list.Add();
                Write(values, registers[^1], anchor);
                Write(values, registers[0], (Int128)anchor - distance);
            }
        }
    }

    private readonly record struct FreeOperand(RegisterName View, bool IsCounter);
}
