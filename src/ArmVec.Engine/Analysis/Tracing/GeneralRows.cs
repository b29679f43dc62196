using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>What became of one lane that a scalar or memory step wrote.</summary>
/// <param name="Output">Its value at each stage.</param>
/// <param name="Sentence">The working.</param>
internal sealed record GeneralLane(LaneOutput Output, string Sentence)
{
    public bool IsComputed => Output.Outcome is not (Outcome.Inactive or Outcome.Kept);

    public static GeneralLane Plain(BigInteger value, string sentence, Outcome outcome = Outcome.Exact) =>
        new(new(value, 0, value, value, outcome), sentence);
}

/// <summary>
/// The trace rows of a scalar, memory or branch step: one for each lane of each register that it writes.
/// </summary>
/// <param name="result">The step.</param>
/// <param name="before">The registers that it read.</param>
/// <param name="after">The registers that it left.</param>
/// <param name="describe">Says where some bytes lie.</param>
internal sealed class GeneralRows(
    GeneralResult result,
    RegisterFile before,
    RegisterFile after,
    Func<ulong, int, string> describe
)
{
    private Step Step => result.Step;

    private GeneralWord Word => Step.General!.Value;

    private Transfer Transfer => field ??= new(Word, after.VectorLength);

    public IEnumerable<TraceRow> All()
    {
        var scalars = Step.Instruction.ReadViews.Where(view => view.Slot >= Slot.FirstGeneral);
        string input = string.Join(
            ", ",
            scalars.Distinct().Select(view => Invariant($"{view} = {ValueOf(before, new(view, 0))}"))
        );
        foreach (var view in Dataflow.Writes(Step.Instruction))
        {
            for (int number = 0; number < view.LaneCount(after.VectorLength); number++)
            {
                var lane = new LaneAddress(view, number);
                var value = after.Read(view, number, signed: view.LaneBits >= 8);
                yield return new(Step, lane, value, Explain(lane, value), input);
            }
        }
    }

    private static Int128 ValueOf(RegisterFile file, LaneAddress lane) =>
        file.Read(lane.View, lane.Lane, lane.View.LaneBits >= 8 && file.IsSigned(lane.View.Slot));

    private GeneralLane Explain(LaneAddress lane, BigInteger value)
    {
        if (lane.View.Kind == RegisterKind.Nzcv)
        {
            return GeneralLane.Plain(value, FlagsExplainer.Explain(Word, result.Value, before, (int)value));
        }

        if (result.Value is { } computed)
        {
            return ScalarExplainer.Explain(Word, computed, value);
        }

        return Word.Row.Effect switch
        {
            MemoryEffect when Step.Destination.Contains(lane.View) => Loaded(lane, value),
            MemoryEffect => GeneralLane.Plain(
                value,
                Invariant($"The base moves on by {Growth(lane)} bytes, to {value}.")
            ),

            _ => GeneralLane.Plain(value, Invariant($"The return address is {value}.")),
        };
    }

    private long Growth(LaneAddress lane) =>
        (long)(after.Read(lane.View, 0, signed: true) - before.Read(lane.View, 0, signed: true));

    private GeneralLane Loaded(LaneAddress lane, BigInteger value)
    {
        int offset = lane.View.Kind == RegisterKind.P ? lane.Offset / 8 : lane.Offset;
        var (own, within) = Math.DivRem(offset, Transfer.LaneBytes);
        if (Transfer.KeepsOthers && own != Transfer.FirstLane)
        {
            return GeneralLane.Plain(
                value,
                Invariant($"Keeps {value}: only lane {Transfer.FirstLane} is loaded."),
                Outcome.Kept
            );
        }

        int register = Array.FindIndex(Transfer.Registers, lane.View.IsSameRegister);
        var access = result.Accesses[(register * Transfer.Lanes) + (own % Transfer.Lanes)];
        if (access.IsActive == 0)
        {
            string cause = Transfer.Effect.HasCounter
                ? $"The counter in {Transfer.Governing!.Value.Bare} leaves it out"
                : $"{Transfer.Governing!.Value.LaneName(own % Transfer.Lanes)} is false";
            return GeneralLane.Plain(value, $"{cause}, so the lane is zeroed and nothing is read.", Outcome.Inactive);
        }

        string place = describe(
            LaneBits.Low(access.Address.Value + within),
            Math.Min(access.Bytes, lane.View.LaneBytes)
        );
        return GeneralLane.Plain(value, Invariant($"Loads {value} from {place}{Extension()}."));
    }

    private string Extension()
    {
        string fill = Transfer.Effect.IsSigned ? "its sign" : "zeros";
        return Transfer.ValueBytes < Transfer.LaneBytes ? $", {8 * Transfer.ValueBytes} bits extended with {fill}" : "";
    }
}
