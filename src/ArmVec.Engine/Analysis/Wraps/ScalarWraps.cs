using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Follows shadows through scalar arithmetic, flags and branches.</summary>
internal sealed class ScalarWraps(WrapJudge judge)
{
    private readonly Dictionary<uint, ScalarReads> known = [];

    // The operands and the result of the sum that last set the flags. Only a later condition says how they are read.
    private Shadow[] compared = [];
    private Shadow? flagged;
    private bool keepsFlagged;

    /// <summary>For when something else has set the flags.</summary>
    public void ForgetFlags()
    {
        compared = [];
        flagged = null;
    }

    public void Run(CompiledStep step, GeneralWord word)
    {
        var effect = word.Row.Effect;
        if (effect.ReadsFlags)
        {
            ReadFlags(word);
        }

        if (effect.WritesFlags)
        {
            ForgetFlags();
        }

        Span<ShadowByte> result = new ShadowByte[word.Row.Width / 8];
        if (CopiedBy(word) is { } source)
        {
            judge.BytesOf(source.Slot)[..result.Length].CopyTo(result);
            judge.NarrowPieces(result, word.General('d'));
        }
        else
        {
            ShadowByte.Fill(result, Evaluate(word));
        }

        foreach (var view in step.Writes.Where(view => view.Kind == RegisterKind.X))
        {
            judge.Write(view.Slot, result);
        }
    }

    /// <summary>Its result is a number that may not fit. Anything else gives a pattern of bits.</summary>
    private static bool IsArithmetic(GeneralWord word) =>
        word.Row.Effect switch
        {
            ScalarEffect scalar => scalar.Operation
                is not (
                    ScalarOperation.And
                    or ScalarOperation.Or
                    or ScalarOperation.Xor
                    or ScalarOperation.RotateRight
                ),
            ComputeEffect { Computation: Computation.BitFieldSigned or Computation.BitFieldUnsigned } => word.FieldShift
                is not null,
            ComputeEffect compute => compute.Increments
                || compute.Computation is Computation.MultiplyAdd or Computation.Absolute or Computation.Extreme,
            _ => false,
        };

    /// <summary>How far it shifts an operand, if the word says so.</summary>
    private static int? CountOf(GeneralWord word) =>
        word.Row.Effect switch
        {
            ScalarEffect { Second: SecondValue.Shifted } => word['i'],
            ComputeEffect { Computation: Computation.BitFieldUnsigned } => word.MovedField.From,
            _ => null,
        };

    private static Use UseOf(GeneralWord word, LaneAddress lane) =>
        word.Row.Effect switch
        {
            _ when lane.View.LaneBits < word.Row.Width => Use.Widen,
            ScalarEffect { Operation: ScalarOperation.DivideSigned or ScalarOperation.DivideUnsigned } => Use.Compute,
            ScalarEffect
            or ConditionalCompareEffect
            or ComputeEffect { Computation: Computation.BitFieldSigned or Computation.BitFieldUnsigned } =>
                Use.ShiftRight,
            _ => Use.Compute,
        };

    private static LaneAddress LaneOf(GeneralWord word, char letter, int bytes) =>
        new(word.General(letter) with { LaneBytes = bytes }, 0);

    private RegisterName? CopiedBy(GeneralWord word)
    {
        if (word.Row.Effect is not ComputeEffect { Computation: Computation.Select, Increments: false, Inverts: false })
        {
            return GeneralDataflow.CopiedRegister(word);
        }

        var flags = new ShortNumber(judge.Cpu.Read(new LaneAddress(RegisterName.Nzcv, 0), signed: false));
        return word.General(ConditionFlags<ShortNumber>.Holds(word['c'], flags) == 1 ? 'n' : 'm');
    }

    /// <summary>Code that takes the carry has allowed for the wrap.</summary>
    private void ReadFlags(GeneralWord word)
    {
        bool hasCondition = word.Has('c');
        if (!hasCondition || ConditionFlags<ShortNumber>.TestsOverflow(word['c']))
        {
            flagged?.ForgiveOwnWrap();
        }

        if (hasCondition && flagged is not null)
        {
            ReadResult(flagged, word['c']);
        }

        foreach (var operand in hasCondition ? compared : [])
        {
            judge.Observe(operand, ConditionFlags<ShortNumber>.OrdersAsSigned(word['c']), Use.Compare);
        }
    }

    /// <summary>A comparison for equality is right modulo the range, and so has no result to misread.</summary>
    private void ReadResult(Shadow result, int condition)
    {
        if (ConditionFlags<ShortNumber>.TestsSign(condition))
        {
            judge.Observe(result, signed: true, Use.Compare);
        }
        else if (keepsFlagged && ConditionFlags<ShortNumber>.TestsZero(condition))
        {
            judge.Observe(result, signed: null, Use.Compare);
        }
    }

    private Shadow? Evaluate(GeneralWord word)
    {
        var effect = word.Row.Effect;
        int size = word.Row.Width / 8;
        if (effect is BranchEffect branch)
        {
            Test(word, branch);
            return null;
        }

        if (
            effect is ComputeEffect { Computation: Computation.BitFieldSigned }
            && word is { FieldShift: null, MovedField: { } field }
            && field.From + field.Length is 8 or 16 or 32
        )
        {
            var extended = Extend(word, (field.From + field.Length) / 8);
            return judge.Compute(LaneOf(word, 'd', size), [extended], values =>
                values[0].Value >> field.From << field.To
            );
        }

        if (effect is not (ScalarEffect or ComputeEffect or ConditionalCompareEffect))
        {
            return null;
        }

        if (!known.TryGetValue(word.Word, out var reads))
        {
            reads = new(word, judge.Cpu);
            known[word.Word] = reads;
        }

        var operands = Array.ConvertAll(reads.Operands, operand => Operand(word, operand.Lane, operand.Signed));
        bool isArithmetic = IsArithmetic(word);
        var result = isArithmetic ? judge.Compute(LaneOf(word, 'd', size), operands, reads.Whole) : null;
        judge.Line.Lanes += isArithmetic ? 1 : 0;
        if (effect.WritesFlags && (isArithmetic || effect is ConditionalCompareEffect))
        {
            compared = operands;
            flagged = result;
            keepsFlagged = word.General('d') != RegisterName.Zero;
        }

        return result;
    }

    private Shadow Operand(GeneralWord word, LaneAddress lane, bool? signed)
    {
        var shadow = judge.Read(lane);
        bool isPattern = word.Row.Effect is ComputeEffect { Computation: Computation.Extract };
        if (signed is null || isPattern)
        {
            return shadow;
        }

        var use = UseOf(word, lane);
        if (use == Use.ShiftRight && CountOf(word) is { } count)
        {
            return judge.ReadToShift(shadow, signed.Value, count);
        }

        judge.Observe(shadow, signed, use);
        return shadow.ReadAs(signed);
    }

    /// <summary>Extending the sign of a number's low part narrows it first, as a cast does.</summary>
    private Shadow Extend(GeneralWord word, int size)
    {
        judge.Line.Lanes++;
        var source = LaneOf(word, 'n', size);
        Span<ShadowByte> bytes = [.. judge.BytesOf(source)];
        judge.NarrowPiece(bytes, LaneOf(word, 'd', size));
        judge.Observe(bytes, size, signed: true, Use.Widen);
        return Shadow.Typed(judge.Cpu.Read(source, signed: true), size);
    }

    private void Test(GeneralWord word, BranchEffect branch)
    {
        int size = word.Row.Width / 8;
        bool testsZero = branch.Test is BranchTest.Zero or BranchTest.NotZero;
        bool testsSign =
            branch.Test is BranchTest.BitClear or BranchTest.BitSet && word.TestedBit == word.Row.Width - 1;
        if (testsZero || testsSign)
        {
            judge.Observe(judge.Read(LaneOf(word, 'n', size)), signed: null, Use.Compare);
        }
    }
}
