using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>The inputs of a question about one or two sequences: fixed, within a range, or free.</summary>
internal sealed class InputSet
{
    private readonly Sequence[] sequences;
    private readonly Dictionary<int, LaneRange> ranges;

    public InputSet(
        Sequence[] sequences,
        List<RegisterValue> fixedValues,
        IEnumerable<(RegisterName Name, Interval Values)> ranges,
        int? vectorLength,
        Action<string>? warn
    )
    {
        this.sequences = sequences;
        var constants = InputReads.Constants(sequences, fixedValues, vectorLength, warn);
        this.ranges = InputRanges.Bind(sequences, ranges, constants, warn);
        Reads = Array.ConvertAll(InputReads.Views(sequences), view => RangeOf(view)?.View ?? view);
        Space = new(Array.FindAll(Reads, view => constants[view.Slot] is null), constants);
    }

    /// <summary>Every register that is read, free or fixed.</summary>
    public RegisterName[] Reads { get; }

    public CaseSpace Space { get; }

    public bool HasRanges => ranges.Count > 0;

    /// <summary>The C variable that an input is in any of the sequences, or null.</summary>
    public string? VariableIn(RegisterName input) =>
        sequences
            .Select(sequence => sequence.IsTyped ? sequence.Usage.InputOf(input.Slot)?.Variable?.Name : null)
            .FirstOrDefault(name => name is not null);

    public string NameOf(RegisterName input) => VariableIn(input) ?? input.Bare;

    public LaneRange? RangeOf(RegisterName input) => ranges.GetValueOrDefault(input.Slot);

    /// <summary>The values that a lane of a free input takes.</summary>
    public Interval ValuesOf(RegisterName input) =>
        RangeOf(input)?.Values ?? Interval.OfBits(input.LaneBits, input.LaneBits >= 8 && IsSigned(input));

    /// <inheritdoc cref="LaneRange.Confine"/>
    public byte[]?[] Confine(byte[]?[] values, bool toEnds = true)
    {
        foreach (var (slot, range) in ranges)
        {
            range.Confine(values[slot], toEnds);
        }

        return values;
    }

    public bool IsSigned(RegisterName view)
    {
        if (Space.Constants[view.Slot] is { } constant)
        {
            return constant.IsSigned;
        }

        if (RangeOf(view) is { } range && (range.IsSigned || range.IsUnsigned))
        {
            return range.IsSigned;
        }

        var variables = sequences.SelectMany(sequence => sequence.IsTyped ? sequence.Signature!.Inputs : []);
        if (variables.FirstOrDefault(variable => variable.View.Slot == view.Slot) is { } declared)
        {
            return declared.IsSigned;
        }

        var input = sequences.Select(sequence => sequence.Usage.InputOf(view.Slot)).First(use => use is not null)!;
        var arithmetic = input.Reader.Form.Arithmetic;
        return arithmetic.Sign != Sign.Unsigned || arithmetic.Operation.HasSignedCount();
    }

    /// <summary>The registers of a case, each with the sign that its lanes are read in.</summary>
    public RegisterFile ToFile(byte[]?[] values)
    {
        var file = Space.ToFile(values);
        foreach (var view in Space.Free)
        {
            var content = file[view.Slot]!;
            file.Write(new(content.View, content.Bits, IsSigned(view)));
        }

        return file;
    }

    /// <summary>The lanes of each register by its name, ready to be run again.</summary>
    public RegisterTable ToTable(byte[]?[] values)
    {
        var file = Space.ToFile(values);
        var table = new RegisterTable();
        foreach (var read in Reads)
        {
            var view = ViewToShow(read, file.Read(read.Slot));
            var register = new Register(new(view, file.Read(view).Bits, IsSigned(view)));
            object[] lanes = [.. register.Lanes.Cast<object>()];
            bool isOneConstant = !Space.IsFree(view.Slot) && !view.IsScalable && lanes.Distinct().Count() == 1;
            table[KeyOf(view, read)] = isOneConstant ? lanes[0] : lanes;
        }

        return table;
    }

    private static RegisterName ViewToShow(RegisterName read, ReadOnlySpan<byte> bits)
    {
        // A predicate is given bit by bit if bits that its lane size ignores turn out to matter.
        for (int bit = 0; read.Kind == RegisterKind.P && bit < bits.Length * 8; bit++)
        {
            if (bit % read.LaneBytes != 0 && LaneBits.Bit(bits, bit))
            {
                return read with { LaneBytes = 1 };
            }
        }

        bool hasNoArrangement = read.Lanes > 1 && read.Lanes * read.LaneBytes < 8;
        return hasNoArrangement ? read with { Lanes = 0 } : read;
    }

    private string KeyOf(RegisterName shown, RegisterName read)
    {
        if (VariableIn(read) is not { } variable)
        {
            return shown.ToString();
        }

        var declared = Array.Find(InputReads.Views(sequences), view => view.Slot == read.Slot);
        return shown.LaneBytes == declared.LaneBytes ? variable : $"{variable}.{LaneSize.Letter(shown.LaneBytes)}";
    }
}
