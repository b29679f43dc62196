using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>The inputs of a question about one or two sequences: fixed, within a range, or free.</summary>
internal sealed class InputSet
{
    private readonly Dictionary<int, LaneRange> ranges;
    private readonly CaseSpace?[] spaces = new CaseSpace?[2];

    public InputSet(
        Sequence[] sequences,
        List<RegisterValue> fixedValues,
        IEnumerable<(RegisterName Name, Interval Values)> ranges,
        int? vectorLength,
        Action<string>? warn
    )
    {
        Sides = sequences;
        Join = new(sequences);
        var constants = FixedInputs.Bind(sequences, Join, fixedValues, vectorLength, Data, warn);
        this.ranges = InputRanges.Bind(Join, ranges.Concat(Truths(constants, ranges)), constants, warn);
        HasRanges = ranges.Any(range => this.ranges.ContainsKey(range.Name.Slot));
        Pointers = fixedValues
            .Where(value => value.Lanes is [Array or ArmPointer or ArmStruct])
            .ToDictionary(value => value.Name.Slot, value => value.Lanes[0]!);
        Reads = [.. Join.Inputs.Where(input => input.IsRead).Select(input => RangeOf(input.View)?.View ?? input.View)];
        FloatFormat?[] formats =
        [
            .. Slot.All.Select(slot => Join.AtHome(slot) is { } input ? FixedInputs.FormatOf(sequences, input) : null),
        ];
        Space = new(Array.FindAll(Reads, view => constants[view.Slot] is null), constants) { Formats = formats };
        EnsureIntegerRanges();
        foreach (string warning in InputSlips.Find(this, fixedValues, ranges.Select(range => range.Name)))
        {
            warn?.Invoke(warning);
        }
    }

    public Sequence[] Sides { get; }

    public InputJoin Join { get; }

    /// <summary>The arrays that were given for pointers.</summary>
    public GuestData Data { get; } = new();

    /// <summary>By slot, those arrays as they were given.</summary>
    public Dictionary<int, object> Pointers { get; }

    /// <summary>Every input at its home, free or fixed. All slots here are homes, unless a side is named too.</summary>
    public RegisterName[] Reads { get; }

    public CaseSpace Space { get; }

    /// <summary>What the conditions and symbols of some side took from outside the source.</summary>
    public string[] Conditions { get; init; } = [];

    public Endings Endings { get; set; } = Endings.OfVectorCode;

    /// <summary>No side has a scalar, memory or branch step.</summary>
    public bool IsVector => Array.TrueForAll(Sides, side => side.IsVector);

    /// <summary>The caller has limited some input.</summary>
    public bool HasRanges { get; }

    /// <summary>No input is limited, by the caller or by its type.</summary>
    public bool TakesAllBits => ranges.Count == 0;

    public string NameOf(RegisterName input) => Join.AtHome(input.Slot)!.Name;

    public LaneRange? RangeOf(RegisterName input) => ranges.GetValueOrDefault(input.Slot);

    /// <summary>The values that a lane of a free input takes.</summary>
    public Interval ValuesOf(RegisterName input) =>
        RangeOf(input)?.Values ?? Interval.OfBits(input.LaneBits, input.LaneBits >= 8 && IsSigned(input));

    /// <summary>Makes a case one that can occur: lanes within their ranges, and pointers at their memory.</summary>
    /// <param name="values">The case.</param>
    /// <param name="toEnds">A lane outside its range goes to the nearer end, and not just anywhere.</param>
    public byte[]?[] Confine(byte[]?[] values, bool toEnds = true)
    {
        foreach (var (slot, range) in ranges)
        {
            range.Confine(values[slot], toEnds);
        }

        foreach (var area in Space.Memory.Areas.Where(area => area.Pointer is not null))
        {
            LaneBits.Write(values[area.Pointer!.Value], 8, 0, area.Address);
        }

        if (values[Slot.Nzcv] is { } flags)
        {
            flags[0] &= 15;
        }

        return values;
    }

    public bool IsSigned(RegisterName view)
    {
        if (Space.Constants[view.Slot] is { } constant)
        {
            return constant.IsSigned;
        }

        if (Space.Formats[view.Slot] is not null)
        {
            return false;
        }

        if (RangeOf(view) is { } range && (range.IsSigned || range.IsUnsigned))
        {
            return range.IsSigned;
        }

        var input = Join.AtHome(view.Slot)!;
        if (input.Typed is { } declared)
        {
            return declared.IsSigned || declared.Kind == VariableKind.Pointer;
        }

        var reader = input.Uses.First().Reader;
        if (reader.General is { } word)
        {
            return GeneralDataflow.SignOf(word) ?? true;
        }

        var arithmetic = reader.Form.Arithmetic;
        return arithmetic.Sign != Sign.Unsigned || arithmetic.Operation.HasSignedCount();
    }

    /// <summary>
    /// The registers that one side starts a case from, each with the sign that its lanes are read in.
    /// </summary>
    public RegisterFile ToFile(int side, byte[]?[] values)
    {
        var file = new RegisterFile(Space.VectorLength) { [Slot.Fpcr] = Space.Constants[Slot.Fpcr] };
        foreach (int slot in Sides[side].Usage.Inputs.Select(input => input.Slot).Append(Slot.StackPointer))
        {
            if (Join.AtHome(Join.HomeOf(side, slot)) is { } input)
            {
                file.Write(Start(input, values[input.Home], slot));
            }
        }

        return file;
    }

    /// <summary>A case of one side's own registers, as a case of the question. Other inputs are zero.</summary>
    public byte[]?[] FromSide(int side, byte[]?[] own)
    {
        var values = Space.NewCase();
        foreach (var view in SpaceOf(side).Free)
        {
            byte[] home = values[Join.HomeOf(side, view.Slot)]!;
            own[view.Slot].AsSpan(0, Math.Min(home.Length, own[view.Slot]!.Length)).CopyTo(home);
        }

        return values;
    }

    /// <summary>The free inputs and the constants of one side, in its own registers.</summary>
    public CaseSpace SpaceOf(int side) => spaces[side] ??= OwnSpace(side);

    public CaseMemory MemoryOf(byte[]?[] values) => new(Space.Memory, values[CaseSpace.MemoryPlace]!);

    /// <summary>How an input's lanes are shown.</summary>
    public ElementType TypeOf(RegisterName view) => Space.FormatOf(view)?.Type ?? ElementTypes.Of(1, IsSigned(view));

    private void EnsureIntegerRanges()
    {
        if (ranges.Values.FirstOrDefault(range => Space.Formats[range.View.Slot] is not null) is { } range)
        {
            throw ArmVecException.InvalidValue(
                $"{NameOf(range.View)} cannot have the range {range.Values}: floating-point arithmetic reads it, "
                    + "and only integers have ranges. Leave it free, or give it a value."
            );
        }
    }

    /// <summary>A bool is 0 or 1.</summary>
    private IEnumerable<(RegisterName, Interval)> Truths(
        RegisterFile constants,
        IEnumerable<(RegisterName Name, Interval Values)> given
    ) =>
        Join
            .Inputs.Where(input => input.Typed is { Kind: VariableKind.Truth } && constants[input.Home] is null)
            .Where(input => !given.Any(range => range.Name.Slot == input.Home))
            .Select(input => (input.View, Interval.Truth));

    private CaseSpace OwnSpace(int side)
    {
        var constants = ToFile(side, Space.NewCase());
        var free = new List<RegisterName>();
        foreach (var view in Space.Free)
        {
            if (Join.AtHome(view.Slot)!.BySide[side] is { } use)
            {
                free.Add(view.MovedTo(use.Slot));
                constants[use.Slot] = null;
            }
        }

        return new([.. free], constants) { Formats = Sides[side].InputFormats };
    }

    /// <summary>An input in one side's slot, with its value in a case if it is free.</summary>
    private RegisterContent Start(JoinedInput input, byte[]? free, int slot)
    {
        var constant = Space.Constants[input.Home];
        var view = constant?.View ?? Array.Find(Space.Free, own => own.Slot == input.Home);
        byte[] bits = [.. free ?? constant!.Bits];
        Array.Resize(ref bits, Slot.Bytes(slot, Space.VectorLength));
        return new(Slot.Name(slot).WholeIn(view.LaneBytes), bits, TypeOf(view));
    }
}
