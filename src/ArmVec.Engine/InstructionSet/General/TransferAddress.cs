namespace ArmVec.InstructionSet;

/// <summary>A register, or each lane of a vector, that is extended and scaled to give part of an address.</summary>
/// <param name="Register">The register, in its lanes.</param>
/// <param name="Bits">How many low bits count.</param>
/// <param name="IsSigned">Their sign is extended.</param>
/// <param name="Scale">The bytes that they count in.</param>
internal readonly record struct AddressIndex(RegisterName Register, int Bits, bool IsSigned, int Scale);

/// <summary>
/// The address of a load or a store is its base, plus its offset, plus its index, plus a lane's own part. Afterwards
/// the base may grow.
/// </summary>
/// <param name="word">The instruction.</param>
/// <param name="effect">Its effect.</param>
/// <param name="span">The bytes that it covers when all lanes are active.</param>
internal sealed class TransferAddress(GeneralWord word, MemoryEffect effect, int span)
{
    private const int AllBits = 64;

    /// <summary>The zero register where there is none.</summary>
    public RegisterName Base { get; } =
        effect.Addressing == Addressing.VectorBases ? RegisterName.Zero : word.General('n');

    /// <summary>The instruction's own address stands in for the base.</summary>
    public bool IsRelative => effect.Addressing == Addressing.Literal;

    public long Offset =>
        effect.Addressing switch
        {
            Addressing.Offset or Addressing.PreIndex or Addressing.VectorBases or Addressing.Literal => Immediate,
            Addressing.VectorMultiple => word.Signed('i') * span,
            Addressing.PostIndex
            or Addressing.PostRegister
            or Addressing.PostSize
            or Addressing.Register
            or Addressing.VectorOffsets => 0,
        };

    /// <summary>It has a scale of 0 where m is no index.</summary>
    public AddressIndex Index
    {
        get
        {
            bool isIndex = effect.Addressing is Addressing.Register or Addressing.VectorBases;
            bool isExtended = isIndex && effect.Layout is Layout.General or Layout.Scalar;
            var (bits, isSigned) = isExtended ? word.Option : (AllBits, false);
            var register = effect.Addressing == Addressing.VectorOffsets ? RegisterName.Zero : word.General('m');
            return new(register, bits, isSigned, isIndex ? effect.Step : 0);
        }
    }

    /// <summary>Null unless each lane has an address of its own.</summary>
    public AddressIndex? OfLane
    {
        get
        {
            if (!effect.IsScattered)
            {
                return null;
            }

            if (effect.Addressing == Addressing.VectorBases)
            {
                return new(word.RegistersOf('n')[0], 8 * effect.LaneBytes, IsSigned: false, Scale: 1);
            }

            int bits = effect.SignedWordOffsets is null ? AllBits : 32;
            return new(word.RegistersOf('m')[0], bits, effect.SignedWordOffsets == true, effect.Step);
        }
    }

    /// <summary>What is added to the base afterwards.</summary>
    public long Growth
    {
        get
        {
            long step = effect.Addressing == Addressing.PostSize ? span : Immediate;
            return effect.WritesBack ? step : 0;
        }
    }

    /// <summary>The index's register is added to it too.</summary>
    public bool GrowsByIndex => effect.Addressing == Addressing.PostRegister;

    private long Immediate => (effect.HasSignedOffset ? word.Signed('i') : word['i']) * effect.Step;

    /// <summary>The error goes on from the name of the instruction.</summary>
    public static ArmVecException Misaligned(ulong stackPointer) =>
        new(
            ErrorId.MemoryFault,
            $"uses SP when it is {stackPointer % 16} past a multiple of 16, which faults on Arm machines. "
                + "Move SP in steps of 16."
        );
}
