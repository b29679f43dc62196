using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// Runs one instruction of a call on terms. Code does not say whether a plain sum has a sign, so the numbers decide.
/// </summary>
internal sealed class StepTerms(CallState state, Action<ComputedStep>? observe)
{
    private TermRegisters Registers => state.Registers;

    public void RunVector(ulong address, Step step)
    {
        var wiring = step.WiringAt(Registers.VectorLength);
        var neutral = wiring
            .Inputs.Where(input => input.Signed is null)
            .SelectMany(input => input.Lanes?.Registers ?? []);
        var machine = new TermMachine(Registers);
        machine.Run(step, AreSigned(neutral));
        if (!OnlyMoves(wiring))
        {
            Finish(
                new(address, step.Instruction, machine.Computed, state)
                {
                    Saturates = step.Saturates,
                    IsSignNeutral = wiring.Arithmetic.ResultSigned() is null,
                    Sources = machine.Sources,
                }
            );
        }
    }

    /// <summary>Returns the address of the instruction that runs next.</summary>
    /// <exception cref="ArmVecException">It faults, or cannot be followed.</exception>
    public Term RunGeneral(CompiledStep step, ITermMemory memory, int streamingLength)
    {
        var word = step.Instruction!.General!.Value;
        if (word.Row.Effect is ComputeEffect { Computation: Computation.ReadStatus })
        {
            throw new ArmVecException(ErrorId.UnsupportedInstruction, "reads FPSR, which is not followed.");
        }

        var machine = new GeneralTerms(Registers, memory)
        {
            Here = Symbol.Of(step.Address),
            Modes = state.Modes,
            StreamingVectorLength = streamingLength,
        };
        bool? ownSign = GeneralDataflow.SignOf(word);
        bool isSigned = ownSign ?? (word.Row.Effect is MemoryEffect || AreSigned(step.Instruction.ReadViews));
        var value = new GeneralMeaning<Symbol>(word, machine, isSigned).Apply();
        if (
            value is not null
            && step.Writes is [{ Kind: RegisterKind.X } target, ..]
            && target.Slot != Slot.Zero
            && !GeneralDataflow.OnlyMoves(word)
        )
        {
            var lane = new ComputedLane(
                new(target with { LaneBytes = value.Bits / 8 }, 0),
                value.Whole.Term,
                Interval.OfBits(value.Bits, value.IsSigned),
                () => value.Excess.Term
            );
            Finish(
                new(step.Address, step.Instruction, [lane], state)
                {
                    IsSignNeutral = ownSign is null,
                    Sources = machine.Sources,
                }
            );
        }
        else
        {
            observe?.Invoke(new(step.Address, step.Instruction, [], state) { Sources = machine.Sources });
        }

        return machine.Next.Term;
    }

    private static bool OnlyMoves(Wiring wiring) =>
        wiring.Function(0, neutralSign: true).KeepsValue || Dataflow.CopiesRegister(wiring.Instruction);

    /// <summary>False where some lane is known to need its top bit, and none may be negative.</summary>
    private bool AreSigned(IEnumerable<RegisterName> sources)
    {
        bool needsTopBit = false;
        foreach (var source in sources.Where(view => view.LaneBits is >= 8 and <= 64))
        {
            var bytes = Registers.Stored(source.Slot);
            var signed = Interval.OfBits(source.LaneBits, signed: true);
            for (
                int top = source.LaneBytes - 1;
                top < Math.Min(bytes.Length, source.Bytes(Registers.VectorLength));
                top += source.LaneBytes
            )
            {
                var (term, index) = bytes[top];
                bool isWhole = !term.IsConstant && index == source.LaneBytes - 1;
                if (isWhole && !term.Bounds.IsNatural)
                {
                    return true;
                }

                needsTopBit |= isWhole && term.Bounds.Maximum > signed.Maximum;
            }
        }

        return !needsTopBit;
    }

    private void Finish(ComputedStep step)
    {
        var lanes = step.IsSignNeutral ? [.. step.Lanes.Select(WithFittingSign)] : step.Lanes;
        observe?.Invoke(step with { Lanes = lanes });
    }

    /// <summary>A result that fits its lane with the other sign has not wrapped.</summary>
    private ComputedLane WithFittingSign(ComputedLane lane)
    {
        var other = Interval.OfBits(lane.Place.View.LaneBits, signed: lane.Limits.IsNatural);
        if (
            lane.Limits.Contains(lane.Whole.Bounds)
            || other.Count != lane.Limits.Count
            || !other.Contains(lane.Whole.Bounds)
            || lane.IsActive != 1
            || lane.Place.View.LaneBits < 8
        )
        {
            return lane;
        }

        Registers.Replace(lane.Place, lane.Whole);
        return lane with { Limits = other, Excess = () => 0, HasChangedSign = true };
    }
}
