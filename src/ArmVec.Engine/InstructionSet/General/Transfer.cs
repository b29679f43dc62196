namespace ArmVec.InstructionSet;

/// <summary>
/// What a load or a store touches at one vector length: which lanes of which registers, and where in memory each of
/// their values lies. The meaning, the fast stages and skipped lines all read it.
/// </summary>
internal sealed class Transfer
{
    private const int SegmentBytes = 16;
    private const int WidestLane = 8;

    private readonly GeneralWord word;

    public Transfer(GeneralWord word, int vectorLength)
    {
        this.word = word;
        Effect = (MemoryEffect)word.Row.Effect;
        ValueBytes = Math.Min(WidestLane, Effect.Bytes);
        LaneBytes = IsGeneral ? word.Row.Width / 8 : Math.Min(WidestLane, Effect.LaneBytes);
        Lanes = CountBytes(vectorLength / 8) / LaneBytes;
        Registers = [.. Named().Select(InLanes)];
        bool isStructure = Effect.Layout is Layout.Interleaved or Layout.OneLane or Layout.Replicated;
        int structureBytes = isStructure ? Registers.Length * ValueBytes : ValueBytes;
        LaneStep = Effect.Layout == Layout.Replicated ? 0 : structureBytes;
        RegisterStep = isStructure ? ValueBytes : Lanes * ValueBytes;
        Span = OffsetOf(Registers.Length - 1, Lanes - 1) + ValueBytes;
        Address = new(word, Effect, Span);
    }

    public MemoryEffect Effect { get; }

    /// <summary>In the order of memory, with the zero register where the text has it.</summary>
    public RegisterName[] Registers { get; }

    /// <summary>The size of one value in memory. A Q register counts as two, and a predicate as its bytes.</summary>
    public int ValueBytes { get; }

    /// <summary>The size of the lane that holds a value.</summary>
    public int LaneBytes { get; }

    /// <summary>How many lanes of each register are moved. A load clears what lies above them.</summary>
    public int Lanes { get; }

    /// <summary>The first of those lanes.</summary>
    public int FirstLane => word['x'];

    /// <summary>The bytes of each register that are moved.</summary>
    public int RegisterBytes => Lanes * LaneBytes;

    /// <summary>The distance in memory from one lane's value to the next lane's.</summary>
    public int LaneStep { get; }

    /// <summary>The same from one register to the next.</summary>
    public int RegisterStep { get; }

    /// <summary>The bytes of memory that it covers when all lanes are active.</summary>
    public int Span { get; }

    public TransferAddress Address { get; }

    public bool IsGeneral => Effect.Layout == Layout.General;

    /// <summary>A load leaves the other lanes of the V register as they are.</summary>
    public bool KeepsOthers => Effect.Layout == Layout.OneLane;

    /// <summary>A load copies its lanes to each further segment of the register.</summary>
    public bool FillsSegments => Effect.Layout == Layout.ReplicatedSegment;

    /// <summary>The predicate or the counter that makes lanes active, in their size; null if all are.</summary>
    public RegisterName? Governing =>
        word.RegistersOf('g') is [var predicate] ? predicate.WholeIn(GoverningLaneBytes) : null;

    private int GoverningLaneBytes => Effect.HasCounter ? 1 : LaneBytes;

    /// <param name="register">Its place in <see cref="Registers"/>.</param>
    /// <param name="lane">Counted from <see cref="FirstLane"/>.</param>
    public int OffsetOf(int register, int lane) => (register * RegisterStep) + (lane * LaneStep);

    /// <exception cref="ArmVecException">The architecture leaves the result open.</exception>
    public void EnsurePredictable()
    {
        if (Effect.WritesBack && Array.Exists(Registers, Address.Base.IsSameRegister))
        {
            throw new ArmVecException(
                ErrorId.UnpredictableSequence,
                "is unpredictable, since it both transfers its base register and updates it. Use another register."
            );
        }

        if (Effect.IsLoad && Registers is [var first, var second] && first == second)
        {
            throw new ArmVecException(
                ErrorId.UnpredictableSequence,
                "is unpredictable, since it loads one register twice. Name two registers."
            );
        }
    }

    private int CountBytes(int scalableBytes) =>
        Effect.Layout switch
        {
            Layout.General => LaneBytes,
            Layout.Scalar or Layout.OneLane => Effect.Bytes,
            Layout.Consecutive or Layout.Interleaved or Layout.Replicated => Effect.VectorBytes == 0
                ? scalableBytes
                : Effect.VectorBytes,
            Layout.ReplicatedSegment => SegmentBytes,
            Layout.Predicate => scalableBytes / 8,
        };

    private IEnumerable<RegisterName> Named() =>
        IsGeneral ? "tu".Where(word.Has).Select(word.General) : "tu".SelectMany(word.RegistersOf);

    private RegisterName InLanes(RegisterName register)
    {
        var whole = register.WholeIn(LaneBytes);
        return register.IsScalable || KeepsOthers ? whole : whole with { Lanes = Lanes };
    }
}
