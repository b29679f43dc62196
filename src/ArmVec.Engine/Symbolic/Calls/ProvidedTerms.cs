using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>Runs the provided functions that only move bytes or do nothing, on terms.</summary>
internal sealed class ProvidedTerms(CallState state, GuestMemory real, ICallStart start, ICallWatcher? watcher)
{
    private const int FirstKeptVector = 8;
    private const int LastKeptVector = 15;
    private const int LastScratch = 17;

    /// <exception cref="ArmVecException">It faults, or cannot be followed.</exception>
    public void Call(string symbol)
    {
        switch (ProvidedFunctions.NameOf(symbol))
        {
            case "memcpy" or "memmove" or "__arm_sc_memcpy" or "__arm_sc_memmove":
                Put(state.Memory.Read(Address(1, Known(2), isWrite: false), (int)Known(2)));
                break;
            case "memset" or "__arm_sc_memset":
                Fill(TermRegisters.Slice(Argument(1), 0, 1)[0], Known(2));
                break;
            case "bzero":
                Fill(TermByte.Zero, Known(1));
                break;
            case "__chkstk" or "__chkstk_darwin" or "__arm_tpidr2_save" or "__arm_za_disable":
                break;
            default:
                throw new ArmVecException(
                    ErrorId.UnsupportedInstruction,
                    $"goes to {Prose.Quote(symbol)}, which is not followed."
                );
        }
    }

    private TermByte[] Argument(int number) => state.Registers.Stored(Slot.General(number));

    private ulong Known(int number)
    {
        var value = state.Registers.Read(new(RegisterName.General(number), 0), signed: false);
        watcher?.Steer(state, value);
        if (!value.IsConstant)
        {
            throw Limits.Exceeded("copies or fills memory, with an address or a length that depends on an input.");
        }

        return (ulong)value.Number;
    }

    private ulong Address(int number, ulong count, bool isWrite)
    {
        ulong address = Known(number);
        if (count > 0 && real.Find(address, count, isWrite) is null)
        {
            throw real.Fault(address, count, isWrite);
        }

        if (count > Limits.InputElements)
        {
            throw Limits.Exceeded(Invariant($"copies or fills more than {Limits.InputElements:N0} bytes."));
        }

        watcher?.Access(state, Term.Of(address), count > 0 ? 1 : 0, (long)count, isWrite);
        return address;
    }

    private void Fill(TermByte value, ulong count)
    {
        Address(0, count, isWrite: true);
        Put([.. Enumerable.Repeat(value, (int)count)]);
    }

    /// <summary>A real library may change any register that its caller does not expect it to keep.</summary>
    private void Put(TermByte[] bytes)
    {
        state.Memory.Write(Address(0, (ulong)bytes.Length, isWrite: true), bytes);
        foreach (
            int slot in Slot.All.Where(slot =>
                slot == Slot.Nzcv || (slot != Slot.General(0) && slot <= Slot.General(LastScratch))
            )
        )
        {
            int kept = slot is >= FirstKeptVector and <= LastKeptVector ? sizeof(ulong) : 0;
            state.Registers.Write(
                slot,
                [.. TermRegisters.Slice(state.Registers.Stored(slot), 0, kept), .. start.Clobbered(slot).AsSpan(kept)]
            );
        }
    }
}
