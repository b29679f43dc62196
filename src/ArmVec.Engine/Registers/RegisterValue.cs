using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// What was given for one register: lanes, whole-register hex, or a register's bits. It becomes bits only once the lane
/// size and the vector length are known.
/// </summary>
public sealed class RegisterValue
{
    private readonly object?[] lanes = [];
    private readonly byte[]? whole;

    /// <summary>Takes lanes of any type. They are checked when they are used.</summary>
    /// <param name="name">
    /// The register. Without a lane size, it takes the one at which the program first uses it.
    /// </param>
    /// <param name="lanes">
    /// From lane 0, each as <see cref="LaneValue.TryRead"/> takes it. One value fills every lane, and a short list is
    /// padded with zeros. A lone <c>0x</c> string with all of a register's digits is the whole register, and a lone
    /// string may be a list as gdb or lldb prints it.
    /// </param>
    /// <exception cref="ArmVecException">The list is empty, or the hex has a wrong number of digits.</exception>
    public RegisterValue(RegisterName name, IReadOnlyList<object?> lanes)
    {
        ArgumentNullException.ThrowIfNull(lanes);
        if (lanes.Count == 0)
        {
            throw ArmVecException.InvalidValue(
                $"{name} was given an empty list. Give at least one lane; one value fills them all."
            );
        }

        Name = name;
        if (name.Slot == Slot.Fpcr && name.Number != RegisterName.Unnamed)
        {
            this.lanes = [FloatControl.Read(lanes).Bits];
            return;
        }

        if (lanes is [string printed] && DebuggerLanes.Read(name, printed) is { } listed)
        {
            lanes = DebuggerLanes.AsWholeHex(name, printed, listed) is { } hex ? [hex] : listed;
        }

        if (lanes is [string text] && WholeRegister.IsHex(name.Kind, text))
        {
            whole = WholeRegister.Read(name, text);
            VectorLength = WholeRegister.LengthOf(name.Kind, whole);
        }
        else
        {
            this.lanes = [.. lanes];
        }
    }

    internal RegisterValue(RegisterName name, RegisterContent content, bool qc = false)
    {
        if (!name.IsSameKind(content.View))
        {
            throw ArmVecException.InvalidValue(
                $"{name} cannot take the value of {content.View}, which is another kind of register."
            );
        }

        Name = name.LaneBytes != 0 ? name : content.View with { Number = name.Number };
        whole = content.Bits;
        Type = content.Type;
        IsFromIntegers = content.IsFromIntegers;
        if (Name.Slot == Slot.Fpcr && Name.Number != RegisterName.Unnamed)
        {
            FloatControl.Read([content.Raw(0)]);
        }

        VectorLength = content.View.IsScalable ? content.VectorLength : null;
        QC = qc;
    }

    /// <summary>The register that takes the value.</summary>
    public RegisterName Name { get; }

    /// <summary>The list as it was given; empty for a whole register.</summary>
    public IReadOnlyList<object?> Lanes => lanes;

    /// <summary>The bits are the same at any lane size: a whole register, or all zeros.</summary>
    internal bool IsSizeless => whole is not null || lanes is [0];

    /// <summary>
    /// Whether it is a result after which FPSR.QC was set. A run that is to go on from there needs it in its options.
    /// </summary>
    public bool QC { get; }

    internal bool IsZeroRegister => whole?.AsSpan().ContainsAnyExcept((byte)0) == false;

    /// <summary>The vector length that a whole Z or P register fixes.</summary>
    internal int? VectorLength { get; }

    /// <summary>FPSR's exception bits after the run that it is a result of.</summary>
    public FloatExceptions Exceptions { get; internal init; }

    /// <summary>Null where the code and the values decide.</summary>
    internal ElementType? Type { get; init; }

    /// <summary>Its lanes are integers or bits, whatever arithmetic reads them.</summary>
    internal bool IsBits { get; init; }

    /// <inheritdoc cref="RegisterContent.IsFromIntegers"/>
    internal bool IsFromIntegers { get; }

    /// <summary>Takes lanes of one integer type.</summary>
    /// <typeparam name="T">The type of the numbers, which need not be that of the lanes.</typeparam>
    /// <param name="name">The register, with a lane size if you like: <c>v1</c>, <c>z1.h</c>.</param>
    /// <param name="lanes">From lane 0. One value fills every lane, and a short list is padded with zeros.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArmVecException">The name is no register's, or there are no lanes.</exception>
    public static RegisterValue Of<T>(string name, params ReadOnlySpan<T> lanes)
        where T : IBinaryInteger<T> => new(RegisterName.Parse(name), [.. lanes]);

    /// <summary>Takes numbers for lanes that floating-point arithmetic reads. Each is rounded to the nearest.</summary>
    /// <param name="name">The register, as for <see cref="Of"/>.</param>
    /// <param name="lanes">From lane 0. One value fills every lane, and a short list is padded with zeros.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArmVecException">The name is no register's, or there are no lanes.</exception>
    public static RegisterValue OfFloats(string name, params ReadOnlySpan<double> lanes) =>
        new(RegisterName.Parse(name), [.. lanes]);

    /// <summary>The values that a caller gave, of which a later one for a register replaces an earlier one.</summary>
    internal static List<RegisterValue> Listed(IEnumerable<RegisterValue>? values)
    {
        var list = new List<RegisterValue>();
        foreach (var value in values ?? [])
        {
            ArgumentNullException.ThrowIfNull(value, nameof(values));
            value.Name.EnsureNumbered();

            list.RemoveAll(earlier => earlier.Name.IsSameRegister(value.Name));
            list.Add(value);
        }

        return list;
    }

    /// <summary>The smallest vector length that holds the list.</summary>
    internal int SmallestLength(RegisterName view)
    {
        long bits = view.IsScalable ? lanes.Length * 8L * view.LaneBytes : 0;
        return VectorLength ?? VectorLengths.Holding(bits);
    }

    /// <summary>The register, read as <paramref name="view"/> says.</summary>
    /// <param name="view">Its lanes.</param>
    /// <param name="vectorLength">In bits.</param>
    /// <param name="readAs">The format in which floating-point arithmetic reads it, if any does.</param>
    /// <param name="warn">Gets each warning.</param>
    internal RegisterContent Build(
        RegisterName view,
        int vectorLength,
        FloatFormat? readAs = null,
        Action<string>? warn = null
    )
    {
        var format = Type is { } own ? own.Format() : readAs;
        format = format?.Bits == view.LaneBits && !IsBits ? format : null;
        if (warn is not null && FloatDoubts.Of(this, view, readAs) is { } doubt)
        {
            warn(doubt);
        }

        if (whole is null)
        {
            return BuildFromLanes(view, vectorLength, format);
        }

        return BuildFromBits(view, vectorLength, whole, Type ?? format?.Type ?? ElementType.Int8);
    }

    private static RegisterContent BuildFromBits(RegisterName view, int vectorLength, byte[] bits, ElementType type)
    {
        int size = view.Bytes(vectorLength);

        // More bits than a V register has stand for the Z register that it is part of.
        if (bits.Length > size)
        {
            view = view with { Kind = RegisterKind.Z, Lanes = 0 };
        }

        Array.Resize(ref bits, Math.Max(bits.Length, size));
        return new(view, bits, type);
    }

    /// <summary>Lanes are signed unless a value exceeds the signed maximum.</summary>
    private RegisterContent BuildFromLanes(RegisterName view, int vectorLength, FloatFormat? format)
    {
        int count = view.LaneCount(vectorLength);
        if (lanes.Length > count)
        {
            throw TooMany(view, vectorLength);
        }

        var bytes = new byte[view.Bytes(vectorLength)];
        var signedMaximum = LaneBits.Maximum(view.LaneBits, signed: true);
        bool fitsSigned = true;
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            var number = format is null
                ? LaneValue.Read(lanes[lane], view, lane)
                : FloatValue.Read(lanes[lane], format, view, lane);
            fitsSigned &= number <= signedMaximum;
            int end = lanes.Length == 1 ? count : lane + 1;
            for (int target = lane; target < end; target++)
            {
                LaneBits.Write(bytes, view, target, (ulong)number);
            }
        }

        var type = format?.Type ?? Type ?? ElementTypes.Of(1, fitsSigned);
        return new(view, bytes, type)
        {
            IsFromIntegers = format is null && !IsBits && !Array.TrueForAll(lanes, lane => lane is string),
        };
    }

    private ArmVecException TooMany(RegisterName view, int vectorLength)
    {
        string holds = Prose.Count(view.LaneCount(vectorLength), "lane");
        string length = view.IsScalable ? $" at a vector length of {vectorLength} bits" : "";
        bool canGrow = view.IsScalable && vectorLength < VectorLengths.Largest;
        string advice = canGrow
            ? "Shorten the list or raise the vector length"
            : $"Shorten the list, or use {Vocabulary.Current.Batch} for bulk data";
        return ArmVecException.InvalidValue(
            $"{view} holds {holds}{length}, but was given {lanes.Length} values. {advice}."
        );
    }
}
