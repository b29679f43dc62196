using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>What the instructions mean that write one general register and fit no family.</summary>
internal readonly struct ComputeMeaning<T>(ScalarOperands<T> operands, ComputeEffect effect)
    where T : struct, IInteger<T>
{
    private const int PageBits = 12;

    private GeneralWord Word => operands.Word;

    private int Width => operands.Width;

    private T Source => operands['n'];

    private int Position => 16 * Word['h'];

    private T Halfword => (T)Word['i'] << Position;

    private T Distance => T.Of(Word.Signed('i'));

    public ScalarValue<T> Evaluate() =>
        effect.Computation switch
        {
            Computation.MoveWide => operands.Pattern(Halfword),
            Computation.MoveWideInverted => operands.Pattern(~Halfword),
            Computation.MoveWideKeeping => Insert(Word['i'], Position, 16),
            Computation.BitFieldSigned or Computation.BitFieldUnsigned or Computation.BitFieldInsert => BitField(),
            Computation.Extract => Extract(),
            Computation.Address => operands.Pattern(operands.Machine.Here + Distance),
            Computation.PageAddress => operands.Pattern(((operands.Machine.Here >> PageBits) + Distance) << PageBits),
            Computation.ReverseBits => OfSource(BitFunctions<T>.Reverse(Source, Width, partBits: 1)),
            Computation.ReverseBytes => OfSource(ReverseBytes()),
            Computation.CountLeadingZeros => OfSource(Integers<T>.CountLeadingZeros(Source, Width)),
            Computation.CountLeadingSigns => OfSource(Integers<T>.CountLeadingSigns(Source, Width)),
            Computation.CountTrailingZeros => OfSource(
                Integers<T>.CountLeadingZeros(BitFunctions<T>.Reverse(Source, Width, partBits: 1), Width)
            ),
            Computation.CountOnes => OfSource(CountOnes()),
            Computation.Absolute => Absolute(),
            Computation.Extreme => Extreme(),
            Computation.MultiplyAdd => MultiplyAdd(),
            Computation.MultiplyHigh => MultiplyHigh(),
            Computation.Select => Select(),
            Computation.ReadFlags => operands.Pattern(operands.Flags << ConditionFlags<T>.Position),
            Computation.ReadStatus => operands.Pattern(operands.Machine.Status),
            Computation.ReadControl => operands.Pattern(
                operands.Machine.Read(new(RegisterName.Fpcr, 0), signed: false)
            ),
            Computation.ReadThread => operands.Pattern(T.Of(ThreadBlock.Address)),
            Computation.ReadMode => operands.Pattern(operands.Machine.Modes),
            Computation.AddLength => AddLength(),
        };

    private ScalarValue<T> OfSource(T bits) => operands.Pattern(bits, Source);

    private ScalarValue<T> Insert(T field, int to, int length)
    {
        T old = operands['d'];
        T replaced = T.Wrap(old >> to, length, signed: false);
        return operands.Pattern(old + ((field - replaced) << to), field, old);
    }

    /// <summary>The shifts by a constant are bit fields that reach the top of the source or of the result.</summary>
    private ScalarValue<T> BitField()
    {
        var (from, to, length) = Word.MovedField;
        bool signed = effect.Computation == Computation.BitFieldSigned;
        T field = T.Wrap(Source >> from, length, signed);
        if (effect.Computation == Computation.BitFieldInsert)
        {
            return Insert(field, to, length);
        }

        return Word.FieldShift is { } shift
            ? operands.Shift('n', shift, from + to)
            : operands.Pattern(field << to, field, Source);
    }

    private ScalarValue<T> Extract()
    {
        T low = operands.Read('m', signed: false);
        T pair = (Source << Width) + low;
        return operands.Pattern(pair >> Word['s'], Source, low);
    }

    private T ReverseBytes()
    {
        T reversed = 0;
        for (int low = 0; low < Width; low += effect.SourceBits)
        {
            reversed += BitFunctions<T>.Reverse(Source >> low, effect.SourceBits, partBits: 8) << low;
        }

        return reversed;
    }

    private T CountOnes()
    {
        T count = 0;
        for (int bit = 0; bit < Width; bit++)
        {
            count += (Source >> bit) & 1;
        }

        return count;
    }

    private ScalarValue<T> Absolute()
    {
        T value = operands.Read('n', signed: true);
        return new(T.Maximum(value, 0 - value), 0, Width, IsSigned: true, [value]);
    }

    private ScalarValue<T> Extreme()
    {
        T first = operands.Read('n', effect.IsSigned);
        T immediate = effect.IsSigned ? Distance : Word['i'];
        T second = Word.Has('m') ? operands.Read('m', effect.IsSigned) : immediate;
        T chosen = effect.Inverts ? T.Minimum(first, second) : T.Maximum(first, second);
        return new(chosen, 0, Width, effect.IsSigned, [first, second]);
    }

    private ScalarValue<T> MultiplyAdd()
    {
        bool widens = effect.SourceBits != 0;
        bool signed = widens ? effect.IsSigned : operands.NeutralSign;
        int bits = widens ? effect.SourceBits : Width;
        T a = operands.Read('n', signed, bits);
        T b = operands.Read('m', signed, bits);
        T addend = operands.Read('a', signed);
        T exact = effect.Inverts ? addend - (a * b) : addend + (a * b);
        return new(exact, 0, Width, signed, [a, b, addend]);
    }

    private ScalarValue<T> MultiplyHigh()
    {
        T a = operands.Read('n', effect.IsSigned);
        T b = operands.Read('m', effect.IsSigned);
        return new(a * b, Width, Width, effect.IsSigned, [a, b]);
    }

    private ScalarValue<T> Select()
    {
        T holds = operands.ConditionHolds;
        T second = operands['m'];
        T inverted = effect.Inverts ? ~second : second;
        T exact = T.Select(holds, Source, effect.Increments ? inverted + 1 : inverted);
        T[] inputs = [Source, second, holds];
        return effect.Increments ? operands.Exact(exact, inputs) : operands.Pattern(exact, inputs);
    }

    private ScalarValue<T> AddLength()
    {
        var machine = operands.Machine;
        int length = effect.UsesStreamingLength ? machine.StreamingVectorLength : machine.VectorLength;
        T bytes = length / effect.SourceBits;
        return operands.Exact(Source + (Distance * bytes), Source, Distance, bytes);
    }
}
