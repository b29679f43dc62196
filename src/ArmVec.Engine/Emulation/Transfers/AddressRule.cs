using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>The scalar part of a load's or a store's address, and what becomes of its base.</summary>
internal readonly unsafe struct AddressRule
{
    private readonly ulong* start;
    private readonly ulong* index;
    private readonly ulong* growthRegister;
    private readonly Extension extension = new(64, signed: false);
    private readonly ulong step;
    private readonly ulong offset;
    private readonly ulong growth;
    private readonly ulong misalignment;
    private readonly bool writesBack;

    /// <param name="cpu">The registers.</param>
    /// <param name="word">The instruction.</param>
    /// <param name="effect">Its effect.</param>
    /// <param name="transferred">The bytes that it moves when all lanes are active.</param>
    /// <param name="address">Its own address.</param>
    public AddressRule(Cpu cpu, GeneralWord word, MemoryEffect effect, int transferred, ulong address = 0)
    {
        ulong* zero = (ulong*)cpu.Place(Slot.Zero);
        var addressing = effect.Addressing;
        ulong immediate = (ulong)((effect.HasSignedOffset ? word.Signed('i') : word['i']) * effect.Step);
        start = addressing == Addressing.VectorBases ? zero : cpu.Source(word, 'n');
        index = addressing is Addressing.Register or Addressing.VectorBases ? cpu.Source(word, 'm') : zero;
        growthRegister = addressing == Addressing.PostRegister ? cpu.Source(word, 'm') : zero;
        step = (ulong)effect.Step;
        misalignment = start == cpu.StackPointer ? 15UL : 0;
        writesBack = effect.WritesBack;
        growth = addressing == Addressing.PostSize ? (ulong)transferred : immediate;
        offset = addressing switch
        {
            Addressing.Offset or Addressing.PreIndex or Addressing.VectorBases => immediate,
            Addressing.Literal => address + immediate,
            Addressing.VectorMultiple => (ulong)(word.Signed('i') * transferred),
            Addressing.PostIndex
            or Addressing.PostRegister
            or Addressing.PostSize
            or Addressing.Register
            or Addressing.VectorOffsets => 0,
        };
        if (addressing == Addressing.Register && effect.Layout is Layout.General or Layout.Scalar)
        {
            extension = Extension.OptionOf(word);
        }
    }

    /// <summary>The address. The base moves on at once, since a fault ends the call anyway.</summary>
    /// <param name="mayIndex">False where the caller knows that there is no index register.</param>
    /// <param name="mayWriteBack">False where it knows that the base stays.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Take(bool mayIndex = true, bool mayWriteBack = true)
    {
        ulong from = *start;
        if ((from & misalignment) != 0)
        {
            throw Misaligned();
        }

        if (mayWriteBack && writesBack)
        {
            *start = from + growth + *growthRegister;
        }

        return mayIndex ? from + offset + (extension.Of(*index) * step) : from + offset;
    }

    private ArmVecException Misaligned() =>
        new(
            ErrorId.MemoryFault,
            $"uses SP when it is {*start % 16} past a multiple of 16, which faults on Arm machines. "
                + "Move SP in steps of 16."
        );
}
