using System.Diagnostics;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>
/// What a scalar, memory or branch instruction means, in the order of Arm's pseudocode, for any kind of integer.
/// </summary>
/// <param name="word">The instruction.</param>
/// <param name="machine">What it reads and changes.</param>
/// <param name="neutralSign">How registers are read where the result's bits are the same either way.</param>
internal sealed class GeneralMeaning<T>(GeneralWord word, IMachine<T> machine, bool neutralSign = true)
    where T : struct, IInteger<T>
{
    private readonly ScalarOperands<T> operands = new(word, machine, neutralSign);

    /// <summary>Runs it. Returns what it computes, or null if it only moves bits or control.</summary>
    /// <exception cref="ArmVecException">It faults, or the architecture leaves its result open.</exception>
    public ScalarValue<T>? Apply()
    {
        machine.Next = machine.Here + 4;
        switch (word.Row.Effect)
        {
            case ScalarEffect scalar:
                return Finish(new ScalarMeaning<T>(operands).Evaluate(scalar));
            case ConditionalCompareEffect compare:
                return Finish(new ScalarMeaning<T>(operands).Evaluate(compare));
            case ComputeEffect compute:
                return Finish((new ComputeMeaning<T>(operands, compute).Evaluate(), Flags: 0));
            case SystemWriteEffect system:
                WriteSystem(system);
                return null;
            case TerminateEffect terminate:
                Terminate(terminate);
                return null;

            case BranchEffect branch:
                Branch(branch);
                return null;
            case MemoryEffect:
                new TransferMeaning<T>(new(word, machine.VectorLength), machine).Apply();
                return null;
            case NoEffect:
                return null;
            default:
                throw new UnreachableException($"{word.Text} has no meaning.");
        }
    }

    private ScalarValue<T> Finish((ScalarValue<T> Value, T Flags) outcome)
    {
        if (word.Row.Effect.WritesFlags)
        {
            machine.Write(RegisterName.Nzcv, [outcome.Flags]);
        }

        WriteGeneral(outcome.Value.Result, operands.Width / 8);
        return outcome.Value;
    }

    private void WriteGeneral(T value, int bytes) =>
        machine.Write(word.General('d') with { LaneBytes = bytes }, [value]);

    private void WriteSystem(SystemWriteEffect effect)
    {
        T value = operands.Read('n', signed: false);
        if (effect.Register == SystemRegister.Flags)
        {
            machine.Write(RegisterName.Nzcv, [(value >> ConditionFlags<T>.Position) & 15]);
        }
        else if (effect.Register == SystemRegister.Status)
        {
            machine.Status = value & T.Of(StatusRegister.Bits);
        }
        else
        {
            WriteControl(value);
        }
    }

    private void WriteControl(T value)
    {
        if ((value & T.Of(FloatControl.Unsupported)).Known is not { IsZero: true })
        {
            throw value.Known is { } known
                ? FloatControl.Refusal((ulong)known)
                : new(
                    ErrorId.UnsupportedInstruction,
                    "gives FPCR a value that depends on an input, which is not followed."
                );
        }

        machine.Write(RegisterName.Fpcr, [value & T.Of(FloatControl.Known)]);
    }

    private void Terminate(TerminateEffect effect)
    {
        T areEqual = T.Equal(operands['n'], operands['m']);
        T ends = effect.IfEqual ? areEqual : Integers<T>.Not(areEqual);
        T overflow = T.Select(ends, 0, Integers<T>.Not(ConditionFlags<T>.Carry(operands.Flags)));
        machine.Write(RegisterName.Nzcv, [(8 * ends) + (operands.Flags & 6) + overflow]);
    }

    private void Branch(BranchEffect effect)
    {
        T following = machine.Here + 4;
        T target = effect.ToRegister
            ? machine.Read(new(word.Target, 0), signed: false)
            : machine.Here + T.Of(4 * word.Signed('i'));
        T isTaken = effect.Test switch
        {
            BranchTest.Always => 1,
            BranchTest.Condition => operands.ConditionHolds,
            BranchTest.Zero => T.Equal(operands['n'], 0),
            BranchTest.NotZero => Integers<T>.Not(T.Equal(operands['n'], 0)),
            BranchTest.BitClear => Integers<T>.Not(TestedBit()),
            BranchTest.BitSet => TestedBit(),
        };
        if (effect.Links)
        {
            machine.Write(GeneralWord.Link, [following]);
        }

        machine.Next = T.Select(isTaken, target, following);
    }

    private T TestedBit() => (operands['n'] >> word.TestedBit) & 1;
}
