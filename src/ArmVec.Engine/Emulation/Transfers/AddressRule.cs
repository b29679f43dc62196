using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>The scalar part of a load's or a store's address, and what becomes of its base.</summary>
internal readonly unsafe struct AddressRule
{
    private readonly Extension extension = new(64, signed: false);
    private readonly ulong step;
    private readonly ulong offset;
    private readonly ulong growth;
    private readonly ulong growthMask;
    private readonly ulong misalignment;

    /// <param name="cpu">The registers.</param>
    /// <param name="word">The instruction.</param>
    /// <param name="effect">Its effect.</param>
    /// <param name="transferred">The bytes that it moves when all lanes are active.</param>
    /// <param name="address">Its own address.</param>
    public AddressRule(Cpu cpu, GeneralWord word, MemoryEffect effect, int transferred, ulong address = 0)
    {
        var addressing = effect.Addressing;
        ulong immediate = (ulong)((effect.HasSignedOffset ? word.Signed('i') : word['i']) * effect.Step);
        step = addressing is Addressing.Register or Addressing.VectorBases ? (ulong)effect.Step : 0;
        growthMask = addressing == Addressing.PostRegister ? ulong.MaxValue : 0;
        misalignment = BaseOf(cpu, word, effect) == cpu.StackPointer ? 15UL : 0;
        if (effect.WritesBack)
        {
            growth = addressing == Addressing.PostSize ? (ulong)transferred : immediate;
        }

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

    /// <summary>It is the zero register where the bases are a vector's lanes.</summary>
    public static ulong* BaseOf(Cpu cpu, GeneralWord word, MemoryEffect effect) =>
        effect.Addressing == Addressing.VectorBases ? cpu.Source(RegisterName.Zero) : cpu.Source(word, 'n');

    /// <summary>The address. The base moves on at once, since a fault ends the call anyway.</summary>
    /// <param name="start">The base register.</param>
    /// <param name="m">The register that is an index, or that the base grows by.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Take(ref ulong start, ulong m)
    {
        ulong from = start;
        if ((from & misalignment) != 0)
        {
            throw Misaligned(from);
        }

        start = from + growth + (m & growthMask);
        return from + offset + (extension.Of(m) * step);
    }

    private static ArmVecException Misaligned(ulong stackPointer) =>
        new(
            ErrorId.MemoryFault,
            $"uses SP when it is {stackPointer % 16} past a multiple of 16, which faults on Arm machines. "
                + "Move SP in steps of 16."
        );
}
