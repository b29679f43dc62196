using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>What <see cref="Dataflow"/> says of scalar, memory and branch instructions.</summary>
internal static class GeneralDataflow
{
    private const int VectorBytes = 16;

    /// <summary>A prefetch reads nothing that matters.</summary>
    public static List<RegisterUse> Reads(GeneralWord word) =>
        word.Row.Effect is NoEffect ? [] : word.Reads().ConvertAll(view => UseOf(word, view));

    public static RegisterName[] Writes(GeneralWord word) => [.. word.Writes().Select(InLanes)];

    /// <summary>What it is there to write: not a base that moves on, nor flags beside a register.</summary>
    public static RegisterName[] Destination(GeneralWord word)
    {
        if (word.Row.Effect is MemoryEffect transfer)
        {
            return transfer.IsLoad ? [.. Transferred(word).Select(InLanes)] : [];
        }

        return word.Row.Effect is BranchEffect ? [] : [.. Writes(word).Take(1)];
    }

    /// <summary>It moves a vector or a predicate whose text gives it no lanes.</summary>
    public static bool IsSizeless(GeneralWord word) =>
        word.Row.Effect is MemoryEffect { Layout: not Layout.General } transfer
        && (transfer.Layout == Layout.Scalar || word.RegistersOf('t')[0].LaneBytes == 0);

    /// <summary>Whether it reads numbers as signed; null where its result's bits are the same either way.</summary>
    public static bool? SignOf(GeneralWord word) =>
        word.Row.Effect switch
        {
            ScalarEffect { Operation: ScalarOperation.ShiftRight or ScalarOperation.DivideUnsigned } => false,
            ScalarEffect { Operation: ScalarOperation.ShiftRightSigned or ScalarOperation.DivideSigned } => true,
            ComputeEffect { Computation: Computation.MultiplyHigh or Computation.Extreme } product => product.IsSigned,
            ComputeEffect { Computation: Computation.MultiplyAdd, SourceBits: > 0 } product => product.IsSigned,
            ComputeEffect { Computation: Computation.BitFieldUnsigned }
                when word.FieldShift == ScalarOperation.ShiftRight => false,
            ComputeEffect { Computation: Computation.BitFieldSigned or Computation.Absolute } => true,
            _ => null,
        };

    /// <summary>The register whose bits it copies to a general register, if that is all that it does.</summary>
    public static RegisterName? CopiedRegister(GeneralWord word) =>
        word.Row.Effect switch
        {
            ScalarEffect { Operation: ScalarOperation.Or, Second: SecondValue.Shifted, InvertsSecond: false }
                when word.General('n') == RegisterName.Zero && word['i'] == 0 => word.General('m'),
            ScalarEffect { Operation: ScalarOperation.Add, Second: SecondValue.Immediate, SetsFlags: false }
                when word['i'] == 0 => word.General('n'),
            _ => null,
        };

    /// <summary>It gives a general register a constant, or the bits of another.</summary>
    public static bool OnlyMoves(GeneralWord word) =>
        word.Row.Effect switch
        {
            ComputeEffect { Computation: Computation.MoveWide or Computation.MoveWideInverted } => true,
            ScalarEffect { Operation: ScalarOperation.Or, Second: SecondValue.Bitmask } => word.General('n')
                == RegisterName.Zero,
            _ => CopiedRegister(word) is not null,
        };

    /// <summary>The slot of the first source, whose sign a sign-neutral instruction takes.</summary>
    public static int? SignSource(GeneralWord word) =>
        word.Row.Effect is not MemoryEffect && word.Reads() is [{ Kind: not RegisterKind.Nzcv } first, ..]
            ? first.Slot
            : null;

    private static IEnumerable<RegisterName> Transferred(GeneralWord word) => "tu".SelectMany(word.RegistersOf);

    /// <summary>A register that is moved whole, as by <c>ldr q0</c>, is read in bytes.</summary>
    private static RegisterName InLanes(RegisterName view) => view.LaneBytes == 0 ? view.WholeIn(1) : view;

    private static RegisterUse UseOf(GeneralWord word, RegisterName view)
    {
        if (word.Row.Effect is MemoryEffect governed && word.RegistersOf('g').Contains(view))
        {
            var predicate = new Transfer(word, VectorLengths.Smallest).Governing!.Value;
            return new(predicate, governed.HasCounter ? Role.Accumulator : Role.Predicate);
        }

        var lanes = InLanes(view);
        bool isWholeV = lanes is { Kind: RegisterKind.V, Lanes: 0 };
        var counted = isWholeV ? lanes with { Lanes = VectorBytes / lanes.LaneBytes } : lanes;
        return new(counted, NeedsValue(word, view) ? Role.Source : Role.Accumulator)
        {
            IsSizeless = view.Kind != RegisterKind.X && IsSizeless(word),
        };
    }

    /// <summary>
    /// Saving a register that the caller owns needs no value for it, and neither does filling part of one.
    /// </summary>
    private static bool NeedsValue(GeneralWord word, RegisterName view)
    {
        var effect = word.Row.Effect;
        bool usesStack = effect is MemoryEffect && word.General('n') == RegisterName.StackPointer;
        bool isSavedOrFilled =
            (usesStack || effect is MemoryEffect { IsLoad: true }) && Transferred(word).Contains(view);

        return !isSavedOrFilled && view.Slot != Slot.StackPointer && view.Slot != GeneralWord.Link.Slot;
    }
}
