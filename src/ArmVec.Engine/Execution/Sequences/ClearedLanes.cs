using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Follows the bytes that hold no data: those that a step clears beside its results, and the zeros that later steps
/// make of nothing else. A lane is a flag for each of its bytes.
/// </summary>
/// <param name="vectorLength">In bits.</param>
/// <param name="startsEmpty">Whether a slot holds no data before the first step.</param>
internal sealed class ClearedLanes(int vectorLength, Predicate<int>? startsEmpty = null)
    : ILaneReader<bool[]>,
        IInputReader<Number>
{
    private readonly bool[]?[] written = new bool[]?[Slot.Count];
    private bool[] elements = [];
    private bool hasReadLane;
    private bool hasReadData;

    /// <summary>Returns, for each of the step's elements, whether it holds no data.</summary>
    public bool[] Run(Step step)
    {
        foreach (var load in step.Reloads)
        {
            int length = load.SizeAt(vectorLength);
            written[load.Slot] = load.Bytes(length, _ => false, offset => IsCleared(load.Slot, offset), zero: true);
        }

        elements = [];
        if (!step.Form.IsModeSwitch)
        {
            InstructionMeaning.Apply(step.WiringAt(vectorLength), this);
        }

        return elements;
    }

    /// <summary>Something else has written the register.</summary>
    public void Fill(int slot) => written[slot] = new bool[vectorLength / 8];

    public bool IsCleared(LaneAddress lane) => !BytesOf(lane).Contains(false);

    public bool[][] Compute(Wiring wiring)
    {
        bool isDerived = Array.Exists(wiring.Inputs, input => input.Derived is not null);
        var gatherer = isDerived ? null : new ElementInputs<Number>(wiring, neutralSign: true, this);
        elements = new bool[wiring.Elements];
        var lanes = new bool[wiring.Elements][];
        for (int element = 0; element < lanes.Length; element++)
        {
            hasReadLane = false;
            hasReadData = false;
            var zeros = gatherer?.Gather(element);
            bool mayBeCleared = hasReadLane && (!hasReadData || Dataflow.IsSizeless(wiring.Form));
            bool staysZero =
                mayBeCleared
                && wiring.Function(element, true).Evaluate(zeros) is { Result.IsZero: true, IsSaturated: false };
            elements[element] = staysZero && !hasReadData;
            lanes[element] = staysZero && hasReadData ? ByteByByte(wiring, element) : Lane(wiring, elements[element]);
        }

        return lanes;
    }

    public bool[] Copy(Wiring wiring, CopiedLane lane) => lane.From is { } from ? BytesOf(from) : Lane(wiring, true);

    public bool[][] Select(Wiring wiring, bool[][] elements, Func<int, bool[]> inactive) =>
        [
            .. elements.Select(
                (bytes, element) => Lane(wiring, !bytes.Contains(false) && !inactive(element).Contains(false))
            ),
        ];

    public void WriteFlags(Wiring wiring, bool[][] lanes) => Fill(Slot.Nzcv);

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<bool[]> lanes)
    {
        var bytes = new List<bool>();
        foreach (bool[] lane in lanes)
        {
            bytes.AddRange(lane);
        }

        written[register.Slot] = [.. bytes];
    }

    public Number Lane(int input, LaneAddress lane, bool signed)
    {
        hasReadLane = true;
        hasReadData |= !IsCleared(lane);
        return 0;
    }

    public Number Value(int input, Number value) => value;

    /// <summary>A reduction is judged by all its terms, active or not.</summary>
    public Number Peek(LaneAddress lane, bool signed) => 1;

    private static bool[] Lane(Wiring wiring, bool isCleared)
    {
        bool[] bytes = new bool[wiring.Destination.LaneBytes];
        Array.Fill(bytes, isCleared);
        return bytes;
    }

    /// <summary>A whole-register move or a bitwise step does not mix the bytes of its lanes.</summary>
    private bool[] ByteByByte(Wiring wiring, int element)
    {
        bool[][] sources = [.. wiring.RegisterInputs.Select(input => BytesOf(wiring.Source(input, element)!.Value))];
        return [.. Lane(wiring, false).Select((_, offset) => Array.TrueForAll(sources, bytes => bytes[offset]))];
    }

    /// <summary>
    /// A predicate always holds data, and so does the zero register, which the code names on purpose.
    /// </summary>
    private bool[] BytesOf(LaneAddress lane)
    {
        bool[] bytes = new bool[lane.View.LaneBytes];
        for (int i = 0; i < bytes.Length && lane.View.Kind != RegisterKind.P && lane.View.Slot != Slot.Zero; i++)
        {
            bytes[i] = IsCleared(lane.View.Slot, lane.Offset + i);
        }

        return bytes;
    }

    private bool IsCleared(int slot, int offset) =>
        written[slot] is { } bytes ? offset >= bytes.Length || bytes[offset] : startsEmpty?.Invoke(slot) == true;
}
